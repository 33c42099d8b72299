import { useMutation } from "@tanstack/react-query";
import { Link, useParams } from "react-router";
import { useSession } from "../access/session";
import type { Version } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { download } from "../api/download";
import { problemsOf, within } from "../api/problems";
import { useChange } from "../api/useChange";
import { usePlan } from "../api/usePlan";
import { MarginChoices } from "../company/MarginChoices";
import { PlanEditor } from "../company/PlanEditor";
import { Badge, Card, Notice, Page } from "../components/Layout";
import { Paged } from "../components/Paged";
import { Empty, Failure, Loaded, Loading } from "../components/States";
import { useRemembered } from "../components/state";
import { moment } from "../format/words";
import { whole } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import { PolicyButton } from "../policy/PolicyForm";
import { type Policy, useSamplePolicy } from "../policy/sample";
import { Status } from "../products/Status";
import { asPinned } from "../sets/attributes";
import { address, versionKey } from "../shell/addresses";
import { IllustrationButton, LANGUAGE } from "./IllustrationButton";

type Pack = Schema<"FilingPackSummary">;
type Plan = NonNullable<Schema<"NewFilingPack">["plan"]>;
type Asked = Pick<Schema<"NewFilingPack">, "language" | "comparedWith" | "psak117"> & { plan: Plan };

const YEARS = 3;

const SUGGESTIONS: Record<Pack["suggestion"], string> = {
  approval: t("Suggests seeking approval"),
  report: t("Suggests a report"),
  undecided: t("Makes no suggestion"),
};

/** The product's expected sales if it has any. No volume is made up for one that has none. */
function startingPlan({ definition: { sales } }: Version, policy: Policy): Plan {
  const mix = sales?.mix ?? [{ policy, weight: 1 }];
  const weights = mix.reduce((sum, { weight }) => sum + weight, 0);
  const sold = (weight: number) =>
    sales?.policies ? Array(YEARS).fill(Math.round((sales.policies * weight) / weights)) : [];
  return { years: YEARS, mix: mix.map((each) => ({ policy: each.policy, sales: sold(each.weight) })) };
}

function NewPack({ version, policy }: { version: Version; policy: Policy }) {
  const [kept, keep] = useRemembered<Asked>(`filing.${versionKey(version)}`);
  const asked = kept ?? { plan: startingPlan(version, policy) };
  const { plan, ...rest } = asked;
  const mix = plan.mix ?? [];
  const isPlanned = mix.some(({ sales }) => sales?.some((sold) => (sold ?? null) !== null));
  const make = useChange(() => {
    const sales = isPlanned ? { plan } : { policies: mix.map((cell) => cell.policy) };
    const body = { product: version.code, version: version.version, ...rest, ...sales };
    return answer(api.POST("/api/v1/filing-packs", { body }));
  });
  const problems = problemsOf(make.error).map((problem) => ({
    ...problem,
    field: problem.field.replace(/^policies(\[\d+])/, "plan.mix$1.policy"),
  }));
  const form = { currency: version.currency, kind: version.kind };
  return (
    <>
      <Card
        title={t("New filing pack")}
        note={t(
          "A draft for the actuary, and not the regulator's form. The first five policies below are its specimens. With no sales, its projection is left as a gap.",
        )}
      >
        <Form value={asked} onChange={keep} problems={problems} {...form}>
          <Fields
            specs={[
              LANGUAGE,
              field("comparedWith", t("Compared with version"), whole, { blank: t("The one it replaces") }),
            ]}
          />
        </Form>
        {!version.definition.sharia && (
          <details>
            <summary>{t("The margin under PSAK 117")}</summary>
            <Form
              value={asked.psak117 ?? {}}
              onChange={(psak117) => keep({ ...asked, psak117 })}
              problems={within("psak117", problems)}
              {...form}
            >
              <MarginChoices hasUnits={version.kind === "unit-linked"} />
            </Form>
          </details>
        )}
      </Card>
      <Form
        value={plan}
        onChange={(next) => keep({ ...asked, plan: next })}
        problems={within("plan", problems)}
        {...form}
      >
        <PlanEditor definition={asPinned(version)} />
      </Form>
      <Failure error={make.error} />
      <div className="actions no-print">
        <button type="button" className="primary" disabled={make.isPending} onClick={() => make.mutate()}>
          {make.isPending ? t("Making the pack…") : t("Make the filing pack")}
        </button>
        <span className="note">{t("It is stored with its runs, and cannot be deleted.")}</span>
      </div>
    </>
  );
}

