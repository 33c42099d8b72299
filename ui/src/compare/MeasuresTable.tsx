import type { Schema } from "../api/client";
import { TableCard } from "../components/DataTable";
import { Change } from "../components/Figures";
import type { Column } from "../components/table";
import { allWorded } from "../format/messages";
import { inFull, MISSING, money, NUMBER, PERCENT, type Unit, WHOLE } from "../format/numbers";
import { t } from "../language/t";
import { labelText, MEASURES } from "../results/measures";
import { VALUE_MEASURES } from "../results/ValueView";

type Version = Schema<"SideBySideResultColumn">;

interface Line {
  label: string;
  unit: Unit;
  of(version: Version): number | null | undefined;
  better?: "higher" | "lower";
}

const CUSTOMER_YEAR = 10;

const hasTaxOrCapital = (versions: Version[]) => versions.some(({ vnb, npv }) => vnb !== npv);

/** Without tax or capital, all but the strain repeat the measures of profit. */
function valueLines(unit: Unit, versions: Version[]): Line[] {
  return VALUE_MEASURES.filter((name) => hasTaxOrCapital(versions) || name === "strain").map((name) => {
    const { label, isShare, better } = MEASURES[name];
    return { label, unit: isShare ? PERCENT : unit, of: (version) => version[name], better };
  });
}

function linesOf(unit: Unit, versions: Version[]): Line[] {
  const sole = (version: Version) => (version.policies.length === 1 ? version.policies[0] : undefined);
  return [
    { label: t("Yearly premium"), unit, of: (version) => version.premium },
    { label: "NPV", unit, of: (version) => version.npv, better: "higher" },
    { label: t("Margin"), unit: PERCENT, of: (version) => version.margin, better: "higher" },
    // Of several roots, none is the one to compare.
    { label: "IRR", unit: PERCENT, of: ({ irrs }) => (irrs?.length === 1 ? irrs[0] : undefined), better: "higher" },
    ...valueLines(unit, versions),
    { label: t("Payback year"), unit: WHOLE, of: (version) => sole(version)?.paybackYear, better: "lower" },
    { label: t("Mean NPV"), unit, of: (version) => version.distribution?.mean, better: "higher" },
    { label: t("Mean of the worst 5%"), unit, of: (version) => version.distribution?.cte95, better: "higher" },
    {
      label: hasTaxOrCapital(versions) ? t("Chance of a negative NPV") : t("Chance of loss"),
      unit: PERCENT,
      of: (version) => version.distribution?.lossProbability,
      better: "lower",
    },
    { label: t("Mean value of new business"), unit, of: (version) => version.vnbDistribution?.mean, better: "higher" },
    { label: t("Mean of its worst 5%"), unit, of: (version) => version.vnbDistribution?.cte95, better: "higher" },
    { label: t("Sales declined"), unit: PERCENT, of: (version) => version.declinedShare || undefined, better: "lower" },
    { label: t("Sales that another version loses"), unit: PERCENT, of: (version) => version.apart?.share },
    { label: t("Their yearly premium"), unit, of: (version) => version.apart?.premium },
    { label: t("Their NPV"), unit, of: (version) => version.apart?.npv },
    {
      label: t("Surrender value, year {year}", { year: CUSTOMER_YEAR }),
      unit,
      of: (version) => version.surrenderValues?.[CUSTOMER_YEAR],
      better: "higher",
    },
    {
      label: t("Customer's break-even year"),
      unit: WHOLE,
      of: (version) => sole(version)?.customer?.breakEvenYear,
      better: "lower",
    },
    {
      label: t("Age when the fund runs out"),
      unit: WHOLE,
      of: (version) => sole(version)?.customer?.fundRunsOutAtAge,
      better: "higher",
    },
  ];
}

export function MeasuresTable({ result: { versions, currency } }: { result: Schema<"SideBySideResult"> }) {
  const difference = (line: Line) => {
    const values = versions.map(line.of);
    const [first, last] = [values[0], values.at(-1)];
    return typeof first === "number" && typeof last === "number" ? last - first : undefined;
  };
  const columns: Column<Line>[] = [
    { label: t("Measure"), value: (line) => line.label },
    ...versions.map((version) => ({
      label: labelText(version, versions),
      unit: NUMBER,
      value: (line: Line) => line.of(version),
      render(line: Line) {
        const value = line.of(version);
        return typeof value === "number" ? inFull(value, line.unit) : MISSING;
      },
    })),
    {
      label: versions.length > 2 ? t("First to last") : t("Change"),
      unit: NUMBER,
      value: difference,
      render(line) {
        const by = difference(line);
        return by === undefined ? MISSING : <Change by={by} unit={line.unit} better={line.better} />;
      },
    },
  ];
  const notes = [...new Set(versions.flatMap((version) => allWorded(version.notes, version.codedNotes)))];
  return (
    <TableCard
      title={t("Side by side")}
      columns={columns}
      rows={linesOf(money(currency), versions).filter((line) =>
        versions.some((version) => typeof line.of(version) === "number"),
      )}
      note={notes.join(" ")}
    />
  );
}
