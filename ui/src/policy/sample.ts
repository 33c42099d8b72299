import { useQuery } from "@tanstack/react-query";
import type { Definition, Version } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { recall, remember, useRemembered } from "../components/state";
import { exact, money } from "../format/numbers";
import { sentence, words } from "../format/words";
import { attributeCodec } from "../forms/conditions";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { asPinned } from "../sets/attributes";
import { coversPayor } from "./fields";
import { useFitting } from "./fitting";

export type Policy = Schema<"Policy">;

function startingPolicy(definition: Definition): Policy {
  const sumAssured = definition.currency === "IDR" ? 250_000_000 : 100_000;
  const needed = (definition.attributes ?? []).filter(({ byDefault }) => byDefault === undefined);
  const mustChooseTerm = typeof definition.term === "object" && !definition.term.years && !definition.term.toAge;
  return {
    age: 35,
    sex: "female",
    sumAssured,
    premium: definition.kind === "unit-linked" ? sumAssured * 0.036 : undefined,
    term: mustChooseTerm ? Number.parseInt(String(getIn(definition.term, ["offered", 0])), 10) : undefined,
    secondLife: (definition.lives ?? "single") === "single" ? undefined : { age: 37, sex: "male" },
    payor: coversPayor(definition) ? { age: 37, sex: "male" } : undefined,
    attributes: needed.length
      ? Object.fromEntries(needed.map((each) => [each.name, (attributeCodec(each).options?.[0]?.value ?? 0) as string]))
      : undefined,
  };
}

async function lastPolicyRun(product: string): Promise<Policy | null> {
  const { items } = await answer(api.GET("/api/v1/runs", { params: { query: { product, limit: 20 } } }));
  const run = items.find(({ type }) => ["profit-test", "pricing", "reserve"].includes(type));
  const stored = run && (await answer(api.GET("/api/v1/runs/{id}", { params: { path: { id: run.id } } })));
  const policy = getIn(stored?.request, ["policy"]) as Policy | undefined;
  if (!policy || run?.type !== "pricing") {
    return policy ?? null;
  }
  // Other calculations need what the pricing solved for. Only a unit link's result has an NPV, and needs its premium.
  const found = (field: string) => (getIn(stored?.result, [field]) as number | undefined) || undefined;
  const isLinked = getIn(stored?.result, ["npv"]) !== undefined;
  return {
    ...policy,
    sumAssured: policy.sumAssured ?? found("sumAssured"),
    premium: policy.premium ?? (isLinked ? found("chargedPremium") : undefined),
  };
}

const triedKey = (code: string) => `policy.${code}`;

/** Makes a policy the one that a product's pages open on. */
export function tryPolicy(code: string, policy: Policy | undefined) {
  remember(triedKey(code), policy);
}

/** A product that starts from another is first tried on the other's policy, which its eligibility will accept. */
export async function inheritSamplePolicy(from: string, to: string) {
  remember(triedKey(to), recall(triedKey(from)) ?? (await lastPolicyRun(from).catch(() => null)) ?? undefined);
}

/** The policy to try a product on: the one last tried here, or else that of its latest run, or else a typical one. */
export function useTriedPolicy(version: Version): [Policy | undefined, (policy: Policy) => void] {
  const [tried, setTried] = useRemembered<Policy>(triedKey(version.code));
  const stored = useQuery({
    queryKey: ["sample", version.code],
    queryFn: () => lastPolicyRun(version.code),
    enabled: tried === undefined,
  });
  return [
    tried ??
      (stored.isPending
        ? undefined
        : (version.definition.sales?.mix[0]?.policy ?? stored.data ?? startingPolicy(version.definition))),
    setTried,
  ];
}

/** That policy as a version takes it, or as its `edited` definition does, with the names of what was left out, and whole. */
export function useSamplePolicy(version: Version, edited?: Definition) {
  const [tried, setTried] = useTriedPolicy(version);
  const fitting = useFitting(edited ?? asPinned(version));
  const change = (policy: Policy) => setTried(fitting.restored(policy, tried ?? policy));
  return [tried && fitting.policy(tried), change, tried ? fitting.leftOut(tried) : [], tried] as const;
}

export function describePolicy(policy: Partial<Policy>, currency: string): string {
  const amount = (name: string, value: unknown) =>
    typeof value === "number" && `${name} ${money(currency).text(value)}`;
  const parts = [
    policy.sex && words(policy.sex),
    typeof policy.age === "number" && `${policy.sex ? "" : `${t("Age")} `}${exact(policy.age)}`,
    policy.smoker && t("smoker"),
    typeof policy.payor?.age === "number" && t("payor aged {age}", { age: exact(policy.payor.age) }),
    amount(t("cover"), policy.sumAssured),
    amount(t("premium"), policy.premium),
    (policy.frequency ?? 1) > 1 && t("paid {frequency} times a year", { frequency: policy.frequency }),
    amount(t("top-up"), policy.topUp),
    typeof policy.term === "number" && t("{term} years", { term: policy.term }),
  ];
  return sentence(parts.filter(Boolean).join(", "));
}
