import { Failure } from "../components/States";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { t } from "../language/t";
import { useSets, versionOptions } from "./sets";

/** For each of some sets, the version that the request in the enclosing form asks for. */
export function SetChoices({ offers }: { offers(code: string, users: string[]): boolean }) {
  const form = useForm();
  const { data = [], error } = useSets();
  const offered = data.filter(
    ({ code, users }) =>
      form.get(["assumptionSets", code]) !== undefined ||
      offers(
        code,
        users.map(({ product }) => product),
      ),
  );
  return (
    <>
      {offered.map((set) => (
        <Labelled
          key={set.code}
          label={t("Assumptions of {code}", { code: set.code })}
          codec={options([{ value: "in-force", label: t("In force today") }, ...versionOptions(set)])}
          blank={t("The product's own version")}
          value={form.get(["assumptionSets", set.code])}
          onChange={(chosen) => form.set(["assumptionSets", set.code], chosen, 1)}
          help={form.helpAt(["assumptionSets"])}
          error={form.errorAt(["assumptionSets", set.code])}
          wide
        />
      ))}
      <Failure error={error} />
    </>
  );
}
