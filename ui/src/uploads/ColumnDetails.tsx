import { type Codec, text } from "../forms/codecs";
import { Fields, Labelled } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import type { ColumnMeaning, SheetColumn } from "./columns";
import type { FileKind } from "./kinds";

/** Digits alone are a number, and anything else is kept as it is typed. */
const numberOrText: Codec = { ...text, parse: (typed) => (/^(0|[1-9]\d{0,14})$/.test(typed) ? Number(typed) : typed) };

interface Props {
  column: SheetColumn;
  kind: FileKind;
  words: string[];
  onChange(meaning: Partial<ColumnMeaning>): void;
}

/** What more can be said of one column: its unit or scale, and what its words stand for. */
export function ColumnDetails({ column: { letter, heading, said, found, is }, kind, words, onChange }: Props) {
  const meaning = kind.meanings.find(({ value }) => value === is);
  const isAttribute = kind.anyKey && !meaning && is !== undefined && is !== "ignored";
  const specs = isAttribute ? [field("is", t("Attribute"), text, { blank: found?.is })] : (meaning?.fields ?? []);
  const translate = (word: string, value: unknown) => {
    const entries = Object.entries({ ...said?.values, [word]: value }).filter(([, each]) => each !== undefined);
    onChange({
      ...said,
      values: entries.length > 0 ? (Object.fromEntries(entries) as ColumnMeaning["values"]) : undefined,
    });
  };
  const translated = is === undefined || is === "ignored" ? [] : words;
  return (
    <fieldset className="column-details">
      <legend>
        {t("Column {letter}", { letter })}
        {heading && `: ${heading}`}
      </legend>
      {specs.length + translated.length === 0 && <p className="note">{t("There is nothing more to say of it.")}</p>}
      <Form<Partial<ColumnMeaning>>
        value={said ?? {}}
        onChange={(next) => onChange(next ?? {})}
        problems={[]}
        currency=""
      >
        <Fields specs={specs}>
          {translated.map((word) => (
            <Labelled
              key={word}
              label={t("“{word}” is", { word })}
              codec={meaning?.values ?? numberOrText}
              blank={t("As written")}
              value={said?.values && Object.hasOwn(said.values, word) ? said.values[word] : undefined}
              onChange={(value) => translate(word, value)}
            />
          ))}
        </Fields>
      </Form>
    </fieldset>
  );
}