function StoredPack({ pack, version }: { pack: Pack; version: Version }) {
  const save = useMutation({
    mutationFn: (format: string) =>
      download(
        `/api/v1/filing-packs/${pack.id}/${format}`,
        `${pack.product}-${pack.version}-filing-pack-${pack.id}.${format}`,
      ),
  });
  const button = (format: string, label: string) => (
    <button type="button" disabled={save.isPending} onClick={() => save.mutate(format)}>
      {label}
    </button>
  );
  const language = pack.language === "en" ? t("English") : t("Indonesian");
  return (
    <Card
      title={t("Filing pack {id}", { id: pack.id })}
      note={t("In {language}, made by {createdBy}, {createdAt}.", {
        language,
        createdBy: pack.createdBy,
        createdAt: moment(pack.createdAt),
      })}
      actions={
        <>
          <Badge tone="info">{SUGGESTIONS[pack.suggestion]}</Badge>
          {button("pdf", "PDF")}
          {button("docx", t("Word (docx)"))}
        </>
      }
    >
      <Failure error={save.error} />
      {(pack.status !== version.status || pack.revision !== version.revision) && (
        <Notice tone="warn">{t("The version has been edited or decided on since this pack was made.")}</Notice>
      )}
      <details>
        <summary>
          {t("{count} gaps to fill, and {runs} runs", { count: pack.gaps.length, runs: pack.runs.length })}
        </summary>
        <ul lang={pack.language}>
          {pack.gaps.map((gap) => (
            <li key={gap}>{gap}</li>
          ))}
        </ul>
        <p className="actions">
          {pack.runs.map((run) => (
            <Link key={run} to={address.run(run)}>
              {t("Run {id}", { id: run })}
            </Link>
          ))}
        </p>
      </details>
    </Card>
  );
}

function Documents({ version }: { version: Version }) {
  const { can } = useSession();
  const [policy, setPolicy] = useSamplePolicy(version);
  const named = { product: version.code, version: version.version };
  if (!policy) {
    return <Loading />;
  }
  return (
    <Page
      title={t("Documents: {name}", { name: version.name })}
      subtitle={t("{code}, version {version}", { code: version.code, version: version.version })}
      badge={<Status of={version} />}
      actions={
        <Link className="button" to={address.review(version)}>
          {t("Review")}
        </Link>
      }
    >
      <Card
        title={t("The customer's illustration")}
        note={t("See what a customer would be given. A real one comes from a stored quote.")}
      >
        <div className="actions">
          <PolicyButton
            label={t("Policy")}
            definition={asPinned(version)}
            policy={policy}
            onChange={setPolicy}
            problems={[]}
          />
          <IllustrationButton trial={{ ...named, policy }} />
        </div>
      </Card>
      {can("designer") && <NewPack version={version} policy={policy} />}
      <Paged
        queryKey={["filing-packs", named]}
        read={(before) => answer(api.GET("/api/v1/filing-packs", { params: { query: { ...named, before } } }))}
      >
        {(packs) =>
          packs.length === 0 ? (
            <Empty>{t("This version has no filing pack yet.")}</Empty>
          ) : (
            packs.map((pack) => <StoredPack key={pack.id} pack={pack} version={version} />)
          )
        }
      </Paged>
    </Page>
  );
}

export function DocumentsPage() {
  const { code = "", version } = useParams();
  return (
    <Loaded of={usePlan({ code, version: Number(version) })}>
      {(found) => <Documents key={versionKey(found)} version={found} />}
    </Loaded>
  );
}
