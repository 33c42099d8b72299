import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useState } from "react";
import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import { pathTo, type VersionId } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { Refusal } from "../api/problems";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { useOpen } from "../components/kept";
import { Badge, Card, Notice } from "../components/Layout";
import { Failure } from "../components/States";
import { type Stored, useWork, type Work } from "../designer/work";
import { moment } from "../format/words";
import { isSame } from "../forms/paths";
import { t } from "../language/t";
import type { Step } from "../review/DecisionDialog";
import { Changes, Savers } from "./Changes";
import { merge, type Side } from "./merge";

/** The requests that differ between a product and an assumption set. */
interface Routes<Document, Answer> {
  /** Of the version as it is read. */
  queryKey: readonly unknown[];
  save(document: Document, revision: number): Promise<Answer>;
  documentOf(saved: Answer): Document;
  add(document: Document): Promise<VersionId>;
  addressOf(id: VersionId): string;
}

const UNFINISHED = "/api/v1/unfinished/{code}/versions/{version}";

function button(label: string, onClick: () => void, disabled = false, className?: string) {
  return (
    <button type="button" className={className} disabled={disabled} onClick={() => onClick()}>
      {label}
    </button>
  );
}

/** All that a page needs to edit a draft of a product or of an assumption set: its work, its buttons and its notices. */
export function useDraft<Document, Answer extends { revision: number }>(
  version: Stored<Document>,
  routes: Routes<Document, Answer>,
) {
  const navigate = useNavigate();
  const queries = useQueryClient();
  const { name, can } = useSession();
  const mayDesign = can("designer");
  const isDraft = mayDesign && version.status === "draft";
  const work = useWork(version);
  const { definition } = work;
  const params = pathTo(version);
  const [step, setStep] = useOpen<Step>("deciding");
  /** The last revision that the user has had before their eyes, or made. */
  const [seen, setSeen] = useState<Work<Document>>(version);
  const [choices, setChoices] = useState<{ revision: number; sides: Record<string, Side> }>({ revision: 0, sides: {} });

  const reread = useEffectEvent(() => queries.invalidateQueries({ queryKey: routes.queryKey }));
  useEffect(() => {
    const onFocus = () => reread();
    const onOtherTab = ({ key, newValue }: StorageEvent) => key?.includes(".work.") && newValue === null && reread();
    addEventListener("focus", onFocus);
    addEventListener("storage", onOtherTab);
    return () => {
      removeEventListener("focus", onFocus);
      removeEventListener("storage", onOtherTab);
    };
  }, []);

  const unfinished = useQuery({
    queryKey: ["unfinished", version.code, version.version],
    queryFn: async () => (await answer(api.GET(UNFINISHED, { params }))).items,
    enabled: mayDesign,
    gcTime: 0,
  });
  const copies = (unfinished.data ?? []).filter(
    ({ author, edits }) => (isDraft || author === name) && !isSame(edits.content, version.definition),
  );
  const own = copies.find(({ author }) => author === name);
  const deleteOwn = useChange(() => api.DELETE(UNFINISHED, { params }));
  const takeUp = ({ author, keptAt, edits }: Schema<"UnfinishedWork">) =>
    work.replace({
      revision: edits.revision,
      definition: edits.content as Document,
      base: edits.base as Document | undefined,
      keptAt: author === name ? keptAt : undefined,
    });
  const resume = useEffectEvent(() => own && !work.isEdited && takeUp(own));
  const hasRead = unfinished.data !== undefined;
  useEffect(() => {
    if (hasRead) {
      resume();
    }
  }, [hasRead]);
  const continuesOwn = own !== undefined && own.keptAt === work.keptAt;

  const save = useChange(
    async (sent: Document): Promise<{ saved?: Answer; refusal?: Refusal }> => {
      try {
        const saved = await routes.save(sent, work.revision);
        // The page must show what was saved even if reading it again fails.
        queries.setQueryData(routes.queryKey, saved);
        if (continuesOwn) {
          deleteOwn.mutate();
        }
        return { saved };
      } catch (refusal) {
        if (!(refusal instanceof Refusal) || ![400, 422].includes(refusal.status)) {
          throw refusal;
        }
        const body = { revision: work.revision, content: sent, base: work.base } as Schema<"UnfinishedEdits">;
        // Text that cannot be read is kept as it was typed.
        const kept = await answer(api.PUT(UNFINISHED, { params, body, bodySerializer: (all) => JSON.stringify(all) }));
        work.markKept(kept.keptAt);
        return { refusal };
      }
    },
    ({ saved }, sent) => {
      if (saved) {
        const now = { ...version, revision: saved.revision, definition: routes.documentOf(saved) };
        work.saved(sent, now);
        setSeen(now);
      }
    },
  );
  const branch = useChange(
    () => routes.add(definition),
    (added) => {
      if (continuesOwn) {
        deleteOwn.mutate();
      }
      work.forget();
      return navigate(routes.addressOf(added));
    },
  );
  const discard = () => {
    if (continuesOwn) {
      deleteOwn.mutate();
    }
    work.discard();
  };

  // A revision that says just what was on the screen, as when another tab saved these edits, has been seen.
  const [lastEdited, setLastEdited] = useState<Document>();
  if (work.isEdited && lastEdited !== definition) {
    setLastEdited(definition);
  }
  if (seen.revision < version.revision && isSame(lastEdited, version.definition)) {
    setSeen(version);
  }
  const isOvertaken = work.isOvertaken && !save.isPending;
  // Save is in reach far down the page, but what refused it, or has just disabled it, is said at the top.
  const stopped = isOvertaken ? version.revision : (save.error ?? save.data?.refusal);
  useEffect(() => {
    if (stopped) {
      scrollTo({ top: 0 });
    }
  }, [stopped]);
  const hasUnseen = seen.revision < version.revision && !save.isPending;
  const unseen = hasUnseen && (
    <>
      <Savers history={version.history} since={seen.revision} />
      <Changes changes={merge(seen.definition, seen.definition, version.definition).changes} />
      <div className="actions">{button(t("I have read the changes"), () => setSeen(version))}</div>
    </>
  );

  const overtaken = () => {
    const sides = choices.revision === version.revision ? choices.sides : {};
    const joined = isDraft && work.base && merge(work.base, definition, version.definition, (key) => sides[key]);
    const open = joined ? joined.changes.filter(({ key, isConflict }) => isConflict && !sides[key]).length : 0;
    const choose = (key: string, side: Side) =>
      setChoices({ revision: version.revision, sides: { ...sides, [key]: side } });
    const join = (merged: Document) => {
      work.replace({ revision: version.revision, base: version.definition, definition: merged, keptAt: work.keptAt });
      setSeen(version);
      save.reset();
    };
    return (
      <Card title={t("Changed since you began")}>
        <div className="stack">
          <Notice tone="warn">
            <Savers history={version.history} since={work.revision} />
            {!joined
              ? t(
                  "This version has been changed or submitted since you began these edits, so they cannot be saved over it.",
                )
              : open > 0
                ? t("You both changed {open, plural, one {# place} other {# places}}. Choose whose change stays.", {
                    open,
                  })
                : t("Merging keeps their changes and yours. Check the figures, and then save.")}
          </Notice>
          {joined && <Changes changes={joined.changes} choices={{ of: (key) => sides[key], choose }} />}
          <div className="actions">
            {joined && button(t("Merge"), () => join(joined.merged), open > 0, "primary")}
            {mayDesign && button(t("Save mine as a new version"), branch.mutate, branch.isPending)}
            {button(t("Discard mine"), discard)}
          </div>
        </div>
      </Card>
    );
  };

  const isKept = continuesOwn && isSame(own.edits.content, definition);
  return {
    work,
    /** Edits that a submission overtook can still be finished, for a new version. */
    edit: isDraft || (mayDesign && work.isEdited) ? work.edit : undefined,
    isDraft,
    isSaving: save.isPending,
    badge: work.isEdited && <Badge tone="info">{isKept ? t("Kept, unfinished") : t("Unsaved changes")}</Badge>,
    buttons: isDraft ? (
      <>
        {button(t("Withdraw…"), () => setStep("withdraw"), work.isEdited, "quiet")}
        {button(t("Undo"), work.undo, !work.canUndo)}
        {button(t("Discard"), discard, !work.isEdited)}
        {button(
          t("Save"),
          () => save.mutate(definition),
          !work.isEdited || work.isOvertaken || save.isPending,
          work.isEdited ? "primary" : undefined,
        )}
      </>
    ) : (
      mayDesign && button(t("New draft from this"), branch.mutate, branch.isPending, "primary")
    ),
    notices: (
      <>
        {work.isAtRisk && (
          <Notice tone="warn">
            {t("This browser has no room to keep these edits. Save before you leave the page.")}
          </Notice>
        )}
        {isOvertaken
          ? overtaken()
          : unseen && (
              <Card title={t("Changed since you opened it")}>
                <div className="stack">{unseen}</div>
              </Card>
            )}
        {isKept && (
          <Notice>
            {t(
              "These edits are kept on the server, and open wherever you sign in. They go into the draft when you mend what is marked and save again.",
            )}
          </Notice>
        )}
        {copies.map(
          (copy) =>
            !(copy === own && (continuesOwn || deleteOwn.isPending || save.isPending)) &&
            !isSame(copy.edits.content, definition) && (
              <Notice key={copy.author}>
                {t("{author} kept unfinished edits on {at}. They are not in this draft.", {
                  author: copy.author,
                  at: moment(copy.keptAt),
                })}
                <div className="actions">
                  {button(t("Open those edits"), () => takeUp(copy), work.isEdited)}
                  {copy === own && button(t("Delete those edits"), deleteOwn.mutate)}
                </div>
              </Notice>
            ),
        )}
        <Failure
          error={
            (work.isEdited && !work.isOvertaken ? (save.error ?? (isKept ? save.data?.refusal : null)) : null) ??
            branch.error ??
            deleteOwn.error
          }
        />
      </>
    ),
    /** The decision that is being made. */
    step,
    setStep,
    /** Goes after the decision's dialog, which waits under it until the user has read what others changed. */
    readFirst: step && version.status === "draft" && unseen && (
      <Dialog title={t("Read these changes first")} onClose={() => setStep(undefined)}>
        <div className="stack">{unseen}</div>
      </Dialog>
    ),
  };
}
