import { useState } from "react";
import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import { type Definition, useVersion, type VersionId } from "../api/catalog";
import { Dialog } from "../components/Dialog";
import { Empty, Failure } from "../components/States";
import { recall, remember } from "../components/state";
import { type Work, workKey } from "../designer/work";
import { ActionForm } from "../forms/ActionForm";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { getIn, type Path, setIn } from "../forms/paths";
import { VersionPicker } from "../products/VersionPicker";
import { address } from "../shell/addresses";

/** A place in a definition that can take an assumption. */
export interface Target {
  label: string;
  path: Path;
  /** What the place holds afterwards, given what it holds now. */
  value(now: unknown): unknown;
}

type Targets = (definition: Definition) => Target[];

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
      const definition = setIn(work.definition, target.path, target.value(getIn(work.definition, target.path)));
      remember(workKey(name, draft), { ...work, definition });
      const tab = { bases: "bases", premiumRates: "premiums" }[String(target.path[0])] ?? "mortality";
      navigate(`${address.design(draft)}?tab=${tab}`);
    }
  };
  return (
    <Dialog title="Use it in a draft" onClose={onClose}>
      <ActionForm action="Open the draft with it" request={{ isPending: !target, error: null }} onSubmit={apply}>
        <p>It goes in as an unsaved change, so you see its effect before you save.</p>
        <VersionPicker label="Draft" value={id} onChange={setId} offers={({ status }) => status === "draft"} />
        <Failure error={error} />
        {target && (
          <Labelled
            label="As"
            codec={named(offered.map((each) => each.label))}
            value={target.label}
            onChange={setLabel}
          />
        )}
        {work && !target && <Empty>That draft has no place for it.</Empty>}
      </ActionForm>
    </Dialog>
  );
}

export function UseInDraft({ targets }: { targets: Targets }) {
  const [open, setOpen] = useState(false);
  return (
    useSession().can("designer") && (
      <div className="actions no-print">
        <button type="button" onClick={() => setOpen(true)}>
          Use in a draft…
        </button>
        {open && <Choice targets={targets} onClose={() => setOpen(false)} />}
      </div>
    )
  );
}
