import { useMutation } from "@tanstack/react-query";
import { Link, useParams } from "react-router";
import type { Version } from "../api/catalog";
import { answer, api, refuseUnreadable } from "../api/client";
import { download } from "../api/download";
import { problemsOf } from "../api/problems";
import { usePlan } from "../api/usePlan";
import { useKept } from "../components/kept";
import { Card, Facts, Notice, Page } from "../components/Layout";
import { Failure, Loaded, Loading } from "../components/States";
import { allWorded } from "../format/messages";
import { amount, date, few, whole, years } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import { coversPayor } from "../policy/fields";
import { Status } from "../products/Status";
import { address, versionKey } from "../shell/addresses";

const ALL = { blank: t("All") };

const routeOf = ({ code, version }: Version) => `/api/v1/products/${encodeURIComponent(code)}/versions/${version}`;

function RateBook({ version }: { version: Version }) {
  const [part, setPart] = useKept<Record<string, unknown>>("part of the rate book", {});
  const { definition } = version;
  const save = useMutation({
    async mutationFn(format: "xlsx" | "csv") {
      refuseUnreadable(part);
      const query = new URLSearchParams(Object.entries({ ...part, format }).map(([name, set]) => [name, String(set)]));
      const name = `${version.code}-v${version.version}-rate-book.${format === "csv" ? "zip" : format}`;
      await download(`${routeOf(version)}/rate-book?${query}`, name);
    },
  });
  const hasOtherLife = coversPayor(definition) || (definition.lives ?? "single") !== "single";
  return (
    <Card title={t("Rate book")} note={t("A large book may take some minutes. Narrow it to make it in parts.")}>
      <p>
        {t(
          "Premiums, cash values, reserve factors, allocation and charges for all that is sold, with test policies and their expected figures, for the administration system.",
        )}
      </p>
      <Form
        schema="RateBookRequest"
        value={part}
        onChange={setPart}
        problems={problemsOf(save.error)}
        currency={version.currency}
        kind={version.kind}
      >
        <Fields
          specs={[
            field("ages", t("Ages"), few(years), ALL),
            field("terms", t("periods|Terms"), few(years), ALL),
            field("premiumTerms", t("Premium terms"), few(years), ALL),
            field("frequencies", t("Payments a year"), few(whole), ALL),
            ...(hasOtherLife ? [field("otherAges", t("Other life's ages"), few(years), ALL)] : []),
            field("sumAssured", t("Specimen cover"), amount, { blank: t("Standard") }),
            field("premium", t("Specimen premium"), amount, { blank: t("Standard"), only: "unit-linked" }),
            field("issueDate", t("Issue date"), date),
          ]}
        />
      </Form>
      <Failure error={save.error} />
      <div className="actions">
        <button type="button" className="primary" disabled={save.isPending} onClick={() => save.mutate("xlsx")}>
          {t("Workbook")}
        </button>
        <button type="button" disabled={save.isPending} onClick={() => save.mutate("csv")}>
          {t("CSV files")}
        </button>
      </div>
      {save.isPending && <Loading />}
    </Card>
  );
}

function Kjar({ version }: { version: Version }) {
  const save = useMutation({
    async mutationFn() {
      const params = { path: { code: version.code, version: version.version } };
      const contents = await answer(api.GET("/api/v1/products/{code}/versions/{version}/kjar/contents", { params }));
      await download(`${routeOf(version)}/kjar`, contents.fileName);
      return contents;
    },
  });
  const made = save.data;
  return (
    <Card title={t("Rules for Drools")}>
      <p>
        {t(
          "A KJAR that decides eligibility and gives the allocation, charges and premium. It runs on a company's own Drools, and holds no class of Dwiguna's.",
        )}
      </p>
      <Failure error={save.error} />
      <div className="actions">
        <button type="button" className="primary" disabled={save.isPending} onClick={() => save.mutate()}>
          KJAR
        </button>
      </div>
      {save.isPending && <Loading />}
      {made && (
        <>
          <Facts
            facts={{
              [t("Maven coordinates")]: `${made.groupId}:${made.artifactId}:${made.artifactVersion}`,
              [t("Package of its facts")]: made.packageName,
            }}
          />
          <Notice tone="warn">
            <strong>{t("What it does not carry")}</strong>
            <ul>
              {allWorded(made.notCarried, made.codedNotCarried).map((line) => (
                <li key={line}>{line}</li>
              ))}
            </ul>
          </Notice>
        </>
      )}
    </Card>
  );
}

/** What other systems take from a version. */
export function ExportsPage() {
  const { code = "", version } = useParams();
  return (
    <Loaded of={usePlan({ code, version: Number(version) })}>
      {(found) => (
        <Page
          key={versionKey(found)}
          title={t("Exports: {name}", { name: found.name })}
          subtitle={t("{code}, version {version}", { code: found.code, version: found.version })}
          badge={<Status of={found} />}
          actions={
            <Link className="button" to={address.review(found)}>
              {t("Review")}
            </Link>
          }
        >
          {!["approved", "retired"].includes(found.status) && (
            <Notice tone="warn">{t("This version was never approved, and both files say so.")}</Notice>
          )}
          <div className="columns">
            <RateBook version={found} />
            <Kjar version={found} />
          </div>
        </Page>
      )}
    </Loaded>
  );
}
