import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import type { Calculated } from "../api/calculations";
import { addVersion } from "../api/catalog";
import { useChange } from "../api/useChange";
import { Headline } from "../components/Figures";
import { Failure } from "../components/States";
import { amountsIn, codecOfAmount } from "../designer/amounts";
import { worded } from "../format/messages";
import { inFull, money, NUMBER, PERCENT, percent, type Unit } from "../format/numbers";
import { midSentence, place, words } from "../format/words";
import { rate } from "../forms/codecs";
import { t } from "../language/t";
import { address } from "../shell/addresses";
import { measured } from "./measures";
import { Warnings } from "./Projection";

const FINE_PERCENT: Unit = { ...PERCENT, text: (value) => percent(value, 4) };

export function GoalSeekView({ result }: Calculated<"goal-seek">) {
  const navigate = useNavigate();
  const mayDesign = useSession().can("designer");
  const save = useChange(addVersion, (added) => navigate(address.design(added)));
  const { label, unit } = measured(result);
  const { definition, vary } = result;
  const amounts = definition ? amountsIn(definition) : [];
  const codec = codecOfAmount(amounts, vary);
  const varied = codec.isMoney ? money(result.currency) : codec === rate ? FINE_PERCENT : NUMBER;
  const name = amounts.find(({ path }) => path === vary)?.label ?? (definition ? place(vary) : words(vary));
  const outcome = t("{name} at {value}", { name, value: inFull(result.value, varied) });
  return (
    <>
      <Headline
        sentence={
          result.reached
            ? t("{outcome} brings the {label} to {achieved}.", {
                outcome,
                label: midSentence(label),
                achieved: unit.text(result.achieved),
              })
            : t("No value within the bounds reaches {target}. {outcome} comes nearest, with {achieved}.", {
                target: unit.text(result.target),
                outcome,
                achieved: unit.text(result.achieved),
              })
        }
        figures={[
          { label: result.reached ? t("Answer") : t("Nearest"), unit: varied, full: true, value: result.value },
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
      <Failure error={save.error} />
      {definition && mayDesign && (
        <div className="actions no-print">
          <button type="button" disabled={save.isPending} onClick={() => save.mutate(definition)}>
            {t("Save the answer as a new draft")}
          </button>
        </div>
      )}
    </>
  );
}
