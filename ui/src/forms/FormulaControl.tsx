import { type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Definition } from "../api/catalog";
import { useFormulaNames } from "../api/formulas";
import { Popover } from "../components/Popover";
import { Failure } from "../components/States";
import { sentence, words } from "../format/words";
import { t } from "../language/t";
import { type ControlProps, labelling, useTyping } from "./Control";
import { show } from "./codecs";
import { useForm } from "./Form";
import { FormulaValues } from "./FormulaValues";
import { completions, meaning, type Name, signature } from "./formulas";
import { type Path, pathText, setIn } from "./paths";

type Props = ControlProps & { path: Path };

/** The formula with the word or sign that the server could not read marked. `position` counts from 1. */
function Marked({ formula, position }: { formula: string; position?: number }) {
  if (position === undefined) {
    return <code>{formula}</code>;
  }
  const rest = formula.slice(position - 1);
  const [fault = ""] = /^(\w+|.)/su.exec(rest) ?? [];
  return (
    <code>
      {formula.slice(0, position - 1)}
      <mark>{fault || "\u00a0"}</mark>
      {rest.slice(fault.length)}
    </code>
  );
}

function Writing({ names, ...control }: ControlProps & { names: Name[] }) {
  const typing = useTyping(control);
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const [caret, setCaret] = useState(typing.value.length);
  // Only typing picks a name, so that the keys keep their usual jobs while the caret is just being moved.
  const [pick, setPick] = useState<number>();
  const { offered, isBegun, put } = completions(typing.value, caret, names);
  const picked = isBegun && pick !== undefined && offered.length > 0 ? pick % offered.length : undefined;
  useEffect(() => {
    const end = area.current?.value.length ?? 0;
    area.current?.setSelectionRange(end, end);
  }, []);
  useEffect(() => {
    document.getElementById(`${id}-${picked}`)?.scrollIntoView({ block: "nearest" });
  }, [id, picked]);
  const accept = (name: Name) => {
    const next = put(name);
    flushSync(() => {
      typing.onChange({ target: { value: next.formula } });
      setCaret(next.caret);
      setPick(undefined);
    });
    area.current?.focus();
    area.current?.setSelectionRange(next.caret, next.caret);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const name = picked === undefined ? undefined : offered[picked];
    if (picked === undefined || !name || event.shiftKey) {
      return;
    }
    if (event.key === "Enter" || event.key === "Tab") {
      event.preventDefault();
      accept(name);
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      setPick(picked + (event.key === "ArrowDown" ? 1 : offered.length - 1));
    } else if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
      setPick(undefined);
    }
  };
  return (
    <>
      <textarea
        {...labelling(control)}
        {...typing}
        ref={area}
        rows={3}
        spellCheck={false}
        aria-autocomplete="list"
        aria-controls={id}
        aria-activedescendant={picked === undefined ? undefined : `${id}-${picked}`}
        onChange={(event) => {
          typing.onChange(event);
          setCaret(event.target.selectionStart);
          setPick(0);
        }}
        onSelect={(event) => setCaret(event.currentTarget.selectionStart)}
        onClick={() => setPick(undefined)}
        onKeyDown={onKeyDown}
      />
      {!control.readOnly && (
        <div id={id} className="names" role="listbox" aria-label={t("Names")} tabIndex={0}>
          {offered.map((name, place) => (
            <button
              key={signature(name)}
              id={`${id}-${place}`}
              type="button"
              role="option"
              aria-selected={place === picked}
              tabIndex={-1}
              // The text keeps the focus, and with it the caret and any space typed at its end.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => accept(name)}
            >
              <code>{signature(name)}</code> <span className="note">{meaning(name)}</span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}

function Opened({ path, position, ...control }: Props & { position?: number }) {
  const form = useForm();
  const id = useId();
  const row = path.slice(0, -1);
  const definition = form.value as Definition;
  const names = useFormulaNames(definition, pathText(row));
  const error = form.errorAt(path);
  const replaced = form.problems
    .filter(
      ({ code, field }) =>
        code === "formula.in-place" && path.at(-1) === "formula" && field.startsWith(`${pathText(row)}.`),
    )
    .map(({ field }) => field.slice(pathText(row).length + 1));
  const clear = () =>
    form.set(
      row,
      replaced.reduce((kept, field) => setIn(kept, [field], undefined), form.get(row)),
    );
  return (
    <div className="formula-editor">
      <div className="stack">
        <Writing
          {...control}
          label={t("{label}: text", { label: control.label })}
          errorId={error && id}
          names={names.data?.names ?? []}
        />
        <Failure error={names.error} />
        {!control.readOnly && (
          <p className="note">
            {t("Tab or Enter takes the marked name. Write decimals with a point, as in 0.5 or 2.5%.")}
          </p>
        )}
      </div>
      <div className="stack">
        {error ? (
          <>
            <p className="field-error" id={id}>
              {sentence(error)}
            </p>
            {position !== undefined && <Marked formula={show(control.codec, control.value)} position={position} />}
          </>
        ) : replaced.length > 0 ? (
          <>
            <p>
              {t("A formula stands in place of this row's {replaced}.", {
                replaced: replaced.map((field) => `“${words(field)}”`).join(` ${t("and")} `),
              })}
            </p>
            <button type="button" onClick={clear}>
              {t("Clear what it replaces")}
            </button>
          </>
        ) : (
          control.value !== undefined && (
            <FormulaValues definition={definition} row={pathText(row)} field={String(path.at(-1))} />
          )
        )}
      </div>
    </div>
  );
}

/** A row's formula, which opens to be written with the row's names, beside its values for the sample policy. */
export function FormulaControl(props: Props) {
  const formula = show(props.codec, props.value);
  const position = useForm().problems.find(
    ({ field, code }) => field === pathText(props.path) && code === "formula.unreadable",
  )?.arguments?.position?.value;
  const trigger = (
    <button
      type="button"
      className={formula ? "opener" : "opener unset"}
      {...labelling({ ...props, label: `${props.label}: ${formula || props.blank}` })}
    >
      {formula ? <Marked formula={formula} position={position} /> : props.blank}
    </button>
  );
  return (
    <Popover label={props.label} trigger={trigger}>
      <Opened {...props} position={position} />
    </Popover>
  );
}
