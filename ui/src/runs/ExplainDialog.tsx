import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Fragment, useState } from "react";
import { answer, api, type Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import type { Explained } from "../components/explain";
import { Badge, Notice } from "../components/Layout";
import { Loaded } from "../components/States";
import { worded } from "../format/messages";
import { inFull, money, NUMBER, PERCENT, PROBABILITY, type Unit, WHOLE } from "../format/numbers";
import { localised } from "../format/parse";
import { inState, phrase, place, sentence, words } from "../format/words";
import { t } from "../language/t";
import { unitOfColumn } from "../results/Projection";
import { Sources } from "../sets/Sources";

type Line = Schema<"ExplainedLine">;

interface Props {
  run: number;
  currency: string;
  term: number;
  /** What year 0 is, where it is not the issue. */
  start?: string;
  number: Explained;
  onChange(number: Explained | undefined): void;
}

/** A chance keeps the decimals that its column in the projection has. */
function unitOf({ name, unit }: Line, currency: string): Unit {
  const inTable = unitOfColumn(name, currency);
  const factor = inTable === PROBABILITY ? PROBABILITY : NUMBER;
  return unit ? { money: money(currency), rate: PERCENT, factor, flag: WHOLE }[unit] : inTable;
}

function titleOf({ name, label }: Line): string {
  return label ? sentence(phrase(label)) : name.includes(".") ? place(name) : words(name);
}

function Formula({ line }: { line: Line }) {
  return (
    <div className="formula">
      <p>{sentence(worded(line.meaning, line.codedMeaning))}</p>
      <code>{localised(line.formula)}</code>
    </div>
  );
}

function Rules({ line }: { line: Line }) {
  return (
    <div className="actions rules">
      {line.rules.map(({ row, name }) => (
        <Badge key={row} tone="info">
          {name}
        </Badge>
      ))}
    </div>
  );
}

/** The number that was clicked, then every amount of its step, each with its formula and rules. */
export function ExplainDialog({ run, currency, term, start = t("At issue"), number, onChange }: Props) {
  const { name, year, month } = number;
  // A headline belongs to no later year, so it is not missed there.
  const [isOfStart] = useState(year === 0);
  const explanation = useQuery({
    queryKey: ["run", run, "explain", year],
    queryFn: () => answer(api.GET("/api/v1/runs/{id}/explain", { params: { path: { id: run }, query: { year } } })),
    placeholderData: keepPreviousData,
  });
  const amount = (line: Line) => inFull(line.amount, unitOf(line, currency));
  const move = (label: string, to: number) => (
    <button type="button" disabled={to < 0 || to > term} onClick={() => onChange({ ...number, year: to })}>
      {label}
    </button>
  );
  const title =
    year === 0 ? start : month ? t("Year {year}, month {month}", { year, month }) : t("Year {year}", { year });
  return (
    <Dialog title={title} onClose={() => onChange(undefined)} wide>
      <div className="actions">
        {move(t("Year before"), year - 1)}
        {move(t("Year after"), year + 1)}
      </div>
      <Loaded of={{ ...explanation, busy: explanation.isFetching }}>
        {({ steps, warning, codedWarning, assumptionSources }) => {
          const { lines = [] } = steps.find((step) => step.month === month) ?? steps[0] ?? {};
          const chosen = lines.find((line) => line.name === name && !line.state);
          const states = [...new Set(lines.flatMap(({ state }) => state ?? []))];
          return (
            <>
              {warning && <Notice tone="warn">{worded(warning, codedWarning)}</Notice>}
              {!chosen && name !== "year" && !(isOfStart && year > 0) && (
                <Notice>
                  {t("{name} has no working in this step: it is given, or nothing falls due.", { name: words(name) })}
                </Notice>
              )}
              {chosen && (
                <section className="card" aria-label={t("The number explained")}>
                  <p className="lead">
                    {words(name)}: {amount(chosen)}
                  </p>
                  <Formula line={chosen} />
                  {chosen.rules.length > 0 && <Rules line={chosen} />}
                </section>
              )}
              {[undefined, ...states].map((state) => (
                <Fragment key={state ?? ""}>
                  {states.length > 0 && (
                    <h3>
                      {state === undefined
                        ? t("All states together")
                        : t("For a policy in the state: {state}", { state: inState(state) })}
                    </h3>
                  )}
                  <DataTable
                    title={
                      state === undefined
                        ? t("Every amount of the step")
                        : t("Amounts in {state}", { state: inState(state) })
                    }
                    rows={lines.filter((line) => line.state === state)}
                    columns={[
                      { label: t("Amount"), value: titleOf },
                      { label: t("Value"), unit: NUMBER, value: amount },
                      { label: t("Formula"), value: (line) => line.formula, render: (line) => <Formula line={line} /> },
                      ...(lines.some(({ rules }) => rules.length > 0)
                        ? [{ label: t("Rules"), value: () => "", render: (line: Line) => <Rules line={line} /> }]
                        : []),
                    ]}
                  />
                </Fragment>
              ))}
              <Sources of={{ assumptionSources }} />
            </>
          );
        }}
      </Loaded>
    </Dialog>
  );
}
