import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, useParams } from "react-router";
import type { Family, VersionId } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { TableCard } from "../components/DataTable";
import { Page } from "../components/Layout";
import { Loaded } from "../components/States";
import { reviewsAddress } from "../experience/addresses";
import { day, moment, phrase, words } from "../format/words";
import { t } from "../language/t";
import { placed } from "../products/Status";
import { setAddress } from "../sets/sets";
import { address } from "../shell/addresses";
import { type Placed, Timeline } from "./Timeline";
import "./history.css";

type Step = Schema<"HistoryStep">;

export function stepWords({ action, effectiveDate }: Pick<Step, "action" | "effectiveDate">): string {
  return effectiveDate
    ? t("{step}, with effect from {date}", { step: words(action), date: day(effectiveDate) })
    : words(action);
}

function said({ reason, waivers, flag }: Step): string {
  const waived = waivers.map(({ code, reason }) => t("Waived {code}: {reason}", { code, reason }));
  return [reason, ...waived, flag && phrase(flag)].filter(Boolean).join("\n");
}

interface Props {
  family: Family;
  of: Pick<Schema<"SetSummary">, "code" | "name" | "versions" | "timeline">;
  subtitle: string;
  actions: ReactNode;
  pageOf(version: VersionId & Partial<Placed>): string;
}

function Whole({ family, of, subtitle, actions, pageOf }: Props) {
  const { code, name } = of;
  const history = useQuery({
    queryKey: ["history", code],
    queryFn: () => answer(api.GET(`/api/v1/${family}/{code}/history`, { params: { path: { code } } })),
  });
  return (
    <Page title={name} subtitle={subtitle} actions={actions}>
      <Loaded of={history}>
        {({ today, items }) => (
          <>
            <Timeline versions={placed(of)} today={today} pageOf={pageOf} />
            <TableCard<Step>
              title={t("History")}
              rows={items}
              columns={[
                { label: t("When"), value: ({ at }) => moment(at) },
                {
                  label: t("Version"),
                  value: ({ version }) => version,
                  render: ({ version }) => <Link to={pageOf({ code, version })}>v{version}</Link>,
                },
                { label: t("Revision"), value: ({ revision }) => revision },
                { label: t("Step"), value: stepWords },
                { label: t("By"), value: ({ actor }) => actor },
                {
                  label: t("Reason or comment"),
                  value: said,
                  render: (step) => <span className="said">{said(step)}</span>,
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}

export function ProductPage() {
  const { code = "" } = useParams();
  const product = useQuery({
    queryKey: ["products", code],
    queryFn: () => answer(api.GET("/api/v1/products/{code}", { params: { path: { code } } })),
  });
  return (
    <Loaded of={product}>
      {(found) => (
        <Whole
          family="products"
          of={found}
          subtitle={[found.code, words(found.kind), found.currency].join(" · ")}
          pageOf={(version) => (version.status === "draft" ? address.design(version) : address.review(version))}
          actions={
            <>
              {found.inForce !== undefined && (
                <>
                  <Link className="button" to={`/quotes?${new URLSearchParams({ product: code })}`}>
                    {t("Quote it")}
                  </Link>
                  <Link className="button" to={address.documents({ code, version: found.inForce })}>
                    {t("Documents")}
                  </Link>
                </>
              )}
              <Link className="button" to={`/runs?${new URLSearchParams({ product: code })}`}>
                {t("Its runs")}
              </Link>
              <Link className="button" to={reviewsAddress(code)}>
                {t("Its reviews")}
              </Link>
              <Link className="button primary" to={address.design({ code, version: found.versions.length })}>
                {t("Latest definition")}
              </Link>
            </>
          }
        />
      )}
    </Loaded>
  );
}

export function SetHistoryPage() {
  const { code = "" } = useParams();
  const set = useQuery({
    queryKey: ["assumption-sets", code],
    queryFn: () => answer(api.GET("/api/v1/assumption-sets/{code}", { params: { path: { code } } })),
  });
  return (
    <Loaded of={set}>
      {(found) => (
        <Whole
          family="assumption-sets"
          of={found}
          subtitle={t("Assumption set {name}", { name: code })}
          pageOf={setAddress}
          actions={
            <Link className="button primary" to={setAddress({ code, version: found.versions.length })}>
              {t("Latest version")}
            </Link>
          }
        />
      )}
    </Loaded>
  );
}
