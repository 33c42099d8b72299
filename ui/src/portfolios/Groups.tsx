import { type Step, Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import type { Column } from "../components/table";
import { COUNT, money, NUMBER, PERCENT } from "../format/numbers";
import { t } from "../language/t";
import { groupHeading, groupsOf, type Part, type Result, worth, worthLabel } from "./parts";

const MOST_BARS = 12;

/** The largest groups in their own order, and the rest as one. */
function stepsOf(groups: Part[]): Step[] {
  const bySize = groups.toSorted((one, other) => Math.abs(worth(other)) - Math.abs(worth(one)));
  const rest = groups.length > MOST_BARS ? bySize.slice(MOST_BARS - 1) : [];
  const steps = groups.filter((group) => !rest.includes(group)).map((group) => ({ ...group, amount: worth(group) }));
  const amount = rest.reduce((sum, group) => sum + worth(group), 0);
  return rest.length > 0
    ? [
        ...steps,
        { name: t("{count, plural, one {# other group} other {# other groups}}", { count: rest.length }), amount },
      ]
    : steps;
}

export function Groups({ result }: { result: Result }) {
  const unit = money(result.currency);
  const groups = groupsOf(result);
  const total = { ...result.total, name: t("Total") };
  const columns: Column<Part>[] = [
    { label: groupHeading(result), value: (part) => part.name },
    { label: t("Policies"), unit: Number.isInteger(total.policies) ? COUNT : NUMBER, value: (part) => part.policies },
    { label: t("Yearly premium"), unit, value: (part) => part.premium },
    { label: t("Reserve"), unit, value: (part) => part.reserves[0] },
    { label: t("Present value"), unit, value: (part) => part.presentValues.net },
    { label: "NPV", unit, value: (part) => part.npv },
    { label: t("After tax and capital"), unit, value: (part) => total.distributable && part.value },
    { label: t("Worst 5%"), unit, value: (part) => part.distribution?.cte95 },
    { label: t("Chance of loss"), unit: PERCENT, value: (part) => part.distribution?.lossProbability },
  ];
  return (
    <>
      <TableCard
        title={t("By group")}
        columns={columns.filter((column) => column.value(total) !== undefined)}
        rows={[...groups, total]}
        isTotal={(part) => part === total}
        note={total.distribution && t("The groups' worst scenarios may differ, so their worst 5% need not add up.")}
        tall
      />
      <Waterfall
        title={t("{measure} by group", { measure: worthLabel(total) })}
        unit={unit}
        better="higher"
        steps={[...stepsOf(groups), { name: total.name, amount: worth(total), isTotal: true }]}
      />
    </>
  );
}
