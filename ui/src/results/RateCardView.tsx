import type { Calculated } from "../api/calculations";
import { SeriesChart } from "../charts/SeriesChart";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { whyNone } from "../format/messages";
import { money, WHOLE } from "../format/numbers";
import { words } from "../format/words";
import { t } from "../language/t";
import { Warnings } from "./Projection";
import { spanOf } from "./sentences";

export function RateCardView({ request, result: { cells, currency } }: Calculated<"rate-card">) {
  const unit = money(currency);
  // The plan's own term may run to an age, and so differ in every row.
  const nameOf = ({ sex, term }: (typeof cells)[number]) =>
    `${words(sex)}${request.terms ? `, ${t("{term} years", { term })}` : ""}`;
  const ages = [...new Set(cells.map(({ age }) => age))];
  const names = [...new Set(cells.map(nameOf))];
  const byPlace = new Map(cells.map((cell) => [`${nameOf(cell)} ${cell.age}`, cell]));
  const cellAt = (name: string, age: number) => byPlace.get(`${name} ${age}`);
  const premiums = cells.flatMap(({ chargedPremium }) => chargedPremium ?? []);
  const reasons = cells.map(whyNone).filter(Boolean);
  return (
    <>
      <Headline
        sentence={
          premiums.length > 0
            ? t("The premium is {premiums}, over {count, plural, one {# policy} other {# policies}}.", {
                premiums: spanOf(premiums, unit),
                count: premiums.length,
              })
            : t("None of these policies can be priced.")
        }
      />
      <Warnings warnings={[...new Set(reasons)].slice(0, 5)} />
      <TableCard
        title={t("Rate card")}
        tall
        rows={ages}
        columns={[
          { label: t("Age"), unit: WHOLE, value: (age) => age },
          ...names.map((name) => ({
            label: name,
            unit,
            value: (age: number) => {
              const cell = cellAt(name, age);
              return cell?.chargedPremium ?? (cell?.declined ? t("Declined") : t("No premium"));
            },
          })),
        ]}
      />
      <SeriesChart
        title={t("Premium by age")}
        xLabel={t("Age")}
        x={ages}
        unit={unit}
        series={names.map((name) => ({ name, values: ages.map((age) => cellAt(name, age)?.chargedPremium) }))}
      />
    </>
  );
}
