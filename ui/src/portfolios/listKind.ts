import type { Schema } from "../api/client";
import { choice, flag, named, options } from "../forms/codecs";
import { field } from "../forms/Form";
import { t } from "../language/t";
import { FREQUENCY, SEX } from "../policy/fields";
import { DATE_ORDER, type FileKind, SCALE } from "../uploads/kinds";

type Period = NonNullable<Schema<"ColumnMeaning">["period"]>;

const PERIOD = field(
  "period",
  t("Each is for"),
  choice<Period>("year", "half-year", "quarter", "month", "instalment"),
  {
    blank: t("A year"),
  },
);
const DURATION_UNITS = options([
  { value: 1, label: t("Months") },
  { value: 12, label: t("Years") },
]);
const STATUSES = choice<Schema<"PolicyStatus">>("active", "death", "lapse", "surrender", "maturity");

/** What the upload screen offers for a policy list, given the codes of the stored products. */
export function listKind(products: string[]): FileKind {
  return {
    name: "policies",
    fields: [DATE_ORDER],
    anyKey: true,
    records: true,
    meanings: [
      { value: "id", label: t("Policy number") },
      { value: "product", label: t("Product"), values: named(products) },
      { value: "version", label: t("Version") },
      { value: "count", label: t("Count of like policies") },
      { value: "age", label: t("Age at issue") },
      { value: "dateOfBirth", label: t("Date of birth") },
      { value: "sex", label: t("Sex"), values: SEX },
      { value: "smoker", label: t("Smoker"), values: flag },
      { value: "sumAssured", label: t("Sum assured"), fields: [SCALE] },
      { value: "premium", label: t("Premium"), fields: [SCALE, PERIOD] },
      { value: "topUp", label: t("Top-up"), fields: [SCALE, PERIOD] },
      { value: "frequency", label: t("Frequency"), values: FREQUENCY },
      { value: "term", label: t("Term") },
      { value: "premiumTerm", label: t("Premium term") },
      { value: "issueDate", label: t("Issue date") },
      {
        value: "durationMonths",
        label: t("Duration"),
        fields: [field("scale", t("Counted in"), DURATION_UNITS, { blank: t("Months") })],
      },
      { value: "status", label: t("Status"), values: STATUSES },
      { value: "exitDate", label: t("Exit date") },
      { value: "fund", label: t("Fund"), fields: [SCALE] },
      { value: "secondLife.age", label: t("Second life's age") },
      { value: "secondLife.dateOfBirth", label: t("Second life's date of birth") },
      { value: "secondLife.sex", label: t("Second life's sex"), values: SEX },
      { value: "secondLife.smoker", label: t("Second life smokes"), values: flag },
      { value: "payor.age", label: t("Payor's age at issue") },
      { value: "payor.dateOfBirth", label: t("Payor's date of birth") },
      { value: "payor.sex", label: t("Payor's sex"), values: SEX },
      { value: "payor.smoker", label: t("Payor smokes"), values: flag },
      { value: "state", label: t("State, of those of its product") },
      { value: "label", label: t("Label"), many: true },
    ],
  };
}
