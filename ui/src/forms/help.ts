import described from "../../../src/main/resources/language/en/fields.json" with { type: "json" };
import { words } from "../format/words";
import { translation } from "../language/language";
import { inTerms } from "../language/terms";
import { getIn, type Path } from "./paths";

/** The schemas whose fields have help. It is written in the server's records, and is the text of the manual's reference. */
export type Described = keyof typeof described;

interface Description {
  says: string;
  tag?: { field: string; value: string };
  forms?: string[];
  fields?: Record<string, { says: string; holds?: string; byName?: boolean }>;
}

const schemas: Record<string, Description> = described;

export const schemaOfRequest = (type: string) =>
  described.Request.forms.find((form) => schemas[form]?.tag?.value === type) as Described | undefined;

/** Of a schema with several forms, it is the field of the form that the value names. */
function fieldOf(schema: string | undefined, name: string, value: unknown) {
  const own = schemas[schema ?? ""];
  const form = own?.forms
    ?.map((each) => schemas[each])
    .find((each) => each?.fields && (!each.tag || getIn(value, [each.tag.field]) === each.tag.value));
  const { fields = {} } = form ?? own ?? {};
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** The API's names become the words that the screens have for them. Examples, such as `3-5`, stay as they are. */
const onScreen = (english: string) =>
  (translation("fields", english) ?? english)
    .split("`")
    .map((part, place) =>
      place % 2 === 0 ? inTerms(part) : `“${/^[a-z][A-Za-z-]*$/.test(part) ? words(part) : part}”`,
    )
    .join("");

/** The help for a place in a document. A row of a list, or an entry by name, has that of the field that holds it. */
export function helpAt(schema: Described | undefined, path: Path, document?: unknown): string | undefined {
  let found: ReturnType<typeof fieldOf> = { says: "", holds: schema };
  for (const [depth, key] of path.entries()) {
    if (found?.byName) {
      found = { says: found.says, holds: found.holds };
    } else if (typeof key === "string") {
      found = fieldOf(found?.holds, key, getIn(document, path.slice(0, depth)));
    }
  }
  return found?.says ? onScreen(found.says) : undefined;
}

/** A table shows this much of its help at all times. */
export const firstSentence = (help: string | undefined) => help?.split(/(?<=\.) (?=[A-Z“])/)[0];
