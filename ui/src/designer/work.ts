import { useEffect, useState } from "react";
import { useSession } from "../access/session";
import type { Definition, Version, VersionId } from "../api/catalog";
import { recall, remember, useShared } from "../components/state";
import { merge } from "../drafts/merge";
import { isSame } from "../forms/paths";

/** Unsaved edits, with the revision that they started from. */
export interface Work<Document = Definition> {
  revision: number;
  definition: Document;
  /** That revision's document, which a merge needs. Release 0.1.0 did not keep it. */
  base?: Document;
  /** Names the unfinished copy on the server that these edits continue. */
  keptAt?: string;
}

export type Stored<Document> = Pick<Version, "code" | "version" | "revision" | "status" | "history"> & {
  definition: Document;
};

interface Step<Document> {
  before: Work<Document> | undefined;
  after: Document;
}

/** Edits this close together, in ms, are undone as one. */
const ONE_EDIT = 800;

export function workKey(user: string, { code, version }: VersionId): string {
  return `work.${user}.${code}.${version}`;
}

/** What another page did to each draft, until the designer opens and takes that as a step to undo. */
const handedOver = new Map<string, Step<unknown>[]>();

/** Changes a draft from another page, as one unsaved edit. */
export function handOver(key: string, work: Work) {
  handedOver.set(key, [{ before: recall<Work>(key), after: work.definition }]);
  remember(key, work);
}

/**
 * A draft as it is being edited. Every keystroke is kept in this browser until it is saved or discarded. The browser's
 * tabs share one copy, and each changes only the cells that were edited in it.
 */
export function useWork<Document>(version: Stored<Document>) {
  const key = workKey(useSession().name, version);
  const { value: kept, isAtRisk } = useShared<Work<Document>>(key);
  const [history, setHistory] = useState({ steps: (handedOver.get(key) ?? []) as Step<Document>[], at: 0 });
  const stored = { revision: version.revision, definition: version.definition, base: version.definition };
  const work = kept && !isSame(kept.definition, version.definition) ? kept : undefined;
  const definition = work?.definition ?? version.definition;
  // Another tab may have written since this one was drawn.
  const latest = (): Work<Document> => recall<Work<Document>>(key) ?? stored;
  const keep = (next: Work<Document> | undefined) =>
    remember(key, next && !isSame(next.definition, version.definition) ? next : undefined);
  useEffect(() => {
    handedOver.delete(key);
    const held = recall<Work<Document>>(key);
    if (held && held.revision < version.revision && isSame(held.definition, version.definition)) {
      // They were saved, though the answer never came.
      remember(key, undefined);
    } else if (held && !held.base && held.revision === version.revision) {
      remember(key, { ...held, base: version.definition });
    }
  }, [key, version.revision, version.definition]);
  const replace = (next: Work<Document> | undefined, isSoon = false, at = 0) => {
    const last = history.steps.at(-1);
    const goesOn = isSoon && last !== undefined && isSame(last.after, definition);
    const step = { before: goesOn ? last.before : work, after: next?.definition ?? version.definition };
    setHistory({ steps: [...(goesOn ? history.steps.slice(0, -1) : history.steps), step], at });
    keep(next);
  };
  const forget = () => {
    keep(undefined);
    setHistory({ steps: [], at: 0 });
  };
  return {
    definition,
    revision: work?.revision ?? version.revision,
    base: work ? work.base : version.definition,
    keptAt: work?.keptAt,
    isEdited: work !== undefined,
    /** Whether the browser had no room for the edits, so that a reload would lose them. */
    isAtRisk,
    /** Whether the version has moved on since these edits began. */
    isOvertaken: work !== undefined && (work.revision < version.revision || version.status !== "draft"),
    canUndo: history.steps.length > 0,
    edit(edited: Document) {
      const now = latest();
      const next = { ...now, definition: merge(definition, edited, now.definition).merged };
      replace(next, Date.now() - history.at <= ONE_EDIT, Date.now());
    },
    /** As one step to undo. */
    replace: (next: Work<Document>) => replace(next),
    discard: () => replace(undefined),
    undo() {
      const [step, now] = [history.steps.at(-1), latest()];
      if (step && isSame(step.after, now.definition)) {
        keep(step.before);
      } else if (step) {
        const before = step.before?.definition ?? now.base ?? version.definition;
        keep({ ...now, definition: merge(step.after, before, now.definition).merged });
      }
      setHistory({ steps: history.steps.slice(0, -1), at: 0 });
    },
    markKept: (keptAt: string) => keep({ ...latest(), keptAt }),
    /** What another tab typed while `sent` was on its way stays unsaved. */
    saved(sent: Document, { revision, definition: base }: Stored<Document>) {
      const since = recall<Work<Document>>(key)?.definition ?? sent;
      forget();
      if (!isSame(since, sent)) {
        remember(key, { revision, base, definition: merge(sent, since, base).merged });
      }
    },
    /** After the edits went elsewhere. */
    forget,
  };
}
