import { type ReactNode, useId } from "react";
import type { Schema } from "../api/client";
import { mayPass } from "../api/outages";
import { type Problem, problemsOf, Refusal } from "../api/problems";
import { FileDrop } from "../components/FileDrop";
import { useKept } from "../components/kept";
import { Card, Facts } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { type Message, problemWords } from "../format/messages";
import { sentence, words } from "../format/words";
import { choice, few, text, whole } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { type FieldSpec, Form, field } from "../forms/Form";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";
import { cellsNamedIn, type Understanding } from "./columns";
import { AS_FOUND, type FileKind } from "./kinds";
import { SavedMappings } from "./SavedMappings";
import { SheetGrid } from "./SheetGrid";
import { PASTED, type Upload } from "./useUpload";

const EVERY_FILE = [
  field("headingLine", t("Headings on line"), whole, AS_FOUND),
  field("firstLine", t("Values from line"), whole, AS_FOUND),
  field("lastLine", t("Values to line"), whole, AS_FOUND),
  field("decimalMark", t("Decimal mark"), choice("point", "comma"), AS_FOUND),
];
const TEXT_FILE = [
  field("separator", t("Separator"), choice("comma", "semicolon", "tab", "bar", "spaces", "none"), AS_FOUND),
  field("encoding", t("Encoding"), text, AS_FOUND),
];
const HIDDEN_ROWS = field("hiddenRows", t("Hidden rows"), choice("read", "skip"), { blank: t("Read, and warn") });
const ACROSS = field("across", t("Headings give"), few(text), { blank: t("Such as: sex; term") });

/** Parts of a mapping that are set on the sheet itself, and have a field only once a saved mapping has set them. */
const ON_THE_SHEET = [
  field("keyColumn", t("Column of row labels"), text, AS_FOUND),
  field("columns", t("Columns of values"), few(text), AS_FOUND),
  field("sheet", t("Sheet name"), text, AS_FOUND),
];
const POINTED: Record<string, string> = {
  keyColumn: t("the column's meaning on the sheet"),
  columns: t("the columns' meanings on the sheet"),
  meanings: t("the column's details on the sheet"),
  sheet: t("the sheet"),
};

export function Understood({ of, more }: { of: Schema<"FileUnderstanding">; more?: Record<string, ReactNode> }) {
  return (
    <Card title={t("How it was read")}>
      <Facts
        facts={{
          ...more,
          [t("Unit")]: words(of.unit),
          [t("Decimal mark")]: words(of.decimalMark),
          [t("Sheet")]: of.sheet,
          [t("Lines")]: t("{from} to {to}", { from: of.firstLine, to: of.lastLine }),
          [t("Row labels in")]: of.keyColumn,
          [t("Values in")]: of.columns.slice(0, 6).join(", ") + (of.columns.length > 6 ? "…" : ""),
          [t("Not read")]: of.otherColumns.join(", "),
        }}
      />
    </Card>
  );
}

function Paste({ kind, onFile }: { kind: string; onFile(file: File): void }) {
  const id = useId();
  const [pasted, setPasted] = useKept(`pasted as ${kind}`, "");
  return (
    <div className="field">
      <label htmlFor={id}>{t("Or paste from a spreadsheet")}</label>
      <textarea
        id={id}
        rows={3}
        wrap="off"
        value={pasted}
        onChange={({ target: { value } }) => {
          setPasted(value);
          onFile(new File([value], PASTED));
        }}
      />
    </div>
  );
}

/** A message names a part of the mapping as the API does, and here that has a label. */
function labelled<Said extends Pick<Problem, "arguments">>(said: Said, specs: FieldSpec[]): Said {
  const given = Object.entries(said.arguments ?? {}).map(([name, argument]) => {
    const label = specs.find(({ path }) => path === argument.text)?.label;
    const shown = argument.type === "field" && (POINTED[argument.text] ?? (label && `'${label}'`));
    const message = argument.message && labelled(argument.message, specs);
    return [name, shown ? { type: "text", text: shown } : { ...argument, message }];
  });
  return said.arguments ? { ...said, arguments: Object.fromEntries(given) } : said;
}

