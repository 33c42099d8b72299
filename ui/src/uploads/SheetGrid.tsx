import { Fragment, useState } from "react";
import { Card, Scroll } from "../components/Layout";
import { Control } from "../forms/Control";
import { options } from "../forms/codecs";
import { t } from "../language/t";
import { ColumnDetails } from "./ColumnDetails";
import { type ColumnMeaning, columnsOf, linesOf, type SheetColumn, type Understanding, withMeaning } from "./columns";
import type { FileKind } from "./kinds";
import type { Mapping, SheetView } from "./useUpload";
import "./uploads.css";

interface Props {
  sheet: SheetView;
  kind: FileKind;
  mapping: Mapping;
  onChange(mapping: Mapping): void;
  /** What the server made of this sheet. */
  understood: Understanding[];
  /** Cells that a problem names, written like B7. */
  wrong: string[];
}

const IGNORED = { value: "ignored", label: t("Not read") };
const OTHER = { value: "attribute", label: t("Another attribute") };

const POINTS = [
  ["headingLine", t("Headings start here")],
  ["firstLine", t("Values start here")],
  ["lastLine", t("Values end here")],
] as const;

/** The sheet as it is written, with what was understood marked on it, for the user to point at. */
export function SheetGrid({ sheet, kind, mapping, onChange, understood, wrong }: Props) {
  const [chosen, choose] = useState<{ line?: number; column?: number }>({});
  const columns = columnsOf(sheet, mapping, understood);
  const { heading, first, last = Number.POSITIVE_INFINITY } = linesOf(mapping, understood);
  const offered = [...kind.meanings, ...(kind.anyKey ? [OTHER] : []), IGNORED];
  const labelOf = (is: string) => offered.find(({ value }) => value === is)?.label ?? is;
  // Lines and columns mean something on one sheet only.
  const change = (next: Mapping) => onChange({ ...next, sheet: sheet.sheets.length > 1 ? sheet.sheet : next.sheet });
  const say = (column: SheetColumn, next: Partial<ColumnMeaning>) =>
    change(withMeaning(mapping, kind, columns, column, next));

  const markOf = (line: number, { letter, is, said }: SheetColumn) => {
    if (wrong.includes(`${letter}${line}`)) {
      return "wrong";
    }
    const tables = understood.filter(({ meanings }) => meanings.some(({ column }) => column === letter));
    const isHeading =
      (heading !== undefined && heading > 0 && line >= heading && line < (first ?? heading + 1)) ||
      tables.some(({ headingLine }) => headingLine === line);
    const isRead =
      tables.length > 0
        ? tables.some(({ firstLine, lastLine }) => line >= firstLine && line <= lastLine)
        : said?.is !== undefined && line >= (first ?? 1) && line <= last;
    return isHeading ? "heading" : !isRead || is === IGNORED.value ? undefined : is === "value" ? "value" : "key";
  };

  const meaningOf = (column: SheetColumn) => (
    <Control
      label={t("Column {letter} is", { letter: column.letter })}
      codec={options(offered)}
      blank={column.found?.is ? t("{is} (found)", { is: labelOf(column.found.is) }) : t("As found")}
      value={column.said?.is}
      onChange={(is) => {
        const attribute = column.heading.replace(/\W+/g, "_").replace(/^[^A-Za-z]+|_$/g, "") || OTHER.value;
        say(column, { is: is === OTHER.value ? attribute : (is as string | undefined) });
        choose({ column: column.index });
      }}
    />
  );

  const detailed = columns[chosen.column ?? -1];
  const tabs = sheet.sheets.length > 1 && (
    <Control
      label={t("Sheet")}
      codec={options(
        sheet.sheets.map(({ name, hidden }) => ({
          value: name,
          label: hidden ? t("{name} (hidden)", { name }) : name,
        })),
      )}
      blank={t("Any sheet (showing {sheet})", { sheet: sheet.sheet })}
      value={mapping.sheet}
      onChange={(name) => onChange({ ...mapping, sheet: name as string | undefined })}
    />
  );
  return (
    <Card
      title={t("The sheet")}
      actions={tabs}
      note={t(
        "It has {lines, plural, one {# line} other {# lines}}{isCut, select, true {, of whose {columns} columns the first {shown} are shown} other {}}. Say what a column is, or click a line's number or a column's letter.",
        {
          lines: sheet.lines,
          isCut: sheet.columns > columns.length,
          columns: sheet.columns,
          shown: columns.length,
        },
      )}
    >
      <div className="sheet">
        <Scroll label={t("The sheet")}>
          <table>
            <thead>
              <tr>
                <td />
                {columns.map((column) => (
                  <th key={column.letter} scope="col">
                    <button
                      type="button"
                      aria-label={t("Column {letter}", { letter: column.letter })}
                      aria-pressed={column === detailed}
                      onClick={() => choose(column === detailed ? {} : { column: column.index })}
                    >
                      {column.letter}
                    </button>
                    {meaningOf(column)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {sheet.rows.map(({ line, hidden, cells }, place) => (
                <Fragment key={line}>
                  {sheet.rows.length < sheet.lines && line > (sheet.rows[place - 1]?.line ?? line) + 1 && (
                    <tr>
                      <td colSpan={columns.length + 1}>⋮</td>
                    </tr>
                  )}
                  <tr
                    className={hidden ? "hidden-row" : undefined}
                    title={hidden ? t("Hidden in the workbook") : undefined}
                  >
                    <th scope="row">
                      <button
                        type="button"
                        aria-label={t("Line {line}", { line })}
                        aria-pressed={line === chosen.line}
                        onClick={() => choose(line === chosen.line ? {} : { line })}
                      >
                        {line}
                      </button>
                    </th>
                    {columns.map((column) => (
                      <td key={column.letter} className={markOf(line, column)}>
                        {cells[column.index]}
                      </td>
                    ))}
                  </tr>
                </Fragment>
              ))}
            </tbody>
          </table>
        </Scroll>
        <p className="sheet-key">
          <span className="heading">{t("Headings")}</span>
          <span className="key">{t("Keys and fields")}</span>
          <span className="value">{t("Values")}</span>
          <span className="wrong">{t("To mend")}</span>
        </p>
      </div>
      {chosen.line !== undefined && (
        <div className="actions">
          <strong>{t("Line {line}", { line: chosen.line })}</strong>
          {POINTS.map(([name, label]) => (
            <button
              key={name}
              type="button"
              aria-pressed={mapping[name] === chosen.line}
              onClick={() => change({ ...mapping, [name]: mapping[name] === chosen.line ? undefined : chosen.line })}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      {detailed && (
        <ColumnDetails
          key={detailed.letter}
          column={detailed}
          kind={kind}
          words={wordsOf(sheet, detailed, first ?? 1)}
          onChange={(next) => say(detailed, next)}
        />
      )}
    </Card>
  );
}

const MOST_CODES = 12;

/** The different words of a column, and its numbers too if they are so few that they may be codes. */
function wordsOf(sheet: SheetView, { index, said, heading, is }: SheetColumn, firstLine: number): string[] {
  const shown = new Set(sheet.rows.flatMap(({ line, cells }) => (line >= firstLine && cells[index]) || []));
  const codes = is !== "value" && shown.size <= MOST_CODES ? shown : [];
  const words = (sheet.words[index] ?? []).filter((word) => word !== heading);
  return [...new Set([...Object.keys(said?.values ?? {}), ...words, ...codes])].sort();
}
