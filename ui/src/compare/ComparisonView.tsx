import type { Calculated } from "../api/calculations";
import type { Schema } from "../api/client";
import { Waterfall } from "../charts/Waterfall";
import { CsvButton } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { Badge, Card, type Tone } from "../components/Layout";
import { Empty } from "../components/States";
import type { Column } from "../components/table";
import { sayArgument, worded } from "../format/messages";
import { changeIn, PERCENT } from "../format/numbers";
import { midSentence, place, words } from "../format/words";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { labelText, measured } from "../results/measures";
import { Warnings } from "../results/Projection";
import { Curves } from "./Curves";
import { HeatMap } from "./HeatMap";
import { MeasuresTable } from "./MeasuresTable";

type Change = Schema<"DefinitionChange">;

const TONES: Record<Change["action"], Tone> = { added: "good", removed: "bad", changed: "info", renamed: "neutral" };

const CHANGE_COLUMNS: Column<Change>[] = [
  { label: t("Action"), value: (each) => midSentence(words(each.action)) },
  { label: t("Change"), value: (each) => worded(each.change, each.codedChange) },
];

export function Changes({ changes }: { changes: Change[] }) {
  const download = <CsvButton title={t("What changed")} table={{ columns: CHANGE_COLUMNS, rows: changes }} />;
  return (
    <Card title={t("What changed")} actions={download}>
      {changes.length === 0 && <Empty>{t("The two definitions say the same.")}</Empty>}
      <ul className="items changes">
        {[...changes.entries()].map(([index, { action, change, codedChange }]) => (
          <li key={index}>
            <Badge tone={TONES[action]}>{words(action)}</Badge>
            {worded(change, codedChange)}
          </li>
        ))}
      </ul>
    </Card>
  );
}

function sentenceOf(result: Schema<"ComparisonResult">): string {
  const { label, unit } = measured(result);
  const change = changeIn(unit);
  if (result.difference === 0) {
    return t("{label} stays at {to}.", { label, to: unit.text(result.to) });
  }
  return t(
    "{label} {rises, select, true {rises} other {falls}} by {difference}{isShare, select, true {} other { a policy}}, from {from} to {to}.",
    {
      label,
      rises: result.difference > 0,
      difference: change.text(Math.abs(result.difference)),
      isShare: unit === PERCENT,
      from: unit.text(result.from),
      to: unit.text(result.to),
    },
  );
}

/** An effect's own words can run to a paragraph. Its bar is named by its row, and the list beside it tells the rest. */
function shortName(changes: Change[]): string {
  const [only] = changes;
  if (only && changes.length === 1) {
    const name = getIn(only.to ?? only.from, ["name"]);
    const title = only.codedChange?.arguments.title;
    return typeof name === "string"
      ? name
      : title
        ? sayArgument(title)
        : place(only.fromRow ?? only.toRow ?? only.place);
  }
  const places = [...new Set(changes.map((each) => place(each.place)))];
  return `${places.join(", ")} (${t("{count, plural, one {# change} other {# changes}}", { count: changes.length })})`;
}

/** The way from one version's measure to another's, change by change. */
export function ComparisonView({ result }: Calculated<"comparison">) {
  const { label, unit, better } = measured(result);
  const labels = [result.fromVersion, result.toVersion];
  const effects = result.effects.toSorted((one, other) => other.amount - one.amount);
  const changesOf = (effect: Schema<"ComparisonResultEffect">) =>
    effect.changes.flatMap((index) => result.changes[index] ?? []);
  const inOrder = [...new Set([...effects.flatMap(changesOf), ...result.changes])];
  const note = [
    result.method === "exact"
      ? t("Each change's worth is its mean over every order of making the changes, so they add up exactly.")
      : t(
          "Each change's worth is its mean over {orders, plural, one {# sampled order} other {# sampled orders}} of making the changes, so they add up exactly.",
          { orders: result.orders ?? 0 },
        ),
    result.standardError &&
      t("The difference has a standard error of {error}.", { error: unit.text(result.standardError) }),
  ];
  return (
    <>
      <Headline sentence={sentenceOf(result)} />
      <Warnings {...result} />
      <div className="columns">
        <Waterfall
          title={t("What each change is worth")}
          unit={unit}
          better={better}
          nameWidth={170}
          height={Math.max(200, 56 + 36 * (effects.length + 2), Math.min(380, 28 * inOrder.length))}
          note={note.filter(Boolean).join(" ")}
          steps={[
            { name: `${label}, ${labelText(result.fromVersion, labels)}`, amount: result.from, isTotal: true },
            ...effects.map((effect) => ({ name: shortName(changesOf(effect)), amount: effect.amount })),
            { name: `${label}, ${labelText(result.toVersion, labels)}`, amount: result.to, isTotal: true },
          ]}
        />
        <Changes changes={inOrder} />
      </div>
      {(result.sideBySide || result.grid) && (
        <div className="columns">
          {result.sideBySide && <MeasuresTable result={result.sideBySide} />}
          {result.grid && <HeatMap result={result.grid} />}
          {result.sideBySide && <Curves result={result.sideBySide} />}
        </div>
      )}
    </>
  );
}
