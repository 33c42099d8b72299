import { useState } from "react";
import { named } from "./codecs";
import { FieldList, Labelled } from "./Fields";
import { type FieldSpec, useForm } from "./Form";
import type { Path } from "./paths";

/** One of the shapes that a value can take, such as a level rate or a Vasicek model. */
export interface Variant {
  label: string;
  matches(value: unknown): boolean;
  initial?: unknown;
  fields: FieldSpec[];
}

interface Props {
  path: Path;
  label: string;
  variants: Variant[];
  blank?: string;
}

/** A choice of shape, followed by that shape's fields. */
export function VariantFields({ path, label, variants, blank }: Props) {
  const form = useForm();
  const value = form.get(path);
  const matching = value === undefined ? undefined : variants.find((variant) => variant.matches(value));
  // A field that is emptied to be retyped matches nothing, and must stay on the screen.
  const [latest, setLatest] = useState(matching?.label);
  if (matching && matching.label !== latest) {
    setLatest(matching.label);
  }
  const variant = matching ?? variants.find((each) => each.label === latest);
  const isBare = variant?.fields.some((spec) => spec.path === "");
  return (
    <fieldset className="fields" aria-label={label}>
      <Labelled
        label={label}
        codec={named(variants.map((each) => each.label))}
        blank={blank}
        value={variant?.label}
        onChange={(chosen) => {
          const next = variants.find((each) => each.label === chosen);
          setLatest(next?.label);
          form.set(path, next?.initial);
        }}
        error={isBare ? undefined : form.errorAt(path, false)}
        readOnly={form.readOnly}
      />
      {variant && <FieldList base={path} specs={variant.fields} />}
    </fieldset>
  );
}
