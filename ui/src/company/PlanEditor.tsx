import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { Card } from "../components/Layout";
import { amount, number, text, whole } from "../forms/codecs";
import { field, useForm } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { t } from "../language/t";
import { MORE_FIELDS, mainFields } from "../policy/fields";
import { useSetAttributes } from "../sets/attributes";

type Planned = Schema<"PlannedSales">;

/** A cell that is emptied stays in its list, for the server to object to. */
const SOLD = {
  ...number,
  format: (value: unknown) => (typeof value === "number" ? number.format(value) : ""),
  width: 6,
};

const LAUNCH_COSTS = {
  title: t("Launch costs"),
  columns: [
    field("name", t("Name"), text),
    field("amount", t("Amount"), amount),
    field("year", t("Year"), whole, { blank: "1" }),
  ],
};

/** The sales and the launch costs of the business plan that the form around it holds. */
export function PlanEditor({ definition }: { definition: Definition }) {
  const form = useForm();
  const withSets = useSetAttributes(definition);
  const first = form.get(["firstYear"]);
  const sold = Array.from({ length: Number(form.get(["years"]) ?? 0) }, (_, year) =>
    field(
      `sales.\\${year}`,
      typeof first === "number"
        ? t("Sold in {year}", { year: first + year })
        : t("Sold in year {year}", { year: year + 1 }),
      SOLD,
    ),
  );
  const ofPolicy = [...mainFields(withSets), ...MORE_FIELDS.map((spec) => ({ ...spec, optional: true }))];
  const sales = {
    title: t("Planned sales"),
    newRow: (form.get(["mix"]) as Planned[] | undefined)?.at(-1),
    columns: [
      field("name", t("Name"), text, { optional: true }),
      ...sold,
      ...ofPolicy.map((each) => ({ ...each, path: `policy.${each.path}` })),
    ],
  };
  return (
    <Card>
      <Grid path={["mix"]} spec={sales} keepEmpty />
      <Grid path={["launchCosts"]} spec={LAUNCH_COSTS} />
    </Card>
  );
}
