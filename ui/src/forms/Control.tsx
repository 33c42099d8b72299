import { type ClipboardEvent, useState } from "react";
import { isUnreadable } from "../api/problems";
import { Popover } from "../components/Popover";
import { t } from "../language/t";
import { relabelled } from "../language/terms";
import { BareRatesQuestion, doubtfulRate, questionedRate, withPercentSigns } from "./bareRates";
import { type Codec, read, show } from "./codecs";

export interface ControlProps {
  codec: Codec;
  value: unknown;
  onChange(value: unknown): void;
  label: string;
  blank?: string;
  id?: string;
  /** The id of the text that says what is wrong with it. */
  errorId?: string;
  help?: string;
  readOnly?: boolean;
}

export function labelling({ label, id, errorId, help }: ControlProps) {
  return {
    id,
    "aria-label": label,
    "aria-invalid": errorId !== undefined,
    "aria-describedby": errorId,
    "aria-description": help,
  };
}

/** Whether a paste there would be all of the text. */
export function replacesAll(target: EventTarget): boolean {
  const { value, selectionStart, selectionEnd } = target as HTMLInputElement;
  return selectionStart === 0 && selectionEnd === value.length;
}

const doubtIn = (text: string) => doubtfulRate(text.split(/[\t\n;]/));

/** Shows the text as typed for as long as it stands for the value, and the value's own form after that. */
export function useTyping({ codec, value, onChange, readOnly, blank }: ControlProps) {
  const [typed, setTyped] = useState<{ text: string; before?: { value: unknown } }>();
  const same = (other: unknown) => JSON.stringify(other) === JSON.stringify(value);
  const hasArrived = typed !== undefined && same(read(codec, typed.text, blank));
  if (hasArrived && typed.before) {
    setTyped({ text: typed.text });
  }
  // A value kept in the address arrives a moment after its keystroke.
  const isCurrent = hasArrived || (typed?.before !== undefined && same(typed.before.value));
  return {
    readOnly,
    value: typed && isCurrent ? typed.text : show(codec, value),
    onChange({ target }: { target: { value: string } }) {
      setTyped({ text: target.value, before: { value } });
      onChange(read(codec, target.value, blank));
    },
    onPaste(event: ClipboardEvent) {
      const copied = event.clipboardData.getData("text/plain").replace(/\r/g, "").trim();
      const doubt = codec.isRate && !readOnly && replacesAll(event.target) && doubtIn(copied);
      if (doubt && !isUnreadable(read(codec, copied))) {
        event.preventDefault();
        setTyped(undefined);
        onChange(questionedRate(copied, doubt));
      }
    },
    onBlur: () => setTyped(undefined),
  };
}

function TextControl(props: ControlProps) {
  const typing = useTyping(props);
  if (props.codec.input === "paragraph") {
    return <textarea {...labelling(props)} {...typing} rows={3} />;
  }
  return (
    <input
      {...labelling(props)}
      {...typing}
      type={props.codec.input === "date" ? "date" : "text"}
      className={props.codec.numeric ? "numeric" : undefined}
      placeholder={props.blank}
      autoComplete="off"
      spellCheck={false}
    />
  );
}

function SelectControl(props: ControlProps) {
  const { codec, value, blank } = props;
  const offered = codec.options ?? [];
  const chosen = offered.findIndex((option) => option.value === value);
  const isStray = chosen < 0 && value !== undefined;
  return (
    <select
      {...labelling(props)}
      className={value === undefined ? "unset" : undefined}
      disabled={props.readOnly}
      value={isStray ? "stray" : chosen}
      onChange={(event) => props.onChange(offered[Number(event.target.value)]?.value)}
    >
      {(blank !== undefined || value === undefined) && <option value={-1}>{blank}</option>}
      {isStray && <option value="stray">{show(codec, value)}</option>}
      {offered.map((option, index) => (
        <option key={String(option.value)} value={index}>
          {relabelled(option.label)}
        </option>
      ))}
    </select>
  );
}

function LinesControl(props: ControlProps) {
  const typing = useTyping(props);
  const { codec, value } = props;
  const text = isUnreadable(value) ? value.unreadableText : "";
  const doubt = codec.isRate && !isUnreadable(read(codec, text)) && doubtIn(text);
  const summary = Array.isArray(value)
    ? t("{count, plural, one {# value} other {# values}}", { count: value.flat().length })
    : isUnreadable(value) && t("Unreadable");
  return (
    <Popover
      label={props.label}
      trigger={
        <button type="button" className={summary ? "opener" : "opener unset"} {...labelling(props)}>
          {summary || props.blank || t("None")}
        </button>
      }
    >
      <p className="note">{t("Type one on each line, or paste them from a spreadsheet.")}</p>
      <textarea aria-label={t("{label}: values", { label: props.label })} rows={12} cols={36} wrap="off" {...typing} />
      {doubt ? (
        <BareRatesQuestion cell={doubt} onAnswer={(are) => props.onChange(read(codec, withPercentSigns(text, are)))} />
      ) : (
        isUnreadable(value) && <p className="field-error">{value.message}</p>
      )}
    </Popover>
  );
}

/** The input that suits a codec. */
export function Control(props: ControlProps) {
  if (props.codec.options) {
    return <SelectControl {...props} />;
  }
  return props.codec.input === "lines" ? <LinesControl {...props} /> : <TextControl {...props} />;
}
