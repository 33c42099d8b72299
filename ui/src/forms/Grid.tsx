import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { useTightening } from "../components/fitting";
import { Notice } from "../components/Layout";
import { sentence } from "../format/words";
import { t } from "../language/t";
import { type BareRates, BareRatesQuestion, doubtfulRate } from "./bareRates";
import { Control, replacesAll } from "./Control";
import { options, rate, show } from "./codecs";
import { type FieldSpec, pathOf, useForm } from "./Form";
import { GridRow } from "./GridRow";
import { HelpButton } from "./HelpTip";
import { firstSentence } from "./help";
import { clipboardCells, isUsed, type Pasted, pasteBlock } from "./paste";
import { getIn, isSame, type Path, toPath } from "./paths";

export interface GridSpec {
  title: string;
  /** What only this screen has to say of the rows. What they mean comes from their field's help. */
  note?: string;
  columns: FieldSpec[];
  only?: FieldSpec["only"];
  newRow?: object;
}

/** Cells whose text takes more lines when their column is narrow. */
const WRAPPING: unknown[] = ["conditions", "formula"];

const ROW_STEPS: Record<string, number> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

function moveBetweenRows(event: KeyboardEvent<HTMLElement>) {
  const cell = event.target instanceof HTMLInputElement ? event.target.closest<HTMLElement>("[data-cell]") : null;
  const step = ROW_STEPS[event.key];
  if (cell && step) {
    const [row, column] = (cell.dataset.cell ?? "").split(":");
    const next = event.currentTarget.querySelector(`[data-cell="${Number(row) + step}:${column}"] input`);
    event.preventDefault();
    (next as HTMLInputElement | null)?.select();
  }
}

