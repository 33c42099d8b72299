import { type ReactNode, useState } from "react";
import type { Schema } from "../api/client";
import { COLOURS, largestOf } from "../charts/theme";
import { DataTable, TableButtons } from "../components/DataTable";
import { Card, Scroll } from "../components/Layout";
import { Loaded } from "../components/States";
import type { Column } from "../components/table";
import { whyNone } from "../format/messages";
import { changeIn, inFull, money, signed, WHOLE } from "../format/numbers";
import { midSentence, words } from "../format/words";
import { t } from "../language/t";
import { measured } from "../results/measures";

type Cell = Schema<"GridResultCell">;

interface Props {
  result: Schema<"GridResult">;
  actions?: ReactNode;
  /** Why a newer result than this one was refused. */
  error?: Error | null;
  busy?: boolean;
}

/** Dark text stays readable up to this much colour, in percent. */
const DEEPEST = 50;

/** Why a cell has no value. Between two versions, the side that still has a figure is the one that accepts the policy. */
function outcomeOf({ declined, from, to }: Cell, isChange: boolean): { label: string; tone: string } {
  if (!declined || !isChange) {
    return { label: declined ? t("Declined") : t("No result"), tone: "muted" };
  }
  if (from !== undefined) {
    return { label: t("Newly declined"), tone: "newly loss" };
  }
  return to === undefined
    ? { label: t("Always declined"), tone: "muted" }
    : { label: t("Newly accepted"), tone: "newly gain" };
}

/** A measure, or its change between two versions, over two of a policy's numbers. */
export function HeatMap({ result, actions, error, busy }: Props) {
  const [asTable, setAsTable] = useState(false);
  const { rows, columns, cells } = result;
  const { label, unit: measureUnit, better } = measured(result);
  const isChange = result.versions.length > 1;
  const unit = isChange ? changeIn(measureUnit) : measureUnit;
  const title = isChange ? t("Who gains and who loses") : label;
  const unitOf = ({ by }: Schema<"GridAxis">) => (by === "age" || by === "term" ? WHOLE : money(result.currency));
  const largest = largestOf(cells.map((cell) => cell.value));
  const shade = (value: number) => {
    const [up, down] = better ? [COLOURS.gain, COLOURS.loss] : [COLOURS.blue, COLOURS.amber];
    const colour = value > 0 === (better !== "lower") ? up : down;
    return `color-mix(in srgb, ${colour} ${DEEPEST * Math.sqrt(Math.abs(value) / (largest || 1))}%, white)`;
  };
  const table: { rows: Cell[]; columns: Column<Cell>[] } = {
    rows: cells,
    columns: [
      { label: words(rows.by), unit: unitOf(rows), value: (cell) => cell.row },
      { label: words(columns.by), unit: unitOf(columns), value: (cell) => cell.column },
      ...(isChange ? (["from", "to"] as const) : []).map((end) => ({
        label: end === "from" ? t("From") : t("To"),
        unit: measureUnit,
        value: (cell: Cell) => cell[end],
      })),
      { label: isChange ? t("Change") : label, unit, value: (cell) => cell.value },
      { label: t("Outcome"), value: (cell) => (cell.value === undefined ? outcomeOf(cell, isChange).label : "") },
      { label: t("Why none"), value: whyNone },
    ],
  };
  const scale = unit.axis(largest);
  const show = (cell: Cell) => {
    const { column, value } = cell;
    const outcome = outcomeOf(cell, isChange);
    return value === undefined ? (
      <td key={column} className={outcome.tone} title={whyNone(cell)}>
        {outcome.label}
      </td>
    ) : (
      <td key={column} style={{ background: shade(value) }} title={inFull(value, unit)}>
        {isChange ? signed(value, scale.figure) : scale.figure(value)}
      </td>
    );
  };
  const buttons = (
    <>
      {actions}
      <TableButtons title={title} table={table} asTable={asTable} onSwitch={setAsTable} />
    </>
  );
  const green = ["fund", "surrenderValue"].includes(result.measure)
    ? t("Green is better for the customer.")
    : t("Green is better for the insurer.");
  const shown = isChange
    ? t("Change in {label}, in {unit}.", { label: midSentence(label), unit: scale.name })
    : t("{label}, in {unit}.", { label, unit: scale.name });
  const note = better ? `${shown} ${green}` : shown;
  return (
    <Card title={title} actions={buttons} note={note}>
      <Loaded of={{ data: result, error: error ?? null, busy }}>
        {() =>
          asTable ? (
            <DataTable title={title} {...table} tall />
          ) : (
            <Scroll label={t("{title}: heat map", { title })}>
              <table className="heat">
                <caption>{words(columns.by)}</caption>
                <thead>
                  <tr>
                    <th scope="col">{words(rows.by)}</th>
                    {columns.values.map((value) => (
                      <th key={value} scope="col">
                        {unitOf(columns).text(value)}
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {rows.values.map((value) => (
                    <tr key={value}>
                      <th scope="row">{unitOf(rows).text(value)}</th>
                      {cells.filter((cell) => cell.row === value).map(show)}
                    </tr>
                  ))}
                </tbody>
              </table>
            </Scroll>
          )
        }
      </Loaded>
    </Card>
  );
}
