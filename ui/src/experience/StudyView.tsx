import { useState } from "react";
import { Link, useNavigate, useParams } from "react-router";
import { useSession } from "../access/session";
import type { Calculated } from "../api/calculations";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { TableCard } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { Headline } from "../components/Figures";
import { useKeptForm, useOpen } from "../components/kept";
import { COUNT, money, PERCENT, percent } from "../format/numbers";
import { midSentence } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { listAddress } from "../portfolios/addresses";
import { LeftOut } from "../portfolios/BadRows";
import { columnLabel } from "../portfolios/columns";
import { DownloadButton } from "../portfolios/DownloadButton";
import { Warnings } from "../results/Projection";
import { setAddress } from "../sets/sets";
import { claimsOf, figureColumns, type Group, intervalText, periodOf, RATE, RatesChart, TENTHS } from "./figures";

const TIMES = ["policyYear", "attainedAge", "calendarYear"];

function DraftDialog({ run, set, onClose }: { run: number; set?: string; onClose(): void }) {
  const navigate = useNavigate();
  const { register, handleSubmit } = useKeptForm("set to draft", { defaultValues: { code: set ?? "" } });
  const draft = useChange(
    (body: { code: string }) =>
      answer(api.POST("/api/v1/runs/{id}/assumption-set", { params: { path: { id: run } }, body })),
    (stored) => navigate(setAddress(stored)),
  );
  return (
    <Dialog title={t("Draft an assumption set")} onClose={onClose}>
      <ActionForm action={t("Store the draft")} request={draft} onSubmit={handleSubmit((body) => draft.mutate(body))}>
        <p>
          {t(
            "The draft takes the credible rates and cites this run. No approved product changes: each keeps the assumptions that it was submitted on.",
          )}
        </p>
        <Input
          label={t("Code of the set")}
          hint={
            set
              ? t("{set} gets a new version. Any unused code starts a new set.", { set })
              : t("An unused code, such as LAPSES-2026.")
          }
          autoComplete="off"
          {...register("code")}
        />
      </ActionForm>
    </Dialog>
  );
}

/** One column along the axis, for one combination of the others. */
function GroupChart({ groups, columns }: { groups: Group[]; columns: string[] }) {
  const along = columns.find((column) => TIMES.includes(column)) ?? columns[0] ?? "";
  const others = columns.filter((column) => column !== along);
  const nameOf = ({ key }: Group) => others.map((column) => key[column]?.toLowerCase() || t("blank")).join(" / ");
  const names = [...new Set(groups.map(nameOf))];
  const [chosen, choose] = useState(names[0]);
  return (
    <>
      {names.length > 1 && (
        <div className="fields short no-print">
          <Labelled
            label={t("Chart of {others}", {
              others: others.map((column) => midSentence(columnLabel(column))).join(` ${t("and")} `),
            })}
            codec={options(names.map((name) => ({ value: name, label: name })))}
            value={chosen}
            onChange={(name) => choose((name as string | undefined) ?? names[0])}
            wide
          />
        </div>
      )}
      <RatesChart
        title={t("Actual against expected") + (others.length > 0 ? `: ${chosen}` : "")}
        xLabel={columnLabel(along)}
        along={along}
        groups={groups.filter((group) => nameOf(group) === chosen)}
      />
    </>
  );
}

/** A stored experience study, on that run's page. */
export function StudyView({ request, result }: Calculated<"experience">) {
  const run = Number(useParams().id);
  const [isDrafting, setDrafting] = useOpen("drafting");
  const mayDraft = useSession().can("designer");
  const { total, groups } = result;
  const amounts = total.claimCount === undefined ? undefined : result.currency ? money(result.currency) : COUNT;
  const columns = Object.keys(groups[0]?.key ?? {});
  const period = periodOf(request);
  const claims = claimsOf(request);
  const what = amounts
    ? t("{claims} by {amount} {period}", { claims, amount: midSentence(columnLabel(request.by ?? "")), period })
    : `${claims} ${period}`;
  const sentence =
    total.actualToExpected !== undefined
      ? t("{what} were {actualToExpected} of those expected.", {
          what,
          actualToExpected: percent(total.actualToExpected, 0),
        })
      : total.rate !== undefined
        ? t("{what} ran at {rate} a year.", { what, rate: RATE.text(total.rate) })
        : t("No policy was exposed {period}.", { period });
  const actions = (
    <div className="portfolio-actions no-print">
      {request.policyList && (
        <Link className="button" to={listAddress(request.policyList)}>
          {t("Policy list {id}", { id: request.policyList })}
        </Link>
      )}
      {mayDraft && total.credibleRate !== undefined && (
        <button type="button" className="primary" onClick={() => setDrafting(true)}>
          {t("Draft an assumption set")}
        </button>
      )}
    </div>
  );
  const rows: Group[] = [...groups, { ...total, key: {} }];
  const isTotal = (row: Group) => row === rows.at(-1);
  return (
    <>
      <Headline
        sentence={sentence}
        action={actions}
        figures={[
          {
            label: t("Actual"),
            unit: amounts ?? COUNT,
            value: total.claims,
            detail:
              amounts &&
              t("{claimCount, plural, one {# claim} other {# claims}}", { claimCount: total.claimCount ?? 0 }),
          },
          { label: t("Expected"), unit: amounts ?? TENTHS, value: total.expectedClaims },
          {
            label: t("Actual ÷ expected"),
            unit: PERCENT,
            value: total.actualToExpected,
            detail: intervalText(total.actualToExpectedInterval),
          },
          { label: t("Yearly rate"), unit: RATE, value: total.rate, detail: intervalText(total.interval, 3) },
          {
            label: t("Exposure"),
            unit: amounts ?? TENTHS,
            value: total.exposure,
            detail: t("years, of {rows, plural, one {# row} other {# rows}}", { rows: result.rows }),
          },
          { label: t("Credibility"), unit: PERCENT, value: total.credibility },
        ]}
      />
      <Warnings {...result} />
      {groups.length > 0 && (
        <>
          <GroupChart groups={groups} columns={columns} />
          <TableCard
            title={t("By group")}
            note={t(
              "The interval is that of actual ÷ expected. The credible rate is the actual one as far as it is credible, and the expected one for the rest.",
            )}
            tall
            rows={rows}
            isTotal={isTotal}
            columns={[
              ...columns.map((column, place) => ({
                label: columnLabel(column),
                value: (row: Group) => (isTotal(row) ? (place === 0 ? t("Total") : " ") : row.key[column]),
              })),
              ...figureColumns<Group>((row) => row, amounts),
            ]}
          />
        </>
      )}
      <LeftOut
        first={result.rejections}
        count={result.rejected}
        download={
          <DownloadButton
            label={t("Download those left out")}
            from={`/api/v1/runs/${run}/skipped`}
            name={`run-${run}-skipped.csv`}
          />
        }
      />
      {isDrafting && (
        <DraftDialog
          run={run}
          set={getIn(result, ["assumptionSources", 0, "set"]) as string | undefined}
          onClose={() => setDrafting(false)}
        />
      )}
    </>
  );
}
