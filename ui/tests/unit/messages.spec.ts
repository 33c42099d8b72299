import { expect, test } from "@playwright/test";
import { type Message, problemLine, say, whyNone, worded } from "../../src/format/messages";

type Argument = Message["arguments"][string];

const message = (code: string, template: string, given: Message["arguments"] = {}): Message => ({
  code,
  template,
  arguments: given,
});
const text = (words: string): Argument => ({ type: "text", text: words });
const field = (path: string): Argument => ({ type: "field", text: path });
const nested = (inner: Message): Argument => ({ type: "message", text: "", message: inner });
const number = (type: Argument["type"], value: number, more = {}): Argument => ({ type, text: "", value, ...more });

test("rows and fields are said as the screens say them, and a user's text stays as it is", () => {
  const given = { row: field("allocation[0]"), name: text("myRow[2] {field} $& 1,500.25"), field: field("sumAssured") };
  expect(say(message("a", "{row} {name} caps the {field}", given))).toBe(
    "allocation row 1 myRow[2] {field} $& 1,500.25 caps the sum assured",
  );
});

test("numbers come from their values, and a year is not grouped", () => {
  const given = {
    year: number("number", 2030),
    count: number("number", 250000),
    amount: number("money", 1500.4, { decimals: 0, currency: "IDR" }),
    share: number("rate", 0.1234, { decimals: 1 }),
  };
  expect(say(message("a", "{year} {count} {amount} {share}", given))).toBe("2030 250,000 Rp\u00a01,500 12.3%");
});

test("a rate's range is in percentages, with no word of decimals", () => {
  const limits = { min: number("rate", 0), max: number("rate", 1), value: number("rate", 6) };
  const range = nested(message("number.out-of-range", "must be from {min} to {max}, but is {value}", limits));
  expect(say(message("number.not-decimal", "{range}. Rates are decimals", { range }))).toBe(
    "must be from 0% to 100%, but is 600%",
  );
});

test("words that have no code are never rewritten", () => {
  expect(worded("sumAssured of IDR 1,500.25", undefined)).toBe("sumAssured of IDR 1,500.25");
});

test("a refusal names its place only where its words do not", () => {
  expect(problemLine({ field: "id", message: "There is no run 9." })).toBe("There is no run 9.");
  expect(problemLine({ field: "policy.age", message: "is required" })).toBe("Policy, age: is required");
  expect(problemLine({ field: "set.parts[4].basis.lapses[0].rate", message: "is required" })).toBe(
    "Part 5, lapses, row 1, rate: is required",
  );
  const declined = message("policy.declined", "is declined by {row}: {reason}", {
    row: field("eligibility[0]"),
    reason: text("Too old."),
  });
  const codedReason = message("problem.at", "{field}: {problem}", {
    field: field("policy.age"),
    problem: nested(declined),
  });
  expect(whyNone({ declined: "in any words", codedReason })).toBe("Declined by eligibility row 1: Too old.");
});
