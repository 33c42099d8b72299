import { useContext } from "react";
import { Link } from "react-router";
import { type Definition, useVersion as useProductVersion } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { useKeptForm, useOpen } from "../components/kept";
import { Failure } from "../components/States";
import type { Purpose } from "../designer/options";
import { basisName } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { named, options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { SampleContext } from "../forms/FormulaValues";
import { helpAt } from "../forms/help";
import { t } from "../language/t";
import { createSet, setAddress, useSets, versionOptions } from "./sets";

type Naming = Record<"code" | "name" | "source" | "reason", string>;

function LiftDialog({
  purpose,
  onLifted,
  onClose,
}: {
  purpose: Purpose;
  onLifted(code: string): void;
  onClose(): void;
}) {
  const form = useForm();
  const { register, handleSubmit } = useKeptForm<Naming>("set to lift");
  const lift = useChange(
    async (naming: Naming) => {
      const body = { definition: form.value as Definition, basis: purpose, ...naming };
      return createSet((await answer(api.POST("/api/v1/definitions/lift", { body }))).set);
    },
    ({ code }) => {
      onLifted(code);
      onClose();
    },
  );
  return (
    <Dialog title={t("Lift the {basis} into a set", { basis: basisName(purpose) })} onClose={onClose}>
      <ActionForm action={t("Create the set")} request={lift} onSubmit={handleSubmit((naming) => lift.mutate(naming))}>
        <p>
          {t(
            "The basis becomes a draft assumption set, which this product then uses, with the same figures. The set must be approved before the product is submitted.",
          )}
        </p>
        <Input label={t("Code")} hint={helpAt("AssumptionSet", ["code"])} {...register("code")} />
        <Input label={t("Name")} {...register("name")} />
        <Input label={t("Source")} hint={helpAt("AssumptionPart", ["source"])} {...register("source")} />
        <Input label={t("Reason")} hint={helpAt("AssumptionPart", ["reason"])} {...register("reason")} />
      </ActionForm>
    </Dialog>
  );
}

/** The set that a basis uses, or the offer to make one of it. */
export function UseSet({ purpose, onReplaced }: { purpose: Purpose; onReplaced(): void }) {
  const form = useForm();
  const path = ["bases", purpose];
  const { use, useVersion, ...own } = form.get(path) as Schema<"Basis">;
  const { data: sets = [], error } = useSets();
  const set = sets.find(({ code }) => code === use);
  // Once it is submitted, a product keeps the version that was then in force.
  const pinned = useProductVersion(useContext(SampleContext).stored).data?.pins.assumptionSets?.[use ?? ""];
  const kept = useVersion ?? pinned;
  const [lifting, setLifting] = useOpen(`lifting ${purpose}`);
  if (form.readOnly && !use) {
    return null;
  }
  const replace = (basis: Schema<"Basis">) => {
    form.set(path, basis);
    onReplaced();
  };
  const overridden = Object.keys(own).length;
  return (
    <>
      <div className="toolbar">
        <Labelled
          label={t("Assumption set")}
          codec={named(sets.map(({ code }) => code))}
          blank={t("None")}
          value={use}
          onChange={(code) => form.set(path, code ? { ...own, use: code } : own)}
          help={form.helpAt([...path, "use"])}
          error={form.errorAt([...path, "use"])}
          readOnly={form.readOnly}
        />
        {use && (
          <Labelled
            label={t("Its version")}
            codec={options(set ? versionOptions(set) : [])}
            blank={t("In force")}
            value={kept}
            onChange={(chosen) => form.set([...path, "useVersion"], chosen)}
            help={form.helpAt([...path, "useVersion"])}
            error={form.errorAt([...path, "useVersion"])}
            readOnly={form.readOnly}
          />
        )}
        <div className="actions end no-print">
          {set && (
            <Link
              className="button"
              to={setAddress({ code: set.code, version: kept ?? set.inForce ?? set.versions.length })}
            >
              {t("Open the set")}
            </Link>
          )}
          {!form.readOnly && use && overridden > 0 && (
            <button type="button" onClick={() => replace(useVersion ? { use, useVersion } : { use })}>
              {t("Take everything from the set")}
            </button>
          )}
          {!form.readOnly && !use && (
            <button type="button" onClick={() => setLifting(true)}>
              {t("Lift into a set…")}
            </button>
          )}
        </div>
      </div>
      {use && !form.readOnly && (
        <p className="note">
          {t(
            "An assumption that is added here takes the place of the set's. Submitting the product fixes the set's version.",
          )}
        </p>
      )}
      <Failure error={error} />
      {lifting && (
        <LiftDialog purpose={purpose} onLifted={(code) => replace({ use: code })} onClose={() => setLifting(false)} />
      )}
    </>
  );
}
