const KEY = "dwiguna.locale";

/** The ways of writing numbers and dates that a user can choose over the browser's. */
export const LOCALES = [
  { value: "en-GB", label: "1,000,000.50" },
  { value: "id-ID", label: "1.000.000,50" },
];

export const chosenLocale = globalThis.window?.localStorage.getItem(KEY) ?? "";

export const locale = chosenLocale || (globalThis.navigator?.language ?? "en-GB");

/** Every formatter is made once, so a change reloads the page. */
export function chooseLocale(chosen: string) {
  localStorage.setItem(KEY, chosen);
  location.reload();
}
