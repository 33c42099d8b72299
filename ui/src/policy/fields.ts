import type { Definition } from "../api/catalog";
import { ownWords } from "../format/words";
import { amount, choice, date, few, flag, options, rate, show, whole, years } from "../forms/codecs";
import { attributeCodec } from "../forms/conditions";
import { type FieldSpec, field } from "../forms/Form";
import type { GridSpec } from "../forms/Grid";
import { t } from "../language/t";

export const SEX = choice("male", "female");

export const FREQUENCY = options([
  { value: 1, label: t("Yearly") },
  { value: 2, label: t("Half-yearly") },
  { value: 4, label: t("Quarterly") },
  { value: 12, label: t("Monthly") },
]);

export const coversPayor = ({ riders = [] }: Definition) => riders.some(({ life }) => life === "payor");

/** What nearly every calculation needs to know of a policy. A payor who is not needed stays in view, to be cleared. */
export function mainFields(definition: Definition, hasPayor = false): FieldSpec[] {
  const isJoint = (definition.lives ?? "single") !== "single";
  return [
    field("age", t("Age"), whole),
    field("sex", t("Sex"), SEX, { blank: t("Not given") }),
    field("sumAssured", t("Sum assured"), amount),
    field("premium", t("Yearly premium"), amount, { blank: definition.kind === "traditional" ? t("Calculated") : "" }),
    field("topUp", t("Yearly top-up"), amount, { only: "unit-linked", blank: t("None") }),
    field("smoker", t("Smoker"), flag, { blank: t("No") }),
    ...(definition.attributes ?? [])
      .filter(({ name }) => name)
      .map((each) =>
        field(`attributes.${each.name}`, ownWords(each.name), attributeCodec(each), {
          blank: show(attributeCodec(each), each.byDefault),
        }),
      ),
    ...(isJoint
      ? [
          field("secondLife.age", t("Second life's age"), whole),
          field("secondLife.sex", t("Second life's sex"), SEX, { blank: t("Not given") }),
          field("secondLife.smoker", t("Second life smokes"), flag, { blank: t("No") }),
        ]
      : []),
    ...(hasPayor || coversPayor(definition)
      ? [
          field("payor.age", t("Payor's age"), whole),
          field("payor.sex", t("Payor's sex"), SEX, { blank: t("Not given") }),
          field("payor.smoker", t("Payor smokes"), flag, { blank: t("No") }),
        ]
      : []),
  ];
}

export const MORE_FIELDS: FieldSpec[] = [
  field("frequency", t("Paid"), FREQUENCY, { blank: t("Yearly") }),
  field("issueDate", t("Issue date"), date),
  field("term", t("Term"), whole, { blank: t("The plan's") }),
  field("premiumTerm", t("Premium term"), whole, { blank: t("The plan's") }),
  field("premiumHolidays", t("Premium holidays"), few(years), { only: "unit-linked", blank: t("None") }),
];

/** A fund's name may hold a dot, which a field's path would take for a step. */
export function fundShares({ funds = [] }: Definition): FieldSpec[] {
  return funds
    .filter(({ name }) => name)
    .map(({ name, share }) =>
      field(`funds.${name.replaceAll(".", "\\.")}`, t("Share in {name}", { name }), rate, { blank: show(rate, share) }),
    );
}

export function movements(title: string): GridSpec {
  return {
    title,
    only: "unit-linked",
    columns: [field("years", t("Years"), years), field("amount", t("Amount"), amount)],
  };
}
