import { useState } from "react";
import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import { useVersion, type VersionId } from "../api/catalog";
import { Dialog } from "../components/Dialog";
import { Notice } from "../components/Layout";
import { ResultButton } from "../components/outdated";
import { Empty, Failure } from "../components/States";
import { recall } from "../components/state";
import { handOver, type Work, workKey } from "../designer/work";
import { ActionForm } from "../forms/ActionForm";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { VersionPicker } from "../products/VersionPicker";
import { address } from "../shell/addresses";
import type { Targets } from "./targets";

function Choice({ targets, onClose }: { targets: Targets; onClose(): void }) {
  const navigate = useNavigate();
  const { name } = useSession();
  const [id, setId] = useState<VersionId>();
  const [label, setLabel] = useState<unknown>();
  const { data: draft, error } = useVersion(id);
  const work =
    draft && (recall<Work>(workKey(name, draft)) ?? { revision: draft.revision, definition: draft.definition });
  const offered = work ? targets(work.definition) : [];
  const target = offered.find((each) => each.label === label) ?? offered[0];
  const apply = () => {
    if (draft && work && target) {
      handOver(workKey(name, draft), { ...work, definition: JSON.parse(JSON.stringify(target.definition)) });
      navigate(`${address.design(draft)}?tab=${target.tab}`);
    }
  };
  return (
    <Dialog title={t("Use it in a draft")} onClose={onClose}>
      <ActionForm action={t("Open the draft with it")} request={{ isPending: !target, error: null }} onSubmit={apply}>
        <p>
          {t("It goes in as an unsaved change, so you see its effect before you save, and Undo takes it out again.")}
        </p>
        <VersionPicker label={t("Draft")} value={id} onChange={setId} offers={({ status }) => status === "draft"} />
        <Failure error={error} />
        {target && (
          <Labelled
            label={t("As")}
            codec={named(offered.map((each) => each.label))}
            value={target.label}
            onChange={setLabel}
          />
        )}
        {target && (
          <Notice tone={target.changes.length > 0 ? "warn" : "info"}>
            <ul>
              {(target.changes.length > 0 ? target.changes : [t("It replaces nothing.")]).map((change) => (
                <li key={change}>{change}</li>
              ))}
            </ul>
          </Notice>
        )}
        {work && !target && <Empty>{t("That draft has no place for it.")}</Empty>}
      </ActionForm>
    </Dialog>
  );
}

export function UseInDraft({ targets, of }: { targets: Targets; of?: string }) {
  const [open, setOpen] = useState(false);
  return (
    useSession().can("designer") && (
      <div className="actions no-print">
        <ResultButton aria-label={of && t("Use in a draft: {of}", { of })} onClick={() => setOpen(true)}>
          {t("Use in a draft…")}
        </ResultButton>
        {open && <Choice targets={targets} onClose={() => setOpen(false)} />}
      </div>
    )
  );
}
