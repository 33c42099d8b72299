import { useQuery } from "@tanstack/react-query";
import { answer, api, type Schema } from "../api/client";
import { useWithdrawn } from "../assumptions/withdrawals";
import { date, options } from "../forms/codecs";
import { field } from "../forms/Form";
import { t } from "../language/t";

export type List = Schema<"PolicyListSummary">;

const NEWEST = 200;

export const PERIOD = [field("from", t("From"), date), field("to", t("until|To"), date)];

/** The last day of last year, which is where a yearly study usually ends. */
export const lastYearsEnd = () => `${new Date().getFullYear() - 1}-12-31`;

/** Whether a list says when each policy was issued, and what became of it. */
export function isCensus({ columns }: List): boolean {
  return (
    columns.includes("issueDate") && columns.some((column) => column === "status" || column.startsWith("claimed."))
  );
}

/** The lists that can be studied, newest first. */
export function useCensuses() {
  const withdrawn = useWithdrawn("policy-list");
  return useQuery({
    queryKey: ["policy-lists", "newest"],
    queryFn: () => answer(api.GET("/api/v1/policy-lists", { params: { query: { limit: NEWEST } } })),
    select: ({ items }) => items.filter((list) => isCensus(list) && !withdrawn.includes(String(list.id))),
  });
}

export const listField = (lists: List[]) =>
  field(
    "policyList",
    t("Policy list"),
    options(lists.map(({ id, name }) => ({ value: id, label: `${id}: ${name}` }))),
    {
      wide: true,
    },
  );

export const NO_CENSUS = t("No stored policy list has an issue date and a status. Upload one under Portfolios.");
