import type { ReactNode } from "react";
import type { Schema } from "../api/client";
import { isUnreadable } from "../api/problems";
import { Scroll } from "../components/Layout";
import { BASIS_FIELDS, IDENTITY, SALES, SHARIA } from "../designer/options";
import { rowTables } from "../designer/tables";
import { exact } from "../format/numbers";
import { moment, place, words } from "../format/words";
import { rate, show } from "../forms/codecs";
import { BUILT_IN_ATTRIBUTES } from "../forms/conditions";
import type { FieldSpec } from "../forms/Form";
import type { GridSpec } from "../forms/Grid";
import { type Path, pathText } from "../forms/paths";
import { t } from "../language/t";
import type { Change, Side } from "./merge";

const TABLES: Record<string, GridSpec | undefined> = rowTables({
  attributes: BUILT_IN_ATTRIBUTES,
  tables: [],
  scenarioSets: [],
  funds: [],
});
const FIELDS = [...IDENTITY, ...SALES, ...SHARIA, ...Object.values(BASIS_FIELDS).flat()];
const RATES_OR_MODELS = ["interest", "fundReturn"];
const MOST_LISTED = 200;
const LONGEST_VALUE = 300;

/** The field or column that edits a place, so that its value reads here as it does there. */
function specAt(path: Path): FieldSpec | undefined {
  const row = path.findLastIndex((key) => typeof key === "number");
  const rest = path.slice(row + 1).join(".");
  const table = TABLES[path[row - 1] ?? ""];
  return (
    table?.columns?.find((column) => column.path === rest) ??
    FIELDS.find((spec) => `.${rest}`.endsWith(`.${spec.path}`))
  );
}

function nameOf(path: Path): string {
  const [table = "", row] = path;
  const title = TABLES[table]?.title;
  const label = specAt(path)?.label;
  return title && label && typeof row === "number" ? `${title} ${row + 1}, ${label}` : place(pathText(path));
}

function textOf(value: unknown, path: Path): string {
  const spec = specAt(path);
  if (value === undefined || value === null) {
    return spec?.blank || t("None");
  }
  if (isUnreadable(value)) {
    return value.unreadableText;
  }
  if (spec && (typeof value !== "object" || Array.isArray(value) || spec.codec.input === "conditions")) {
    return show(spec.codec, value);
  }
  if (Array.isArray(value)) {
    return value.map((item, index) => textOf(item, [...path, index])).join("; ");
  }
  if (typeof value === "object") {
    return Object.entries(value)
      .map(([name, item]) => `${specAt([...path, name])?.label ?? words(name)}: ${textOf(item, [...path, name])}`)
      .join("; ");
  }
  if (typeof value === "number" && RATES_OR_MODELS.includes(`${path.at(-1)}`)) {
    return show(rate, value);
  }
  return typeof value === "number" ? exact(value) : String(value);
}

function shortened(value: unknown, path: Path): string {
  const text = textOf(value, path);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** Who has saved a draft since a revision. Each revision has one step in the history. */
export function Savers({ history, since }: { history: Schema<"VersionEvent">[]; since: number }) {
  const saves = history.filter(({ action }) => action === "created" || action === "edited");
  return (
    <ul className="savers">
      {saves.slice(since).map(({ actor, at }, index) => (
        <li key={at}>
          {t("{actor} saved revision {revision} on {at}.", { actor, revision: since + index + 1, at: moment(at) })}
        </li>
      ))}
    </ul>
  );
}

interface Props {
  changes: Change[];
  /** Left out where there are no edits of the user's own. */
  choices?: { of(key: string): Side | undefined; choose(key: string, side: Side): void };
}

/** What others changed, with a choice wherever the user changed the same. */
export function Changes({ changes, choices }: Props) {
  if (changes.length === 0) {
    return <p>{t("Nothing in it differs.")}</p>;
  }
  const others = changes.filter(({ isConflict }) => !isConflict);
  const listed = [...changes.filter(({ isConflict }) => isConflict), ...others.slice(0, MOST_LISTED)];
  const cell = (change: Change, side: Side): ReactNode => {
    const text = shortened(change[side], change.path);
    const values = { place: nameOf(change.path), value: text };
    return change.isConflict ? (
      <label className="tick">
        <input
          type="radio"
          name={change.key}
          aria-label={
            side === "mine" ? t("{place}: keep mine, {value}", values) : t("{place}: take theirs, {value}", values)
          }
          checked={choices?.of(change.key) === side}
          onChange={() => choices?.choose(change.key, side)}
        />{" "}
        {text}
      </label>
    ) : side === "mine" ? (
      <span className="note">{t("Not changed")}</span>
    ) : (
      text
    );
  };
  return (
    <>
      <Scroll label={t("Their changes")} tall>
        <table className="data changes">
          <thead>
            <tr>
              <th scope="col">{t("Where")}</th>
              <th scope="col">{t("Before")}</th>
              <th scope="col">{t("Theirs")}</th>
              {choices && <th scope="col">{t("Mine")}</th>}
            </tr>
          </thead>
          <tbody>
            {listed.map((change) => (
              <tr key={change.key} className={change.isConflict ? "conflict" : undefined}>
                <td>{nameOf(change.path)}</td>
                <td>{change.isOrder ? "" : shortened(change.was, change.path)}</td>
                <td>{change.isOrder ? t("The rows are in another order") : cell(change, "theirs")}</td>
                {choices && <td>{cell(change, "mine")}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {others.length > MOST_LISTED && (
        <p className="note">
          {t("{count, plural, one {# more change is} other {# more changes are}} not listed.", {
            count: others.length - MOST_LISTED,
          })}
        </p>
      )}
    </>
  );
}