function Frame({ children }: { children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  useTightening(frame);
  return (
    <div ref={frame} className="scroll">
      {children}
    </div>
  );
}

/** The list at `path` as editable rows. With `keepEmpty`, removing the last row leaves an empty list, not none. */
export function Grid({ path, spec, keepEmpty }: { path: Path; spec: GridSpec; keepEmpty?: boolean }) {
  const form = useForm();
  const held = form.get(path);
  const rows: unknown[] = Array.isArray(held) ? held : [];
  const section = useRef<HTMLElement>(null);
  const [revealed, setRevealed] = useState<string[]>([]);
  const [pasted, setPasted] = useState<Pasted & { read(bareRates?: BareRates): Pasted }>();
  const isFaulted = (column: FieldSpec) =>
    form.problems.length > 0 && rows.some((_, index) => form.errorAt(pathOf([...path, index], column)));
  const offered = spec.columns.filter((column) => form.applies(column, isUsed(column, rows)));
  const columns = offered.filter(
    (column) =>
      (!column.optional && !form.readOnly) ||
      revealed.includes(column.path) ||
      isUsed(column, rows) ||
      isFaulted(column),
  );
  const hidden = offered.filter((column) => !columns.includes(column));
  // A column stays when its last value is cleared to be retyped.
  if (columns.some((column) => column.optional && !revealed.includes(column.path))) {
    setRevealed(columns.filter((column) => column.optional).map((column) => column.path));
  }
  if (!form.applies(spec, rows.length > 0) || (form.readOnly && rows.length === 0)) {
    return null;
  }
  const change = (next: unknown[]) => form.set(path, next.length > 0 || keepEmpty ? next : undefined);
  const addRow = () => {
    change([...rows, spec.newRow ?? {}]);
    requestAnimationFrame(() =>
      section.current?.querySelector<HTMLElement>(`[data-cell="${rows.length}:0"] > *`)?.focus(),
    );
  };
  const write = (read: (bareRates?: BareRates) => Pasted, bareRates?: BareRates) => {
    const outcome = read(bareRates);
    change(outcome.rows);
    setPasted({ ...outcome, read });
  };
  const paste = (event: ClipboardEvent, row: number, column: number) => {
    const copied = event.clipboardData.getData("text/plain");
    // React also brings here the events of a cell's popover, which is elsewhere in the page.
    const isInCell = event.currentTarget.contains(event.target as Node) && columns[column]?.codec.input !== "lines";
    const isBlock = /[\t\n]/.test(copied) || !(event.target instanceof HTMLInputElement);
    const isDoubted = columns[column]?.codec === rate && replacesAll(event.target) && doubtfulRate([copied]);
    if (isInCell && !form.readOnly && (isBlock || isDoubted)) {
      event.preventDefault();
      const cells = clipboardCells(copied);
      write((bareRates) =>
        pasteBlock(rows, columns, cells, [row, column], { offered, newRow: spec.newRow, bareRates }),
      );
    }
  };
  // What is said of a paste holds until the rows change.
  const said = pasted && isSame(pasted.rows, rows) ? pasted : undefined;
  const widthOf = ({ codec, path: dotted }: FieldSpec) => {
    const lengths = rows.map((row) => (codec.input === "lines" ? 0 : show(codec, getIn(row, toPath(dotted))).length));
    return `${Math.min(codec.input ? 22 : 40, Math.max(codec.width, ...lengths)) + (codec.numeric ? 2.5 : 1.5)}ch`;
  };
  const widths = columns.map(widthOf);
  const help = form.helpAt(path);
  const helps = rows.length > 0 ? columns.map((column) => form.helpOf([...path, 0], column)) : [];
  const error = form.errorAt(path, false);
  return (
    <section ref={section} className="grid" aria-label={spec.title}>
      <header>
        <h3>{spec.title}</h3>
        <HelpButton help={help === firstSentence(help) ? undefined : help} isTabStop />
        <p className="note">
          {firstSentence(help)} {spec.note}
        </p>
        {!form.readOnly && (
          <div className="actions no-print">
            {rows.length > 0 && hidden.length > 0 && (
              <Control
                label={t("Add a column to {title}", { title: spec.title })}
                blank={t("Add column…")}
                codec={options(hidden.map((column) => ({ value: column.path, label: column.label })))}
                value={undefined}
                onChange={(added) => setRevealed([...revealed, String(added)])}
              />
            )}
            <button type="button" aria-label={t("Add row to {title}", { title: spec.title })} onClick={addRow}>
              {t("Add row")}
            </button>
          </div>
        )}
      </header>
      {said && (said.doubt || said.notes.length > 0) && (
        <Notice tone="warn">
          {said.notes.length > 0 && <p>{said.notes.join(" ")}</p>}
          {said.doubt && <BareRatesQuestion cell={said.doubt} onAnswer={(are) => write(said.read, are)} />}
        </Notice>
      )}
      {rows.length > 0 && (
        <Frame>
          <table onKeyDown={moveBetweenRows}>
            <thead>
              <tr>
                <td />
                {columns.map((column, place) => (
                  <th
                    key={column.path}
                    scope="col"
                    className={column.codec.numeric ? "numeric" : undefined}
                    style={
                      WRAPPING.includes(column.codec.input)
                        ? { width: widths[place], minWidth: "12ch" }
                        : { minWidth: widths[place] }
                    }
                  >
                    {form.labelOf(column)}
                    <HelpButton help={helps[place]} isTabStop={form.readOnly} />
                  </th>
                ))}
                {!form.readOnly && <td className="no-print" />}
              </tr>
            </thead>
            <tbody>
              {[...rows.keys()].map((index) => (
                <GridRow
                  key={index}
                  title={spec.title}
                  path={[...path, index]}
                  index={index}
                  columns={columns}
                  widths={widths}
                  helps={helps}
                  onPaste={(event, column) => paste(event, index, column)}
                  onRemove={() => change(rows.toSpliced(index, 1))}
                />
              ))}
            </tbody>
          </table>
        </Frame>
      )}
      {error && <p className="field-error">{sentence(error)}</p>}
    </section>
  );
}
