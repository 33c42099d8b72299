import type { Schema } from "../api/client";
import { words } from "../format/words";
import { t } from "../language/t";
import { columnLabel } from "./columns";

export type Result = Schema<"PortfolioResult">;
export type Values = Result["total"];

/** The whole portfolio, or one group of it. */
export interface Part extends Values {
  name: string;
}

export const groupName = (values: string[]) => values.map((value) => value || t("(blank)")).join(" · ");

/** A list's own columns keep their values, and these have the API's. */
function valueWords(column: string, value: string): string {
  if (column === "smoker") {
    return value === "true" ? t("Yes") : t("No");
  }
  return /^(secondLife\.|payor\.)?sex$/.test(column) ? words(value) : value;
}

export function groupsOf({ groups }: Result) {
  return groups.map((group) => {
    const key = Object.fromEntries(
      Object.entries(group.key).map(([column, value]) => [column, valueWords(column, value)]),
    );
    return { ...group, key, name: groupName(Object.values(key)) };
  });
}

export function groupHeading({ groups }: Result): string {
  return Object.keys(groups[0]?.key ?? {})
    .map(columnLabel)
    .join(" · ");
}

/** What a part is worth: its NPV or, where no profit is measured, the present value of its cash flows. */
export const worth = ({ npv, presentValues }: Values) => npv ?? presentValues.net ?? 0;

/** Across scenarios, and after tax and capital where there are any. */
export const spreadOf = ({ valueDistribution, distribution }: Values) => valueDistribution ?? distribution;

export const worthLabel = ({ npv }: Values) => (npv === undefined ? t("Present value") : "NPV");
