import type { Schema } from "../api/client";
import { isUnreadable, unreadableIn } from "../api/problems";
import { attributeWords, words } from "../format/words";
import { t } from "../language/t";
import { amount, type Codec, choice, flag, named, number, read, show, text, unreadable } from "./codecs";
import { isRecord } from "./paths";

type Attribute = Schema<"Attribute">;

const NUMBERS = ["age", "sumAssured", "premium", "topUp", "term", "premiumTerm", "expiryAge", "frequency"];

export const BUILT_IN_ATTRIBUTES: Attribute[] = [
  { name: "sex", type: "text", values: ["male", "female"] },
  { name: "smoker", type: "flag" },
  ...NUMBERS.map((name): Attribute => ({ name, type: "number" })),
];

const BOUNDS = { min: "≥", above: ">", max: "≤", below: "<" } as const;

export function attributeCodec(attribute: Partial<Attribute> | undefined): Codec {
  if (attribute?.type === "flag") {
    return flag;
  }
  if (attribute?.type === "number") {
    return ["sumAssured", "premium", "topUp"].includes(attribute.name ?? "") ? amount : number;
  }
  if (attribute?.name === "sex") {
    return choice("male", "female");
  }
  return Array.isArray(attribute?.values) ? named(attribute.values) : text;
}

function describe(name: string, condition: unknown, codec: Codec): string[] {
  if (isRecord(condition) && !isUnreadable(condition)) {
    return Object.entries(BOUNDS)
      .filter(([bound]) => condition[bound] !== undefined)
      .map(([bound, sign]) => `${attributeWords(name)} ${sign} ${show(codec, condition[bound])}`);
  }
  const values = [condition].flat().map((value) => show(codec, value));
  return [`${attributeWords(name)} = ${values.join(` ${t("or")} `)}`];
}

/** Conditions in words, such as "Sex = Male; Age ≥ 18". A paste from a spreadsheet is read in the same form. */
export function conditions(attributes: Attribute[]): Codec {
  const folded = (name: string) => name.toLowerCase().replace(/[\s_-]/g, "");
  const find = (name: string) =>
    attributes.find((each) => each.name === name) ??
    attributes.find((each) => [each.name, attributeWords(each.name)].map(folded).includes(folded(name)));
  return {
    format: (value) =>
      Object.entries(isRecord(value) ? value : {})
        .flatMap(([name, condition]) => describe(name, condition, attributeCodec(find(name))))
        .join("; "),
    parse(typed) {
      const refused = unreadable(
        typed,
        t('must be written like "{example}"', { example: `${words("sex")} = ${words("male")}; ${words("age")} >= 18` }),
      );
      const found = new Map<string, unknown>();
      for (const clause of typed.replaceAll(">=", "≥").replaceAll("<=", "≤").split(";")) {
        const [, name = "", sign, operand = ""] = /^\s*(.+?)\s*([=≥≤<>])(.+)$/.exec(clause) ?? [];
        const attribute = find(name);
        if (!attribute) {
          return refused;
        }
        const values = operand.split(/ (?:or|atau) /).map((part) => read(attributeCodec(attribute), part));
        const bound = Object.entries(BOUNDS).find(([, each]) => each === sign)?.[0];
        const earlier = found.get(attribute.name);
        const clashes = earlier !== undefined && !(bound && isRecord(earlier) && !(bound in earlier));
        if (clashes || values.includes(undefined) || unreadableIn(values).length > 0 || (bound && values.length > 1)) {
          return refused;
        }
        const equal = values.length > 1 ? values : values[0];
        found.set(attribute.name, bound ? { ...(isRecord(earlier) ? earlier : {}), [bound]: values[0] } : equal);
      }
      return Object.fromEntries(found);
    },
    width: 12,
    input: "conditions",
  };
}
