import { LANGUAGES, type Language, language } from "../language/language";

const KEY = "dwiguna.locale";

/** The ways of writing numbers and dates that a user can choose over their language's. */
export const LOCALES = [
  { value: "en-GB", label: "1,000,000.50" },
  { value: "id-ID", label: "1.000.000,50" },
];

export const chosenLocale = globalThis.window?.localStorage.getItem(KEY) ?? "";

const USUAL: Record<Language, string> = { en: "en-GB", id: "id-ID" };
const browser = globalThis.navigator?.language ?? USUAL.en;
const languageOf = (tag: string) => tag.split("-")[0] ?? "";

/** English also serves those whose language the app does not speak, and they keep their own numbers. */
const followsBrowser =
  languageOf(browser) === language || (language === "en" && !Object.hasOwn(LANGUAGES, languageOf(browser)));

export const locale = chosenLocale || (followsBrowser ? browser : USUAL[language]);

/** For dates, whose months are words. */
export const dateLocale = [locale, browser].find((tag) => languageOf(tag) === language) ?? USUAL[language];

/** Every formatter is made once, so a change reloads the page. */
export function chooseLocale(chosen: string) {
  localStorage.setItem(KEY, chosen);
  location.reload();
}
