import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { TableCard } from "../components/DataTable";
import { PERCENT, percent, type Unit, WHOLE } from "../format/numbers";
import { t } from "../language/t";

/** What a unit-linked policy does for the customer who keeps it. */
export function CustomerView({
  customer,
  age,
  unit,
}: {
  customer: Schema<"CustomerOutcomes">;
  age: number;
  unit: Unit;
}) {
  const { illustration, premiumsPaid, breakEvenYear } = customer;
  const paid = t("Premiums paid");

  const runOuts = illustration
    .filter(({ fundRunsOutAtAge }) => typeof fundRunsOutAtAge === "number")
    .map((each) =>
      t("The fund runs out at age {age} at {rate}.", { age: each.fundRunsOutAtAge, rate: percent(each.fundReturn) }),
    );
  const breakEven = breakEvenYear
    ? t("On the profit basis the customer breaks even in year {breakEvenYear}.", { breakEvenYear })
    : t("On the profit basis the customer never gets the premiums back by surrendering.");
  return (
    <>
      <div className="columns">
        <SeriesChart
          title={t("What the customer gets on surrender")}
          xLabel={t("Year")}
          unit={unit}
          note={[breakEven, ...runOuts].join(" ")}
          series={[
            ...illustration.map((each) => ({
              name: t("Fund return at {rate}", { rate: percent(each.fundReturn) }),
              values: each.surrenderValues,
            })),
            { name: paid, values: premiumsPaid, as: "dashed", colour: COLOURS.earlier },
          ]}
        />
        <TableCard
          title={t("Reduction in yield")}
          note={t("The yearly return on the premiums, to a customer who leaves after that year.")}
          rows={customer.reductionInYield}
          columns={[
            { label: t("Year"), unit: WHOLE, value: (row) => row.year },
            { label: t("Before charges"), unit: PERCENT, value: (row) => row.gross },
            { label: t("After charges"), unit: PERCENT, value: (row) => row.net },
            { label: t("Reduction"), unit: PERCENT, value: (row) => row.reduction },
          ]}
        />
      </div>
      <TableCard
        title={t("The customer's values")}
        note={t(
          "For the designer, on the profit basis. The illustration to give a customer is a PDF: see Documents on the version's Review page.",
        )}
        tall
        rows={[...premiumsPaid.keys()].slice(1)}
        columns={[
          { label: t("Year"), unit: WHOLE, value: (year) => year },
          { label: t("Age"), unit: WHOLE, value: (year) => age + year },
          { label: paid, unit, value: (year) => premiumsPaid[year] },
          ...illustration.flatMap((each) => [
            {
              label: t("Surrender at {rate}", { rate: percent(each.fundReturn) }),
              unit,
              value: (year: number) => each.surrenderValues[year],
            },
            {
              label: t("Death at {rate}", { rate: percent(each.fundReturn) }),
              unit,
              value: (year: number) => each.deathBenefits[year],
            },
          ]),
        ]}
      />
    </>
  );
}
