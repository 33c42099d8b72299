import { type ReactNode, useId, useState } from "react";
import type { Schema } from "../api/client";
import { problemsOf, Refusal } from "../api/problems";
import { FileDrop } from "../components/FileDrop";
import { Card, Facts } from "../components/Layout";
import { Loaded } from "../components/States";
import { sentence, words } from "../format/words";
import { choice, few, number, text, whole } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { type FieldSpec, Form, field } from "../forms/Form";
import { Warnings } from "../results/Projection";
import type { Upload } from "./useUpload";

const AS_FOUND = { blank: "As found" };

const EVERY_FILE = [
  field("unit", "Unit", choice("decimal", "percent", "per-mille", "per-100000"), AS_FOUND),
  field("decimalMark", "Decimal mark", choice("point", "comma"), AS_FOUND),
  field("keyColumn", "Column of row labels", text, AS_FOUND),
  field("columns", "Columns of values", few(text), AS_FOUND),
  field("sheet", "Sheet", text, AS_FOUND),
  field("separator", "Separator", choice("comma", "semicolon", "tab", "bar", "spaces", "none"), AS_FOUND),
  field("encoding", "Encoding", text, AS_FOUND),
];

const valuesAre = (...kinds: Schema<"ValuesAre">[]) => field("valuesAre", "Values are", choice(...kinds), AS_FOUND);
const periodsPerYear = field("periodsPerYear", "Periods a year", whole, AS_FOUND);

/** The corrections that only some kinds of file take. */
export const CORRECTIONS = {
  mortality: [
    valuesAre("qx", "px", "lx"),
    field("selectLayout", "Select rows are by", choice("issue-age", "attained-age"), AS_FOUND),
  ],
  history: [
    valuesAre("prices", "returns", "log-returns", "growth-factors", "rates"),
    periodsPerYear,
    field("dateOrder", "Dates are", choice("day-first", "month-first"), AS_FOUND),
  ],
  scenarios: [
    valuesAre("prices", "returns", "log-returns", "growth-factors"),
    periodsPerYear,
    field("scenariosIn", "Scenarios are in", choice("rows", "columns"), AS_FOUND),
  ],
  tariff: [field("per", "Per sum assured of", number, AS_FOUND)],
};

export function Understood({ of, more }: { of: Schema<"FileUnderstanding">; more?: Record<string, ReactNode> }) {
  return (
    <Card title="How it was read">
      <Facts
        facts={{
          ...more,
          Unit: words(of.unit),
          "Decimal mark": words(of.decimalMark),
          Sheet: of.sheet,
          Lines: `${of.firstLine} to ${of.lastLine}`,
          "Row labels in": of.keyColumn,
          "Values in": of.columns.slice(0, 6).join(", ") + (of.columns.length > 6 ? "…" : ""),
          "Not read": of.otherColumns.join(", "),
        }}
      />
    </Card>
  );
}

function Paste({ onFile }: { onFile(file: File): void }) {
  const id = useId();
  const [pasted, setPasted] = useState("");
  return (
    <div className="field">
      <label htmlFor={id}>Or paste from a spreadsheet</label>
      <textarea
        id={id}
        rows={3}
        wrap="off"
        value={pasted}
        onChange={({ target: { value } }) => {
          setPasted(value);
          onFile(new File([value], "Pasted text"));
        }}
      />
    </div>
  );
}

/** The server's questions name a correction as the API does, and here it has a label. */
function asked(error: Error | null, specs: FieldSpec[]): Error | null {
  if (!(error instanceof Refusal)) {
    return error;
  }
  const labelOf = (name: string) => specs.find(({ path }) => path === name)?.label;
  const problems = error.problems.map(({ field, message }) => {
    const labelled = message.replace(/\b([Ss]et) (\w+)/g, (found, set, name) =>
      labelOf(name) ? `${set} '${labelOf(name)}'` : found,
    );
    const needsPlace = labelOf(field) && labelled === message;
    return { field: "", message: needsPlace ? `${labelOf(field)}: ${message}` : sentence(labelled) };
  });
  return new Refusal(error.message, error.status, problems);
}

interface Props<Preview> {
  upload: Upload<Preview>;
  /** The corrections for its kind of file. */
  fields?: FieldSpec[];
  /** Above the file, in its column. */
  before?: ReactNode;
  children(preview: Preview): ReactNode;
}

/** A file and its corrections at the side, and beside them what was understood. */
export function FileReading<Preview extends { warnings: string[] }>({
  upload,
  fields = [],
  before,
  children,
}: Props<Preview>) {
  const { file, preview } = upload;
  const specs = [...fields, ...EVERY_FILE];
  const marks = problemsOf(preview.error).map(({ field }) => ({ field, message: "Check this" }));
  return (
    <div className="with-side">
      <div className="stack">
        {before}
        <FileDrop label={file?.name ?? "Drop a file here"} hint="CSV, TSV, xlsx, xls or XTbML" onFile={upload.choose} />
        <Paste onFile={upload.choose} />
        {file && (
          <Card title="Corrections" note="Name a column by its heading or its letter.">
            <Form value={upload.corrections} onChange={upload.correct} problems={marks} currency="">
              <Fields specs={specs} />
            </Form>
          </Card>
        )}
      </div>
      <div className="stack">
        {file ? (
          <Loaded of={{ ...preview, error: asked(preview.error, specs) }}>
            {(found) => (
              <>
                <Warnings warnings={found.warnings} />
                {children(found)}
              </>
            )}
          </Loaded>
        ) : (
          <p className="empty">What is in the file will be drawn here, for you to check before anything is kept.</p>
        )}
      </div>
    </div>
  );
}
