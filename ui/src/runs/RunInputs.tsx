import { useQuery } from "@tanstack/react-query";
import { answer, api, type Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Card, Code, Facts } from "../components/Layout";
import { Loaded } from "../components/States";
import { Editor } from "../designer/Editor";
import { exact } from "../format/numbers";
import { place, storedWords, words } from "../format/words";
import { isRecord } from "../forms/paths";
import { t } from "../language/t";
import { SetEditor } from "../sets/SetEditor";

type Run = Schema<"RunDetail">;

const MOST_LISTED = 12;

function leaves(value: unknown, field: string): [string, string][] {
  if (Array.isArray(value) && !value.some(isRecord)) {
    const listed = value.flatMap((item) => leaves(item, field).map(([, text]) => text));
    return [
      [
        field,
        listed.length > MOST_LISTED
          ? t("{count, plural, one {# value} other {# values}}", { count: listed.length })
          : listed.join("; "),
      ],
    ];
  }
  if (Array.isArray(value) || isRecord(value)) {
    return Object.entries(value).flatMap(([key, item]) => leaves(item, `${field}.${key}`));
  }
  if (typeof value === "boolean") {
    return [[field, value ? t("Yes") : t("No")]];
  }
  return [[field, typeof value === "number" ? exact(value) : storedWords(field, value)]];
}

/** What was asked, and the definition as it stood then, which later edits of a draft leave alone. */
export function RunInputs({ run }: { run: Run }) {
  const inputs = useQuery({
    queryKey: ["run", run.id, "inputs"],
    queryFn: () => answer(api.GET("/api/v1/runs/{id}/inputs", { params: { path: { id: run.id } } })),
  });
  return (
    <>
      <Card title={t("Request")}>
        <Facts facts={Object.fromEntries(leaves(run.request, "").map(([field, text]) => [place(field), text]))} />
      </Card>
      <Card title={t("What it read")}>
        <DataTable
          title={t("What it read")}
          empty={t("Nothing but its request.")}
          rows={run.inputs}
          columns={[
            { label: t("Kind"), value: (input) => words(input.kind) },
            { label: t("Code"), value: (input) => input.code },
            { label: t("Version"), value: (input) => input.version },
            { label: t("Status then"), value: (input) => input.status && words(input.status) },
          ]}
        />
      </Card>
      <Loaded of={inputs}>
        {({ products }) =>
          products.map(({ definition, version }) => (
            <section key={`${definition.code} ${version}`} className="stack">
              <h2>{t("{code} v{version}, as this run read it", { code: definition.code, version })}</h2>
              <Editor definition={definition} />
            </section>
          ))
        }
      </Loaded>
      {inputs.data?.assumptionSets?.map(({ content, version }) => (
        <section key={`${content.code} ${version}`} className="stack">
          <h2>{t("{code} v{version}, as this run read it", { code: content.code, version })}</h2>
          <SetEditor set={content} />
        </section>
      ))}
    </>
  );
}

export function RunRules({ run }: { run: Run }) {
  const rules = useQuery({
    queryKey: ["run", run.id, "rules"],
    queryFn: () => answer(api.GET("/api/v1/runs/{id}/rules", { params: { path: { id: run.id } }, parseAs: "text" })),
  });
  return (
    <div className="columns">
      <Card title={t("Rules that fired")}>
        <DataTable
          title={t("Rules that fired")}
          empty={t("This run needed no rules.")}
          rows={run.rulesFired}
          columns={[
            { label: t("Row"), value: (rule) => place(rule.row) },
            { label: t("Rule"), value: (rule) => rule.name },
          ]}
        />
      </Card>
      <Card title={t("All its rules, as DRL")}>
        <Loaded of={rules}>{(text = "") => <Code label="DRL" text={text} />}</Loaded>
      </Card>
    </div>
  );
}
