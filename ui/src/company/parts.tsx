import { useContext } from "react";
import { ExplainContext, type Explained } from "../components/explain";
import { Card } from "../components/Layout";
import { allWorded, type Message } from "../format/messages";
import { t } from "../language/t";

/** A figure in a table, which a stored run explains on a click. */
export function Explainable({ text, isStop, ...number }: Explained & { text: string; isStop: boolean }) {
  const explain = useContext(ExplainContext);
  return explain ? (
    <button type="button" className="explainable" tabIndex={isStop ? 0 : -1} onClick={() => explain(number)}>
      {text}
    </button>
  ) : (
    text
  );
}

export function Assumed({ notes, codedNotes }: { notes: string[]; codedNotes?: Message[] }) {
  return (
    <Card title={t("What these figures rest on")}>
      {allWorded(notes, codedNotes).map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
    </Card>
  );
}
