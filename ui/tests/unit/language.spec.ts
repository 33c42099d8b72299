import { expect, test } from "@playwright/test";
import { IntlMessageFormat } from "intl-messageformat";
import { years } from "../../src/forms/codecs";
import { BUILT_IN_ATTRIBUTES, conditions } from "../../src/forms/conditions";
import screens from "../../src/language/id/screens.json" with { type: "json" };
import { wordingOf, wordingOfTheApp } from "../support/wording";

type Tree = ReturnType<IntlMessageFormat["getAst"]>;

/** Placeholders and tags, and each choice of a select: `who`, `who=operator`. Plurals differ between languages. */
function slotsIn(tree: Tree): string[] {
  return tree.flatMap((part): string[] => {
    if (part.type === 0 || !("value" in part)) {
      return [];
    }
    const choices = Object.entries("options" in part ? part.options : {});
    return [
      part.value,
      ...slotsIn("children" in part ? part.children : []),
      ...choices.flatMap(([choice, { value }]) => [
        ...("pluralType" in part ? [] : [`${part.value}=${choice}`]),
        ...slotsIn(value),
      ]),
    ];
  });
}

/** Throws if the message is not in ICU's notation. */
function slotsOf(message: string, isRich: boolean): string[] {
  return [...new Set(slotsIn(new IntlMessageFormat(message, "en", {}, { ignoreTag: !isRich }).getAst()))].sort();
}

const { messages, faults } = wordingOfTheApp();
const indonesian = new Map(Object.entries<string>(screens));

test("every message has its Indonesian", () => {
  const used = new Set(messages.map(({ english }) => english));
  const keys = [...indonesian.keys()];
  expect
    .soft(
      [...used].filter((english) => !indonesian.get(english)),
      "missing from screens.json",
    )
    .toEqual([]);
  expect
    .soft(
      keys.filter((english) => !used.has(english)),
      "in screens.json, but on no screen",
    )
    .toEqual([]);
  expect
    .soft(
      keys.filter((english, place) => english < (keys[place - 1] ?? "")),
      "out of order",
    )
    .toEqual([]);
  const unlike = messages.filter(
    ({ english, isRich }) =>
      String(slotsOf(english, isRich)) !== String(slotsOf(indonesian.get(english) ?? english, isRich)),
  );
  expect(unlike, "with other placeholders than the English").toEqual([]);
});

test("every message is given a value for each placeholder", () => {
  const lacking = messages.filter(
    ({ english, isRich, given }) =>
      given && slotsOf(english, isRich).some((slot) => !slot.includes("=") && !given.includes(slot)),
  );
  expect(lacking).toEqual([]);
});

test("no words reach a screen outside a message", () => {
  expect(faults).toEqual([]);
});

test("words outside a message are found, and code is left alone", () => {
  const count = (source: string) => wordingOf("Sample.tsx", source).faults.length;
  const words = [
    "<p>gone</p>",
    '<p>{isOn ? "on" : t("off")}</p>',
    '<Card title="sales" />',
    'field("age", "Age")',
    "<Facts facts={{ Seed: seed }} />",
    'names.join(" and ")',
    "t(name)",
    't("It {does}.", { does: "has failed" })',
  ];
  expect(words.filter((source) => count(source) !== 1)).toEqual([]);
  expect(count('<p className="note wide" onKeyDown={({ key }) => key === "Enter"}>{t("Age")} NPV</p>')).toBe(0);
});

test("conditions and spans typed in Indonesian are read on an English screen", () => {
  expect(conditions(BUILT_IN_ATTRIBUTES).parse("term = 5 atau 10; smoker = tidak")).toEqual({
    term: [5, 10],
    smoker: false,
  });
  expect(["3 s.d. 5", "3 sampai 5", "3 to 5"].map(years.parse)).toEqual(["3-5", "3-5", "3-5"]);
});
