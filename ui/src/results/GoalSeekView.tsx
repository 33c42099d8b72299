import type { Calculated } from "../api/calculations";
import { Headline } from "../components/Figures";
import { amountsIn, codecOfAmount } from "../designer/amounts";
import { worded } from "../format/messages";
import { inFull } from "../format/numbers";
import { midSentence, place, words } from "../format/words";
import { t } from "../language/t";
import { roundedAnswer } from "./answers";
import { measured } from "./measures";
import { Warnings } from "./Projection";
import { SaveAnswer } from "./SaveAnswer";

export function GoalSeekView({ request, result, revisions }: Calculated<"goal-seek">) {
  const { label, unit } = measured(result);
  const { definition, vary } = result;
  const amounts = definition ? amountsIn(definition) : [];
  const codec = codecOfAmount(amounts, vary);
  // Runs of release 0.1.0 may hold 0 as a speck, such as 6.9e-17.
  const isZero = Math.abs(result.value) < 1e-12 * (result.max - result.min) && !result.reached;
  const { value, unit: varied } = roundedAnswer(isZero ? 0 : result.value, codec, result.currency);
  const name = amounts.find(({ path }) => path === vary)?.label ?? (definition ? place(vary) : words(vary));
  const outcome = t("{name} at {value}", { name, value: inFull(value, varied) });
  const sentence = result.reached
    ? t("{outcome} brings the {label} to {achieved}.", {
        outcome,
        label: midSentence(label),
        achieved: unit.text(result.achieved),
      })
    : t("No value within the bounds reaches {target}. {outcome} comes nearest, with {achieved}.", {
        target: unit.text(result.target),
        outcome,
        achieved: unit.text(result.achieved),
      });
  return (
    <>
      <Headline
        sentence={sentence}
        figures={[
          { label: result.reached ? t("Answer") : t("Nearest"), unit: varied, full: true, value },
          { label: t("Before"), unit: varied, full: true, value: result.current },
          { label, unit, value: result.achieved },
          { label: t("Target"), unit, value: result.target },
        ]}
      />
      <Warnings
        warnings={result.breaks.map((each) =>
          t("With this answer: {message}", { message: worded(each.message, each.codedMessage) }),
        )}
      />
      <SaveAnswer request={request} result={result} revisions={revisions} value={value} sentence={sentence} />
    </>
  );
}
