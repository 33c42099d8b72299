import type { Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Card, Facts, Notice } from "../components/Layout";
import type { Column } from "../components/table";
import { problemLine, worded } from "../format/messages";
import { COUNT, exact, MISSING, NUMBER, signed, significant } from "../format/numbers";
import { phrase, place, words } from "../format/words";
import { t } from "../language/t";

type Difference = Schema<"ReplayDifference">;

/** Enough digits for an amount in trillions. A figure that was not reproduced is shown with all that it has. */
const rounded = (value: number) => significant(value, Math.abs(value) < 1000 ? 6 : 13);

function valueColumn<Row>(label: string, of: (row: Row) => unknown, write: (value: number) => string): Column<Row> {
  const value = (row: Row) => {
    const found = of(row);
    return typeof found === "number" || typeof found === "string" ? found : JSON.stringify(found);
  };
  const render = (row: Row) => {
    const found = value(row);
    return typeof found === "number" ? write(found) : (found ?? MISSING);
  };
  return { label, unit: NUMBER, value, render };
}

/** The field, its two values under these labels, and the change. */
export function differenceColumns<Row>(
  [before, after]: [string, string],
  of: (row: Row) => Difference | undefined,
  write = rounded,
): Column<Row>[] {
  return [
    {
      label: t("Field"),
      value: (row) => of(row)?.field,
      render: (row) => {
        const field = of(row)?.field;
        return <span title={field}>{field ? place(field.replace(/^result\./, "")) : MISSING}</span>;
      },
    },
    valueColumn(before, (row) => of(row)?.stored, write),
    valueColumn(after, (row) => of(row)?.replayed, write),
    valueColumn(
      t("Difference"),
      (row) => of(row)?.amount,
      (amount) => signed(amount, write),
    ),
  ];
}

interface Found {
  errors?: Schema<"Problem">[];
  differenceCount: number;
  differences: Difference[];
}

function Effect(props: { title: string; found: Found; labels: [string, string]; write?: (value: number) => string }) {
  const { errors = [], differenceCount, differences } = props.found;
  return (
    <>
      {errors.map((error) => (
        <p key={problemLine(error)}>{problemLine(error)}</p>
      ))}
      {differences.length > 0 && (
        <DataTable
          title={props.title}
          rows={differences}
          columns={differenceColumns<Difference>(props.labels, (each) => each, props.write)}
          tall
        />
      )}
      {differenceCount > differences.length && (
        <p className="note">
          {t("These are {count} of {differenceCount} values that differ.", {
            count: differences.length,
            differenceCount: COUNT.text(differenceCount),
          })}
        </p>
      )}
    </>
  );
}

function todaysAnswer({ today, engineVersion }: Schema<"Replay">): string {
  if (!today) {
    return t("Not compared");
  }
  return t(
    "Version {engineVersion} {answer, select, refusal {refuses the request} same {gives the same figures} other {gives other figures}}",
    { engineVersion, answer: today.errors ? "refusal" : today.differs ? "different" : "same" },
  );
}

/** Whether a run is authentic, whether it is reproduced, and apart from both what today's engine makes of it. */
export function ReplayOutcome({ replay }: { replay: Schema<"Replay"> }) {
  const { identical, authentic, reproduced, today } = replay;
  return (
    <>
      <Notice tone={identical ? "good" : "bad"}>
        <p>
          <strong>{identical ? t("Identical.") : t("Not identical.")}</strong>{" "}
          {!reproduced && worded(replay.message, replay.codedMessage)}
        </p>
        <Facts
          facts={{
            [t("Authentic")]: authentic ? t("Yes, it is what the ledger signed") : t("No"),
            [t("Reproduced")]: reproduced
              ? t("Yes, bit for bit as engine version {storedEngineVersion} gave it", {
                  storedEngineVersion: replay.storedEngineVersion,
                })
              : t("No"),
            [t("Today's engine")]: todaysAnswer(replay),
          }}
        />
        <Effect
          title={t("The largest differences")}
          found={replay}
          labels={[t("Stored"), t("Replayed")]}
          write={exact}
        />
      </Notice>
      {today?.differs && (
        <Card
          title={t("Moved by {count, plural, one {# later correction} other {# later corrections}}", {
            count: today.corrections.length,
          })}
          note={t("The stored run stays as it is. To store today's figures, run its request again.")}
        >
          <div className="stack">
            {today.corrections.map((cause) => (
              <div key={cause.name} className="stack">
                <p>
                  <strong>{words(cause.name)}.</strong> {phrase(cause.change)}
                </p>
                {today.corrections.length > 1 && (
                  <Effect title={words(cause.name)} found={cause} labels={[t("Before"), t("After")]} />
                )}
              </div>
            ))}
            {today.corrections.length > 1 && <strong>{t("All together")}</strong>}
            <Effect title={t("Today's figures")} found={today} labels={[t("Stored"), t("Today")]} />
          </div>
        </Card>
      )}
    </>
  );
}
