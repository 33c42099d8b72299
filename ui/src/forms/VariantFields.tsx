import { useState } from "react";
import { named } from "./codecs";
import { FieldList, Labelled } from "./Fields";
import { type FieldSpec, useForm } from "./Form";
import { isRecord, type Path } from "./paths";

/** One of the shapes that a value can take, such as a level rate or a Vasicek model. */
export interface Variant {
  label: string;
  matches(value: unknown): boolean;
  initial?: unknown;
  fields: FieldSpec[];
  /** Fields that mean the same in the other shapes, and so outlast a change of shape. */
  keeps?: string[];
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
  const [latest, setLatest] = useState<string>();
  const shown = variants.find((each) => each.label === latest);
  // A field that is emptied to be retyped leaves a value of no shape or of another, and must stay on the screen.
  const isPartOfShown =
    isRecord(value) && Object.keys(value).every((key) => shown?.fields.some((spec) => spec.path === key));
  const matching = value === undefined ? undefined : variants.find((each) => each.matches(value));
  const variant = (isPartOfShown ? shown : undefined) ?? matching ?? shown;
  if (variant && variant !== shown) {
    setLatest(variant.label);
  }
  const isBare = variant?.fields.some((spec) => spec.path === "");
  return (
    <fieldset className="fields" aria-label={label}>
      <Labelled
        label={label}
        codec={named(variants.map((each) => each.label))}
        blank={blank}
        help={form.helpAt(path)}
        value={variant?.label}
        onChange={(chosen) => {
          const next = variants.find((each) => each.label === chosen);
          setLatest(next?.label);
          const kept = Object.entries(isRecord(value) ? value : {}).filter(([key]) => next?.keeps?.includes(key));
          form.set(path, isRecord(next?.initial) ? { ...next.initial, ...Object.fromEntries(kept) } : next?.initial);
        }}
        error={isBare ? undefined : form.errorAt(path, false)}
        readOnly={form.readOnly}
      />
      {variant && <FieldList base={path} specs={variant.fields} />}
    </fieldset>
  );
}
