import type { Schema } from "../api/client";
import { midSentence, ownWords, words } from "../format/words";
import * as codecs from "../forms/codecs";
import { type FieldSpec, field } from "../forms/Form";
import { getIn, setIn, toPath } from "../forms/paths";
import { t } from "../language/t";
import { FREQUENCY, SEX } from "../policy/fields";

export type QuoteForm = Schema<"QuoteForm">;
export type Input = QuoteForm["inputs"][number];

const LABELS: Record<string, string> = {
  dateOfBirth: t("Date of birth"),
  age: t("Or age"),
  premium: t("Yearly premium"),
  topUp: t("Yearly top-up"),
  frequency: t("Paid"),
  term: t("Term in years"),
  premiumTerm: t("Years of premiums"),
};

/** The part of a field before its first dot, if it has one, and the rest. */
function split(name: string): [string, string] {
  const dot = name.indexOf(".");
  return [name.slice(0, Math.max(0, dot)), name.slice(dot + 1)];
}

/** A fund's name may hold a dot, which a path would take for a step. */
function pathOf(name: string): string {
  const [owner, rest] = split(name);
  return owner ? `${owner}.${rest.replaceAll(".", "\\.")}` : name;
}

function codecOf({ field: name, type, choices }: Input): codecs.Codec {
  if (name === "frequency") {
    return codecs.options((FREQUENCY.options ?? []).filter(({ value }) => choices?.includes(value as number)));
  }
  if (/^(secondLife\.|payor\.)?sex$/.test(name)) {
    return SEX;
  }
  if (choices) {
    return codecs.options(choices.map((value) => ({ value, label: String(value) })));
  }
  const { date, whole, amount, number, rate, flag, text, few, years } = codecs;
  return { date, whole, amount, number, share: rate, flag, text, years: few(years), movements: text }[type];
}

export function specOf(input: Input): FieldSpec {
  const [owner, name] = split(input.field);
  const codec = codecOf(input);
  const own =
    owner === "funds"
      ? t("Share in {name}", { name })
      : owner === "attributes"
        ? ownWords(name)
        : (LABELS[name] ?? words(name));
  const label = input.insteadOf === "sumAssured" ? t("Or yearly premium") : own;
  const isAge = name === "age" && input.min !== undefined && input.max !== undefined;
  const blank = isAge ? t("{from} to {to}", { from: input.min, to: input.max }) : codecs.show(codec, input.byDefault);
  const whose = { payor: t("Payor"), secondLife: t("Second life") }[owner];
  return field(pathOf(input.field), whose ? `${whose}: ${midSentence(label)}` : label, codec, { blank });
}

/** The inputs under each heading of the screen. A rider's own attributes stand with the riders. */
export function sectionsOf({ inputs, riders }: QuoteForm) {
  const ofRiders = new Set(riders.flatMap((rider) => rider.inputs));
  const headingOf = ({ field: name }: Input) => {
    if (/^(secondLife\.)?(dateOfBirth|age|sex|smoker)$/.test(name)) {
      return "insured";
    }
    if (name.startsWith("payor.") || ofRiders.has(name)) {
      return "riders";
    }
    return /^(funds\..*|topUps|withdrawals|premiumHolidays|issueDate)$/.test(name) ? "more" : "cover";
  };
  const under = (heading: string) => inputs.filter((input) => headingOf(input) === heading);
  const riderInputs = under("riders").toSorted((a, b) => Number(ofRiders.has(b.field)) - Number(ofRiders.has(a.field)));
  return { insured: under("insured"), cover: under("cover"), riders: riderInputs, more: under("more") };
}

const typedIn = (policy: unknown, name: string) => getIn(policy, toPath(pathOf(name)));

/** Whether any of these inputs has a value. */
export const anyGiven = (policy: unknown, inputs: Input[]) =>
  inputs.some(({ field: name }) => typedIn(policy, name) !== undefined);

/** The required inputs that have no value, and nothing in their place. */
export function missingFrom(policy: unknown, { inputs }: QuoteForm): Input[] {
  const isGiven = (name: string) => typedIn(policy, name) !== undefined;
  return inputs.filter(
    ({ field: name, required }) =>
      required && !isGiven(name) && !inputs.some((other) => other.insteadOf === name && isGiven(other.field)),
  );
}

/**
 * The policy to send. What was typed for an earlier version may have no field now, and could not be seen or cleared. Once
 * one fund's share is typed, the others are sent as the screen shows them.
 */
export function policyOf(typed: unknown, { inputs }: QuoteForm): unknown {
  const ofFunds = ({ field: name }: Input) => name.startsWith("funds.");
  const choosesFunds = inputs.some((input) => ofFunds(input) && typedIn(typed, input.field) !== undefined);
  return inputs.reduce<unknown>((policy, input) => {
    const value = typedIn(typed, input.field) ?? (choosesFunds && ofFunds(input) ? input.byDefault : undefined);
    return value === undefined ? policy : setIn(policy, toPath(pathOf(input.field)), value);
  }, {});
}
