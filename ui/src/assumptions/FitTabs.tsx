import { type RequestOf, usePreview } from "../api/calculations";
import { useTables } from "../api/catalog";
import type { Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { useKept } from "../components/kept";
import { Card, Notice } from "../components/Layout";
import { Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { problemLine } from "../format/messages";
import { day, midSentence, words } from "../format/words";
import { choice, named, whole, years } from "../forms/codecs";
import { Fields, Labelled } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import { StoreButton } from "../runs/StoreButton";
import { FileReading, Understood } from "../uploads/FileReading";
import { KINDS } from "../uploads/kinds";
import { useUpload } from "../uploads/useUpload";
import { FitsCompared, type Fitted } from "./FitsCompared";
import { FitView } from "./FitView";
import { useOffered } from "./withdrawals";

type Fitting = RequestOf<"calibration">;
type Model = Fitting["model"];

const USUAL: Fitting = { type: "calibration", model: "gompertz", table: "TMI-2019-M", ages: "31-110" };
const TYPING_PAUSE = 250;

export function LawFitTab() {
  const here = useAddress();
  const request = here.json<Fitting>("law") ?? USUAL;
  const fit = usePreview(request, TYPING_PAUSE);
  const specs = [
    field("table", t("Table"), named(useOffered("table", useTables().data))),
    field("tableVersion", t("Version"), whole, { blank: t("Latest") }),
    field("model", t("Law"), choice<Model>("gompertz", "makeham")),
    field("ages", t("Ages"), years),
  ];
  return (
    <div className="with-side">
      <div className="stack">
        <Card title={t("Fit")}>
          <Form
            schema="CalibrationRequest"
            value={request}
            onChange={(law) => here.set({ law })}
            problems={problemsOf(fit.error)}
            currency=""
          >
            <Fields specs={specs} />
          </Form>
        </Card>
        <div className="actions no-print">
          <StoreButton request={request} error={fit.error} />
        </div>
      </div>
      <div className="stack">
        <Loaded of={fit} keep>
          {(calculated) => <FitView {...calculated} />}
        </Loaded>
      </div>
    </div>
  );
}

function HistoryFit({
  history,
  models,
  model,
}: {
  history: Schema<"HistoryFile">;
  models: [Model, Model];
  model: Model;
}) {
  const { values, valuesAre, periodsPerYear, dates } = history;
  const requestOf = (each: Model) =>
    ({ type: "calibration", model: each, values, valuesAre, periodsPerYear }) as Fitting;
  const fits = [usePreview(requestOf(models[0])), usePreview(requestOf(models[1]))] as const;
  const [fit, other] = model === models[0] ? fits : [fits[1], fits[0]];
  const both = fits.flatMap(({ data, error, busy }) =>
    data && !error && !busy ? [{ model: data.request.model, fit: data.result } as Fitted] : [],
  );
  const request = requestOf(model);
  const [first, last] = [dates[0], dates.at(-1)];
  return (
    <>
      {both.length > 1 && <FitsCompared fits={both} />}
      {other.error && !fit.error && (
        <Notice>
          {t("The other model could not be fitted. {reason}", {
            reason: problemsOf(other.error).map(problemLine).join(" "),
          })}
        </Notice>
      )}
      <Loaded of={fit}>{(calculated) => <FitView {...calculated} dates={dates} />}</Loaded>
      <Understood
        of={history.understood}
        more={{
          [t("Values")]: t("{count} {valuesAre}, {periodsPerYear} a year", {
            count: values.length,
            valuesAre: midSentence(words(valuesAre)),
            periodsPerYear,
          }),
          [t("Dates")]: first && last && t("{from} to {to}", { from: day(first), to: day(last) }),
        }}
      />
      <div className="actions no-print">
        <StoreButton request={request} error={fit.error} />
      </div>
    </>
  );
}

export function HistoryFitTab() {
  const upload = useUpload<Schema<"HistoryFile">>("/api/v1/files/history/preview");
  const [chosen, setChosen] = useKept<unknown>("series to fit");
  const models: [Model, Model] =
    upload.preview.data?.valuesAre === "rates" ? ["vasicek", "cir"] : ["rsln2", "lognormal"];
  const model = models.find((each) => each === chosen) ?? models[0];
  const picker = upload.preview.data && (
    <Labelled label={t("Model")} codec={choice(...models)} value={model} onChange={setChosen} />
  );
  return (
    <FileReading upload={upload} kind={KINDS.history} understood={({ understood }) => [understood]} before={picker}>
      {(history) => <HistoryFit history={history} models={models} model={model} />}
    </FileReading>
  );
}
