import { createContext, useContext } from "react";
import type { Definition, VersionId } from "../api/catalog";
import type { Schema } from "../api/client";
import { useFormulaValues } from "../api/formulas";
import { DataTable } from "../components/DataTable";
import { Loaded } from "../components/States";
import type { Column } from "../components/table";
import { money, PERCENT, WHOLE } from "../format/numbers";
import { basisName } from "../format/words";
import { t } from "../language/t";

/** The policy that formulas are tried on. `stored` is the version on the screen, while it has no unsaved edits. */
export interface Sample {
  policy?: Schema<"Policy">;
  stored?: VersionId;
}

export const SampleContext = createContext<Sample>({});

interface Place {
  definition: Definition;
  row: string;
  field: string;
}

type Year = Schema<"FormulaValuesYear">;

function ByYear({ values, row, field, definition }: Place & { values: Schema<"FormulaValues"> }) {
  const { fires, basis, years } = values;
  if (!fires || values.unit === "flag") {
    return (
      <p>{fires ? t("This row applies to the sample policy.") : t("This row does not apply to the sample policy.")}</p>
    );
  }
  const unit = values.unit === "rate" ? PERCENT : money(definition.currency);
  const figures: Column<Year>[] = years.some(({ first, last }) => first !== last)
    ? [
        { label: t("First month"), unit, value: ({ first }) => first },
        { label: t("Last month"), unit, value: ({ last }) => last },
      ]
    : [{ label: t("Value"), unit, value: ({ last }) => last }];
  const notes = [
    basis
      ? t("For the sample policy, in the {basis}'s expected scenario.", { basis: basisName(basis) })
      : t("For the sample policy."),
    definition.step === "monthly" && (row.startsWith("charges") || field === "charge") && t("A month takes a twelfth."),
    years.some(({ first, last }) => Math.min(first, last) < 0) &&
      !row.includes("expenses") &&
      t("A value below 0 counts as 0."),
  ];
  return (
    <>
      <DataTable
        title={t("Values by year")}
        tall
        rows={years}
        columns={[
          { label: t("Year"), unit: WHOLE, value: ({ year }) => year },
          { label: t("Age"), unit: WHOLE, value: ({ attainedAge }) => attainedAge },
          ...figures,
        ]}
        empty={t("No year uses this formula.")}
      />
      <p className="note">{notes.filter(Boolean).join(" ")}</p>
    </>
  );
}

/** What the server's calculation gets from a row's formula. */
export function FormulaValues({ definition, row, field }: Place) {
  const { policy, stored } = useContext(SampleContext);
  const subject = stored ? { product: stored.code, version: stored.version } : { definition };
  const trial = useFormulaValues(policy && { ...subject, row, field, policy });
  return (
    policy && (
      <Loaded of={trial}>
        {({ values }) => values && <ByYear values={values} row={row} field={field} definition={definition} />}
      </Loaded>
    )
  );
}
