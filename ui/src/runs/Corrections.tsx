import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate } from "react-router";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { DataTable } from "../components/DataTable";
import { Card, Notice, Page } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import type { Column } from "../components/table";
import { problemLine } from "../format/messages";
import { phrase, words } from "../format/words";
import { t } from "../language/t";
import { jobAddress } from "../portfolios/addresses";
import { address, versionName } from "../shell/addresses";
import { differenceColumns } from "./ReplayOutcome";

export function CorrectionsPage() {
  const navigate = useNavigate();
  const corrections = useQuery({ queryKey: ["corrections"], queryFn: () => answer(api.GET("/api/v1/corrections")) });
  const find = useChange(
    (name: string) => answer(api.POST("/api/v1/corrections/{name}/jobs", { params: { path: { name } } })),
    (job) => navigate(jobAddress(job.id)),
  );
  const columns: Column<Schema<"ListedCorrection">>[] = [
    { label: t("Correction"), value: ({ name }) => words(name) },
    { label: t("What it changes"), value: ({ change }) => phrase(change) },
    { label: t("Since engine"), value: ({ engineVersion }) => String(engineVersion) },
    {
      label: "",
      value: () => "",
      render: ({ name }) => (
        <button
          type="button"
          aria-label={t("Find runs: {name}", { name: words(name) })}
          disabled={find.isPending}
          onClick={() => find.mutate(name)}
        >
          {t("Find runs")}
        </button>
      ),
    },
  ];
  return (
    <Page
      title={t("Corrections")}
      subtitle={t("Every change that made the engine give another figure for the same inputs.")}
    >
      <Failure error={find.error} />
      <Loaded of={corrections}>
        {({ items }) => (
          <Card
            note={t(
              "Find runs replays every earlier run in the background, and lists those that the correction moves.",
            )}
          >
            <DataTable title={t("Corrections")} columns={columns} rows={items} />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}

const runLink = ({ run }: { run: number }) => <Link to={address.run(run)}>{t("Run {id}", { id: run })}</Link>;

const MOVED: Column<Schema<"MovedRun">>[] = [
  { label: t("Run"), value: ({ run }) => run, render: runLink },
  { label: t("Type"), value: ({ type }) => words(type) },
  {
    label: t("Product"),
    value: ({ product, version }) => (product && version ? versionName({ code: product, version }) : undefined),
  },
  ...differenceColumns<Schema<"MovedRun">>([t("Before"), t("After")], ({ differences }) => differences[0]),
  {
    label: t("In all"),
    value: ({ errors, differenceCount }) =>
      errors
        ? t("Refused. {errors}", { errors: errors.map(problemLine).join(" ") })
        : t("{differenceCount, plural, one {# value moves} other {# values move}}", { differenceCount }),
  },
];

/** What a correction's job found. */
export function MovedRuns({ moved }: { moved: Schema<"MovedRuns"> }) {
  return (
    <>
      {moved.unchecked.length > 0 && (
        <Notice tone="bad">
          <strong>
            {t("{count, plural, one {# run} other {# runs}} could not be checked, so the list may be short.", {
              count: moved.unchecked.length,
            })}
          </strong>
          <ul>
            {moved.unchecked.map((each) => (
              <li key={each.run}>
                {runLink(each)}: {each.errors.map(problemLine).join(" ")}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <Card
        title={t("{correction} moves {count} of {examined, plural, one {# earlier run} other {# earlier runs}}", {
          correction: words(moved.correction),
          count: moved.runs.length,
          examined: moved.examined,
        })}
        note={phrase(moved.change)}
      >
        <DataTable title={t("Runs moved")} columns={MOVED} rows={moved.runs} empty={t("It moves no stored run.")} />
      </Card>
    </>
  );
}
