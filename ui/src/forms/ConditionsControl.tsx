import { useState } from "react";
import type { Schema } from "../api/client";
import { isUnreadable } from "../api/problems";
import { Popover } from "../components/Popover";
import { attributeWords } from "../format/words";
import { t } from "../language/t";
import { Control, type ControlProps, labelling } from "./Control";
import { few, options, show } from "./codecs";
import { attributeCodec } from "./conditions";
import { Labelled } from "./Fields";
import { useForm } from "./Form";
import { isRecord, setIn } from "./paths";

const BOUND_LABELS = { min: t("At least"), max: t("At most"), above: t("Above"), below: t("Below") };

interface TestProps {
  attribute: Schema<"Attribute">;
  condition: unknown;
  onChange(condition: unknown): void;
}

function Ticks({ attribute, condition, onChange }: TestProps) {
  const ticked = [condition].flat();
  const offered = attributeCodec(attribute).options ?? [];
  const isTicked = (value: unknown) =>
    ticked.some((each) => String(each).toLowerCase() === String(value).toLowerCase());
  const toggle = (toggled: unknown) => {
    const values = offered.map(({ value }) => value).filter((value) => isTicked(value) !== (value === toggled));
    onChange(values.length === 1 ? values[0] : values);
  };
  return offered.map(({ value, label }) => (
    <label key={label} className="tick">
      <input type="checkbox" checked={isTicked(value)} onChange={() => toggle(value)} /> {label}
    </label>
  ));
}

function Values({ attribute, condition, onChange }: TestProps) {
  const codec = attributeCodec(attribute);
  const range = isRecord(condition) && !isUnreadable(condition) ? condition : undefined;
  const [isRange, setRange] = useState(range !== undefined);
  return (
    <div className="fields">
      {attribute.type === "number" && (
        <Labelled
          label={t("Test")}
          codec={options([
            { value: true, label: t("In a range") },
            { value: false, label: t("One of") },
          ])}
          value={isRange}
          onChange={(test) => {
            setRange(test === true);
            onChange(test === true ? {} : []);
          }}
        />
      )}
      {isRange ? (
        Object.entries(BOUND_LABELS).map(([bound, label]) => (
          <Labelled
            key={bound}
            label={label}
            codec={codec}
            value={range?.[bound]}
            onChange={(value) => onChange(setIn(range, [bound], value))}
          />
        ))
      ) : (
        <Labelled
          label={t("Values, parted by semicolons")}
          codec={few(codec)}
          value={condition}
          onChange={(values) => onChange(Array.isArray(values) && values.length === 1 ? values[0] : (values ?? []))}
          wide
        />
      )}
    </div>
  );
}

/** A row's conditions in words, which open to be picked from lists. */
export function ConditionsControl(props: ControlProps) {
  const { attributes = [] } = useForm();
  const tests = isRecord(props.value) && !isUnreadable(props.value) ? props.value : {};
  const change = (name: string, condition: unknown) => props.onChange(setIn(tests, [name], condition, 0));
  const unused = attributes.filter(({ name }) => !Object.hasOwn(tests, name));
  const add = (name: unknown) => {
    const attribute = attributes.find((each) => each.name === name);
    const first = attributeCodec(attribute).options?.[0]?.value;
    change(String(name), first ?? (attribute?.type === "number" ? {} : []));
  };
  const summary = show(props.codec, props.value);
  const trigger = (
    <button
      type="button"
      className={summary ? "opener" : "opener unset"}
      disabled={props.readOnly}
      {...labelling({ ...props, label: `${props.label}: ${summary || props.blank}` })}
    >
      {summary || props.blank}
    </button>
  );
  return (
    <Popover label={props.label} trigger={trigger}>
      <p className="note">{t("Every condition must hold.")}</p>
      {Object.entries(tests).map(([name, condition]) => {
        const attribute = attributes.find((each) => each.name === name) ?? { name, type: "text" };
        const Test = attributeCodec(attribute).options ? Ticks : Values;
        return (
          <fieldset key={name} className="condition">
            <legend>{attributeWords(name)}</legend>
            <Test attribute={attribute} condition={condition} onChange={(next) => change(name, next)} />
            <button type="button" className="quiet" onClick={() => change(name, undefined)}>
              {t("Remove")}
            </button>
          </fieldset>
        );
      })}
      <Control
        label={t("Add a condition")}
        blank={t("Add a condition…")}
        codec={options(unused.map(({ name }) => ({ value: name, label: attributeWords(name) })))}
        value={undefined}
        onChange={add}
      />
    </Popover>
  );
}
