import { useNavigate } from "react-router";
import { codesOf, useProducts } from "../api/catalog";
import type { Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { useKept } from "../components/kept";
import { Card, Facts, Notice } from "../components/Layout";
import type { Column } from "../components/table";
import { say } from "../format/messages";
import { COUNT, exact } from "../format/numbers";
import { day, words } from "../format/words";
import { text } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { type ColumnMeaning, columnsOf, withMeaning } from "../uploads/columns";
import { FileReading } from "../uploads/FileReading";
import type { FileKind } from "../uploads/kinds";
import { type Mapping, postFile, type Upload, useUpload } from "../uploads/useUpload";
import { listAddress } from "./addresses";
import { RejectedRows, RowsFailure } from "./BadRows";
import { columnLabel } from "./columns";
import { listKind } from "./listKind";

type Preview = Schema<"PolicyListPreview">;

interface Props {
  upload: Upload<Preview>;
  preview: Preview;
}

const ADDRESS = "/api/v1/policy-lists";
const AMOUNTS = ["count", "sumAssured", "premium", "topUp", "fund"];

const ANSWERS: Record<Preview["questions"][number]["about"], [string, Partial<ColumnMeaning>][]> = {
  meaning: [
    [t("It is only a label"), { is: "label" }],
    [t("Do not read it"), { is: "ignored" }],
  ],
  period: [
    [t("It is for a year"), { period: "year" }],
    [t("It is one instalment"), { period: "instalment" }],
  ],
};

function Questions({ upload, preview, kind }: Props & { kind: FileKind }) {
  const { sheet, corrections, correct } = upload;
  const columns = sheet.data ? columnsOf(sheet.data, corrections, [preview.understood]) : [];
  const reply = (letter: string, answer: Partial<ColumnMeaning>) => {
    const column = columns.find((each) => each.letter === letter);
    if (column) {
      correct(withMeaning(corrections, kind, columns, column, { ...column.said, ...answer }));
    }
  };
  return preview.questions.map(({ column, about, question }) => (
    <Notice key={column} tone="warn">
      <p>{say(question)}</p>
      <div className="actions">
        {ANSWERS[about].map(([label, answer]) => (
          <button key={label} type="button" onClick={() => reply(column, answer)}>
            {label}
          </button>
        ))}
      </div>
    </Notice>
  ));
}

/** A stored cell in the reader's words. A date names its month, so that a day which was read as a month shows. */
function readable(column: string, cell: string | undefined) {
  if (cell && AMOUNTS.includes(column)) {
    return exact(Number(cell));
  }
  if (cell && /(^|\.)(dateOfBirth|issueDate|exitDate)$/.test(column) && /^\d{4}-\d\d-\d\d$/.test(cell)) {
    return <span className="unbroken">{day(cell)}</span>;
  }
  return cell && /(^|\.)(sex|status)$/.test(column) ? words(cell) : cell;
}

function Policies({ preview: { columns, sample, complete, rows, ended, sumAssured, premium } }: { preview: Preview }) {
  const shown = columns.map(
    (name, place): Column<string[]> => ({
      label: columnLabel(name),
      value: (row) => row[place],
      render: (row) => readable(name, row[place]),
    }),
  );
  const title = t("As it will be stored");
  const note = complete
    ? t("The totals are of the policies in force.")
    : t("These figures are of the file's first rows only.");
  return (
    <Card title={title} note={`${note} ${t("Amounts are in full, and premiums are for a year.")}`}>
      <Facts
        facts={{
          [t("Good rows")]: COUNT.text(rows),
          [t("Of which ended")]: ended > 0 ? COUNT.text(ended) : undefined,
          [t("Sum assured")]: sumAssured > 0 ? COUNT.text(sumAssured) : undefined,
          [t("Yearly premium")]: premium > 0 ? COUNT.text(premium) : undefined,
        }}
      />
      <DataTable title={title} columns={shown} rows={sample} tall />
    </Card>
  );
}

function Store({ upload, preview: { rejected, questions, complete } }: Props) {
  const navigate = useNavigate();
  const [name, setName] = useKept<string>("name of the list");
  const store = useChange(
    (badRows: Schema<"BadRows">) =>
      postFile<Schema<"PolicyListSummary">>(ADDRESS, upload.file as File, { ...upload.corrections, name, badRows }),
    (list) => navigate(listAddress(list.id)),
  );
  // Only what has been seen may be stored, so the bad rows of a long file's end are listed before they are skipped.
  const skips = rejected > 0 && complete;
  const waits = store.isPending || upload.preview.busy || questions.length > 0;
  return (
    <>
      <Card title={t("Store it")} note={questions.length > 0 && t("Answer the questions above first.")}>
        <div className="stack">
          <Labelled
            label={t("Name")}
            codec={text}
            blank={upload.file?.name}
            value={name}
            onChange={(typed) => setName(typed as string | undefined)}
          />
          <div className="actions end">
            <button
              type="button"
              className="primary"
              disabled={waits}
              onClick={() => store.mutate(skips ? "skip" : "stop")}
            >
              {store.isPending
                ? t("Working…")
                : skips
                  ? t("Store without {rejected, plural, one {# row} other {# rows}}", { rejected })
                  : t("Store")}
            </button>
          </div>
        </div>
      </Card>
      <RowsFailure error={store.error} busy={waits} onSkip={() => store.mutate("skip")} />
    </>
  );
}

/** `mapping` is what each file starts with. */
export function UploadDialog({ mapping, onClose }: { mapping?: Mapping; onClose(): void }) {
  const upload = useUpload<Preview>(`${ADDRESS}/preview`, mapping);
  const kind = listKind(codesOf(useProducts().data));
  const help = (
    <p className="empty">
      {t(
        "Send the policies as your system exports them, one to a row, with an age at issue or a date of birth. The sheet will be shown here, for you to say what any column is before anything is kept.",
      )}
    </p>
  );
  return (
    <Dialog title={t("Upload a policy list")} onClose={onClose} wide>
      <FileReading upload={upload} kind={kind} understood={(preview) => [preview.understood]} help={help}>
        {(preview) => (
          <>
            <Questions upload={upload} preview={preview} kind={kind} />
            {preview.rejected > 0 && <RejectedRows first={preview.rejections} count={preview.rejected} />}
            {preview.rows > 0 && (
              <>
                <Policies preview={preview} />
                <Store upload={upload} preview={preview} />
              </>
            )}
          </>
        )}
      </FileReading>
    </Dialog>
  );
}
