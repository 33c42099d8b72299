const KEY = "dwiguna.language";

/** Each is named in itself, for someone who cannot read the other. */
export const LANGUAGES = { en: "English", id: "Bahasa Indonesia" };

export type Language = keyof typeof LANGUAGES;

const wishes = [globalThis.window?.localStorage.getItem(KEY) ?? "", ...(globalThis.window?.navigator.languages ?? [])];

/** The one chosen in this browser, or else the first of the browser's own that the app speaks. */
export const language =
  wishes.map((tag) => tag.split("-")[0] ?? "").find((code): code is Language => Object.hasOwn(LANGUAGES, code)) ?? "en";

/** Labels are made once, as their modules load, so a change reloads the page. */
export function chooseLanguage(chosen: Language) {
  localStorage.setItem(KEY, chosen);
  location.reload();
}

type Translations = Record<string, string>;

interface Catalogue {
  /** The app's own words, by their English. */
  screens: Translations;
  /** The templates of the server's messages, by their codes. */
  messages: Translations;
  /** The API's fields and choices, by their names. */
  names: Translations;
  /** The server's words that have no code or name, by their English. */
  phrases: Translations;
  /** The help for fields, by its English. */
  fields: Translations;
}

/** English is in the source, and needs none. */
const catalogue: Catalogue =
  language === "id"
    ? await import("./id/catalogue")
    : { screens: {}, messages: {}, names: {}, phrases: {}, fields: {} };

export const keysOf = (part: keyof Catalogue) => Object.keys(catalogue[part]);

export function translation(part: keyof Catalogue, key: string): string | undefined {
  return Object.hasOwn(catalogue[part], key) ? catalogue[part][key] : undefined;
}
