import { useState } from "react";
import { useNavigate } from "react-router";
import type { Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { useChange } from "../api/useChange";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { FileDrop } from "../components/FileDrop";
import { Card } from "../components/Layout";
import { Loading } from "../components/States";
import { choice, text } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { postFile } from "../uploads/useUpload";
import { listAddress } from "./addresses";
import { RowsFailure } from "./BadRows";

const AS_FOUND = { blank: "As found" };

const FIELDS = [
  field("name", "Name", text, { blank: "The file's name", wide: true }),
  field("decimalMark", "Decimal mark", choice("point", "comma"), AS_FOUND),
  field("dateOrder", "Dates are", choice("day-first", "month-first"), AS_FOUND),
  field("sheet", "Sheet", text, AS_FOUND),
  field("encoding", "Encoding", text, AS_FOUND),
];

const HEADINGS = {
  "The life": "issue age, sex, smoker",
  "The policy": "id, product, version, sum assured, premium, top up, frequency, term, premium term",
  "Like policies in one row": "count",
  "Already in force": "duration months or issue date, fund",
  "Still to be sold": "duration months, as a negative number",
};

export function UploadDialog({ onClose }: { onClose(): void }) {
  const navigate = useNavigate();
  const [file, setFile] = useState<File>();
  const [fields, setFields] = useState({});
  const upload = useChange(
    (badRows: Schema<"BadRows">) =>
      postFile<Schema<"PolicyListSummary">>("/api/v1/policy-lists", file as File, { ...fields, badRows }),
    (list) => navigate(listAddress(list.id)),
  );
  const choose = (chosen: File) => {
    setFile(chosen);
    upload.reset();
  };
  return (
    <Dialog title="Upload a policy list" onClose={onClose} wide>
      <div className="with-side">
        <form
          className="stack"
          inert={upload.isPending}
          onSubmit={(event) => {
            event.preventDefault();
            upload.mutate("stop");
          }}
        >
          <FileDrop label={file?.name ?? "Drop a file here"} hint="CSV, TSV, xlsx or xls" onFile={choose} />
          <Form value={fields} onChange={setFields} problems={problemsOf(upload.error)} currency="">
            <Fields specs={FIELDS} />
          </Form>
          <button type="submit" className="primary" disabled={!file || upload.isPending}>
            Check and store
          </button>
        </form>
        <div className="stack">
          {upload.isPending && <Loading />}
          <RowsFailure
            error={upload.error}
            busy={upload.isPending}
            onSkip={() => upload.mutate("skip")}
            onStop={onClose}
          />
          {upload.isIdle && (
            <Card
              title="Headings that are understood"
              note="Give those that the product needs, in English or Indonesian. Any other column is kept, to group by."
            >
              <DataTable
                title="Headings"
                rows={Object.entries(HEADINGS)}
                columns={[
                  { label: "For", value: ([purpose]) => purpose },
                  { label: "Headings", value: ([, headings]) => headings },
                ]}
              />
            </Card>
          )}
        </div>
      </div>
    </Dialog>
  );
}
