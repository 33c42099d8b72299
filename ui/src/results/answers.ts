import type { Calculated } from "../api/calculations";
import type { Definition } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { fixed, money, NUMBER, PERCENT, percent, type Unit } from "../format/numbers";
import { type Codec, rate } from "../forms/codecs";
import { numbersIn } from "../forms/formulas";
import { getIn, setIn } from "../forms/paths";
import { t } from "../language/t";
import type { Policy } from "../policy/sample";

const RATE_DECIMALS = 6;
const LEAST_DIGITS = 4;

/** A goal seek's value as it is shown, which is also how it is saved. */
export function roundedAnswer(found: number, codec: Codec, currency: string): { value: number; unit: Unit } {
  if (!codec.isMoney && codec !== rate) {
    return { value: Number(found.toPrecision(6)), unit: NUMBER };
  }
  const usual = codec === rate ? RATE_DECIMALS : currency === "IDR" ? 0 : 2;
  const needed = found === 0 ? 0 : LEAST_DIGITS - 1 - Math.floor(Math.log10(Math.abs(found)));
  const decimals = Math.min(15, Math.max(usual, needed));
  const unit: Unit =
    codec === rate
      ? { ...PERCENT, text: (value) => percent(value, decimals - 2) }
      : { ...money(currency), cell: (value) => fixed(value, decimals) };
  return { value: Number(found.toFixed(decimals)), unit };
}

/** The server's definition, with `value` where it wrote the unrounded answer. */
export function withAnswer(definition: Definition, vary: string, value: number): Definition {
  const [field = "", place] = vary.replace(/^definition\./, "").split("#");
  const path = field.split(/[.[\]]+/).flatMap((key) => (key === "" ? [] : [/^\d+$/.test(key) ? Number(key) : key]));
  const held = getIn(definition, path);
  if (typeof held !== "string") {
    return held === undefined ? definition : (setIn(definition, path, value) as Definition);
  }
  // A multiple of the whole formula is written after its last bracket, unless it is 1. A minus is no part of a number.
  const numbers = numbersIn(held);
  const number = place ? numbers[Number(place) - 1] : /\) \* (\(-[^()]+\)|[^()]+)$/.test(held) && numbers.at(-1);
  if (!number) {
    return definition;
  }
  const digits = number.isPercent ? `${Number(Math.abs(value * 100).toPrecision(12))}%` : String(Math.abs(value));
  const formula = held.slice(0, number.index) + digits + held.slice(number.index + number.written.length);
  return setIn(definition, path, formula) as Definition;
}

/** Adds the loading at which a traditional plan charges a policy the premium that it gives. */
export async function withLoading(definition: Definition, { premium = 0, ...policy }: Policy): Promise<Definition> {
  const loaded = (ofPremium: number): Definition => ({
    ...definition,
    premiumAdjustments: [...(definition.premiumAdjustments ?? []), { name: t("Loading from goal seek"), ofPremium }],
  });
  // Until it is rounded, the charged premium is a straight line in the loading.
  const rounding = definition.rounding?.filter(({ of }) => of === "rate");
  const charged = async (loading: number) => {
    const body = { type: "pricing", definition: { ...loaded(loading), rounding }, policy } as Schema<"Request">;
    const preview = await answer(api.POST("/api/v1/previews", { body }));
    return Number((preview as unknown as Calculated<"pricing">).result.chargedPremium);
  };
  const trial = 0.5;
  const [before, after] = [await charged(0), await charged(trial)];
  if (!(after > before)) {
    throw new Error(t("This plan charges no premium that a loading could move."));
  }
  return loaded(Number(((trial * (premium - before)) / (after - before)).toFixed(RATE_DECIMALS)));
}
