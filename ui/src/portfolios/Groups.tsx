import { type Step, Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import type { Column } from "../components/table";
import { COUNT, money, NUMBER, PERCENT } from "../format/numbers";
import { t } from "../language/t";
import { groupHeading, groupName, groupsOf, type Part, type Result, spreadOf, worth, worthLabel } from "./parts";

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

/** A line of the table: one group, the whole portfolio, or the several groups that a subtotal adds up. */
interface Line {
  name: string;
  parts: Part[];
  isSum?: boolean;
}

/** The groups by their value in the column at `depth`. Each value that has several is followed by their subtotal. */
function linesOf(groups: (Part & { key: Record<string, string> })[], columns: string[], depth = 0): Line[] {
  if (depth >= columns.length - 1) {
    return groups.map((group) => ({ name: group.name, parts: [group] }));
  }
  const valuesOf = ({ key }: (typeof groups)[number]) => columns.slice(0, depth + 1).map((column) => key[column] ?? "");
  const alike = new Map<string, typeof groups>();
  for (const group of groups) {
    // A run takes "Java" and "JAVA" for one value.
    const value = JSON.stringify(valuesOf(group)).toLowerCase();
    alike.set(value, [...(alike.get(value) ?? []), group]);
  }
  return [...alike.values()].flatMap((parts) => {
    const name = t("Subtotal: {group}", { group: groupName(parts[0] ? valuesOf(parts[0]) : []) });
    return [...linesOf(parts, columns, depth + 1), ...(parts.length > 1 ? [{ name, parts, isSum: true }] : [])];
  });
}

/** A column of figures that add up across groups, unless it says that they do not. */
type Figures = Column<Part> & { adds?: false };

function ofLines({ label, unit, value, adds }: Figures): Column<Line> {
  const sum = (parts: Part[]) => parts.reduce((before, part) => before + Number(value(part) ?? 0), 0);
  return {
    label,
    unit,
    value: ({ parts }) => (parts.length === 1 ? value(parts[0] as Part) : adds === false ? undefined : sum(parts)),
  };
}

export function Groups({ result }: { result: Result }) {
  const unit = money(result.currency);
  const groups = groupsOf(result);
  const total = { ...result.total, name: t("Total") };
  const columns: Figures[] = [
    { label: t("Policies"), unit: Number.isInteger(total.policies) ? COUNT : NUMBER, value: (part) => part.policies },
    { label: t("Yearly premium"), unit, value: (part) => part.premium },
    { label: t("Reserve"), unit, value: (part) => part.reserves[0] },
    { label: t("Present value"), unit, value: (part) => part.presentValues.net },
    { label: "NPV", unit, value: (part) => part.npv },
    { label: t("After tax and capital"), unit, value: (part) => total.distributable && part.value },
    { label: t("Worst 5%"), unit, value: (part) => spreadOf(part)?.cte95, adds: false },
    { label: t("Chance of loss"), unit: PERCENT, value: (part) => spreadOf(part)?.lossProbability, adds: false },
  ];
  return (
    <>
      <TableCard
        title={t("By group")}
        columns={[
          { label: groupHeading(result), value: (line) => line.name },
          ...columns.filter((column) => column.value(total) !== undefined).map(ofLines),
        ]}
        rows={[
          ...linesOf(groups, Object.keys(groups[0]?.key ?? {})),
          { name: total.name, parts: [total], isSum: true },
        ]}
        isTotal={(line) => line.isSum === true}
        note={
          total.distribution &&
          [
            total.valueDistribution && t("The worst 5% and the chance of loss are after tax and capital."),
            t("The groups' worst scenarios may differ, so their worst 5% need not add up."),
          ]
            .filter(Boolean)
            .join(" ")
        }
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
