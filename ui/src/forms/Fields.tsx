import { type ReactNode, useId } from "react";
import { sentence } from "../format/words";
import { Control, type ControlProps } from "./Control";
import { show } from "./codecs";
import { type FieldSpec, pathOf, useForm } from "./Form";
import { FormulaControl } from "./FormulaControl";
import { HelpButton } from "./HelpTip";
import type { Path } from "./paths";

/** In characters. A choice, a hint or a fitted parameter cannot wrap, so a longer one takes two columns. */
const LONGEST_IN_ONE_COLUMN = 15;

/** A control under its label, with what is wrong below. */
export function Labelled({
  error,
  wide,
  path,
  ...control
}: ControlProps & { error?: string; wide?: boolean; path?: Path }) {
  const id = useId();
  const labelled = { ...control, id, errorId: error && `${id}-error` };
  const { blank, codec, value } = control;
  const texts = [blank, ...(codec.options ?? []).map(({ label }) => label), codec.numeric ? show(codec, value) : ""];
  const isLong = texts.some((text = "") => text.length > LONGEST_IN_ONE_COLUMN);
  return (
    <div className={wide ? "field wide" : isLong ? "field long" : "field"}>
      <label htmlFor={id}>{control.label}</label>
      {path && control.codec.input === "formula" ? (
        <FormulaControl {...labelled} path={path} />
      ) : (
        <Control {...labelled} />
      )}
      <HelpButton help={control.help} isTabStop={control.readOnly} />
      {error && (
        <p className="field-error" id={`${id}-error`}>
          {sentence(error)}
        </p>
      )}
    </div>
  );
}

/** Fields of the object at `base`, without a wrapper. */
export function FieldList({ base = [], specs }: { base?: Path; specs: FieldSpec[] }) {
  const form = useForm();
  return specs.map((spec) => {
    const path = pathOf(base, spec);
    return (
      form.applies(spec, form.get(path) !== undefined) && (
        <Labelled
          key={spec.path}
          label={form.labelOf(spec)}
          codec={spec.codec}
          blank={spec.blank}
          wide={spec.wide}
          help={form.helpOf(base, spec)}
          path={path}
          value={form.get(path)}
          onChange={(value) => form.set(path, value, spec.path ? base.length + 1 : base.length)}
          error={form.errorAt(path)}
          readOnly={form.readOnly}
        />
      )
    );
  });
}

export function Fields({ children, ...list }: { base?: Path; specs: FieldSpec[]; children?: ReactNode }) {
  return (
    <div className="fields">
      <FieldList {...list} />
      {children}
    </div>
  );
}
