import { useScenarioSets } from "../api/catalog";
import { useOffered } from "../assumptions/withdrawals";
import { Card } from "../components/Layout";
import { returnModels } from "../designer/options";
import { useForm } from "../forms/Form";
import { VariantFields } from "../forms/VariantFields";
import { t } from "../language/t";

/** The models of fund return that a request sets side by side. */
export function ModelList() {
  const form = useForm();
  const variants = returnModels(useOffered("scenario-set", useScenarioSets().data));
  const models = [form.get(["models"]) ?? []].flat();
  const add = (
    <button
      type="button"
      onClick={() => form.set(["models"], [...models, { model: "lognormal", mu: 0.05, sigma: 0.2 }])}
    >
      {t("Add model")}
    </button>
  );
  return (
    <Card title={t("Models")} actions={add} note={t("Each model stands for every fund.")}>
      {[...models.keys()].map((index) => (
        <div key={index} className="removable">
          <VariantFields
            path={["models", index]}
            label={t("Model {index}", { index: index + 1 })}
            variants={variants}
          />
          <button
            type="button"
            className="quiet no-print"
            aria-label={t("Remove model {index}", { index: index + 1 })}
            onClick={() => form.set(["models"], models.toSpliced(index, 1))}
          >
            {t("Remove")}
          </button>
        </div>
      ))}
    </Card>
  );
}
