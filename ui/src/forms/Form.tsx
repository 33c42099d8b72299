import { createContext, type ReactNode, useContext } from "react";
import type { Schema } from "../api/client";
import { isUnreadable, type Problem } from "../api/problems";
import { problemWords } from "../format/messages";
import { currencySign } from "../format/numbers";
import { relabelled } from "../language/terms";
import type { Codec } from "./codecs";
import { type Described, helpAt } from "./help";
import { getIn, type Path, pathText, setIn, toPath } from "./paths";

/** One field of a form, or one column of a grid. */
export interface FieldSpec {
  /** Dotted, from the object that holds it. */
  path: string;
  label: string;
  codec: Codec;
  /** Where the way to read it depends on the rest of its row. */
  codecIn?: (row: unknown) => Codec;
  /** What leaving it blank means. */
  blank?: string;
  /** A column that is shown only when it is used or asked for. */
  optional?: boolean;
  only?: Schema<"ProductKind">;
  wide?: boolean;
}

export function field(path: string, label: string, codec: Codec, more: Partial<FieldSpec> = {}): FieldSpec {
  return { path, label, codec, ...more };
}

interface FormState {
  value: unknown;
  onChange(value: unknown): void;
  problems: Problem[];
  currency: string;
  kind?: Schema<"ProductKind">;
  /** What conditions can test. */
  attributes?: Schema<"Attribute">[];
  readOnly?: boolean;
  /** What the document is, or is a part of, in the API. It gives the fields their help. */
  schema?: Described;
}

const FormContext = createContext<FormState>({ value: {}, onChange: () => {}, problems: [], currency: "" });

type Props<Value> = Omit<FormState, "value" | "onChange"> & {
  value: Value;
  onChange(value: Value): void;
  children: ReactNode;
};

/** Edits a document in place, so that whatever no field shows is kept. The server is the judge of its shape. */
export function Form<Value>({ children, onChange, ...state }: Props<Value>) {
  return <FormContext value={{ ...state, onChange: (value) => onChange(value as Value) }}>{children}</FormContext>;
}

export function useForm() {
  const form = useContext(FormContext);
  const get = (path: Path) => getIn(form.value, path);
  return {
    ...form,
    get,
    set: (path: Path, value: unknown, keep?: number) => form.onChange(setIn(form.value, path, value, keep)),
    /** A field of the other kind of product stays in view while it holds something, so that it can be cleared. */
    applies: (spec: Pick<FieldSpec, "only">, isUsed: boolean) => isUsed || !spec.only || spec.only === form.kind,
    labelOf: (spec: FieldSpec) =>
      spec.codec.isMoney && form.currency
        ? `${relabelled(spec.label)} (${currencySign(form.currency)})`
        : relabelled(spec.label),
    helpAt: (path: Path) => helpAt(form.schema, path, form.value),
    /** A part of a field, such as one multiple of a benefit's minimum, has that field's help after its own. */
    helpOf(base: Path, spec: FieldSpec): string | undefined {
      const path = pathOf(base, spec);
      const places = path.length > base.length + 1 ? [path, path.slice(0, -1)] : [path];
      const [own, whole] = places.map((place) => helpAt(form.schema, place, form.value));
      return own && whole && whole !== own ? `${own}\n\n${whole}` : own;
    },
    /** What is wrong at a place and, if `inside`, in its parts. */
    errorAt(path: Path, inside = true): string | undefined {
      const value = get(path);
      const name = pathText(path);
      const isHere = (at: string) =>
        at === name || (inside && (at.startsWith(`${name}.`) || at.startsWith(`${name}[`)));
      const messages = form.problems.filter((problem) => isHere(problem.field)).map(problemWords);
      return isUnreadable(value) ? value.message : [...new Set(messages)].join("; ") || undefined;
    },
  };
}

export function pathOf(base: Path, spec: FieldSpec): Path {
  return [...base, ...toPath(spec.path)];
}