function asked(error: Error | null, specs: FieldSpec[]): Error | null {
  if (!(error instanceof Refusal) || mayPass(error)) {
    return error;
  }
  const problems = error.problems.map((problem) => {
    const label = specs.find(({ path }) => path === problem.field)?.label;
    const message = problemWords(labelled(problem, specs));
    return { field: "", message: label && !message.includes(label) ? `${label}: ${message}` : sentence(message) };
  });
  return new Refusal(error.message, error.status, problems);
}

interface Answer {
  warnings: string[];
  codedWarnings?: Message[];
  /** Of a preview that answers while questions are still open. */
  problems?: Problem[];
}

interface Props<Preview> {
  upload: Upload<Preview>;
  kind: FileKind;
  /** Where a preview found its values, to mark on the sheet. */
  understood(preview: Preview): Understanding[];
  /** Above the file, in its column. */
  before?: ReactNode;
  /** In the place of the sheet, until there is a file. */
  help?: ReactNode;
  children(preview: Preview): ReactNode;
}

/** The screen for every kind of file: its mapping at the side, and beside that the sheet and what is made of it. */
export function FileReading<Preview extends Answer>({
  upload,
  kind,
  understood,
  before,
  help,
  children,
}: Props<Preview>) {
  const { file, preview, sheet, corrections, correct } = upload;
  const view = sheet.data;
  const isWorkbook = view !== undefined && view.sheets.length > 0 && !sheet.error;
  const specs = [
    ...kind.fields,
    ...EVERY_FILE,
    ...(kind.anyKey && !kind.records ? [ACROSS] : []),
    ...(isWorkbook ? [HIDDEN_ROWS] : TEXT_FILE),
    ...ON_THE_SHEET.filter(({ path }) => path in corrections && (path !== "sheet" || sheet.error)),
  ];
  const read = preview.error ? undefined : preview.data;
  const open = read?.problems?.length ? new Refusal(t("Still to settle"), 400, read.problems) : null;
  const problems = problemsOf(preview.error ?? open);
  const marks = problems.map(({ field }) => ({ field, message: t("Check this") }));
  const unread = read?.codedWarnings?.filter(({ code }) => code === "table.unread") ?? [];
  return (
    <div className="with-side file-reading">
      <div className="stack">
        {before}
        <FileDrop
          label={file?.name ?? t("Drop a file here")}
          hint={t("CSV, TSV, xlsx, xls or XTbML")}
          onFile={upload.choose}
        />
        <Paste kind={kind.name} onFile={upload.choose} />
        {file && (
          <>
            <Card title={t("Mapping")}>
              <Form value={corrections} onChange={(next) => correct(next ?? {})} problems={marks} currency="">
                <Fields specs={specs} />
              </Form>
            </Card>
            <SavedMappings kind={kind.name} mapping={corrections} onChange={correct} />
          </>
        )}
      </div>
      <div className="stack">
        {file && view && view.rows.length > 0 && !sheet.error && (
          <SheetGrid
            sheet={view}
            kind={kind}
            mapping={corrections}
            onChange={correct}
            understood={read ? understood(read).filter((each) => (each.sheet ?? view.sheet) === view.sheet) : []}
            wrong={cellsNamedIn([...problems, ...unread], view.sheet)}
          />
        )}
        {file && !preview.error && <Failure error={asked(sheet.error, specs)} />}
        {file ? (
          <Loaded of={{ ...preview, error: asked(preview.error, specs) }}>
            {(found) => (
              <>
                <Failure error={asked(open, specs)} />
                <Warnings
                  warnings={found.warnings}
                  codedWarnings={found.codedWarnings?.map((warning) => labelled(warning, specs))}
                />
                {children(found)}
              </>
            )}
          </Loaded>
        ) : (
          (help ?? (
            <p className="empty">{t("The sheet will be shown here, for you to check before anything is kept.")}</p>
          ))
        )}
      </div>
    </div>
  );
}
