import { Popover } from "../components/Popover";
import { chooseLanguage, LANGUAGES, type Language, language } from "./language";
import { t } from "./t";
import "./language.css";

export function LanguageChoice() {
  return (
    <div className="stack">
      <div className="actions">
        {(Object.keys(LANGUAGES) as Language[]).map((code) => (
          <button
            key={code}
            type="button"
            className="quiet"
            lang={code}
            aria-pressed={code === language}
            onClick={() => code === language || chooseLanguage(code)}
          >
            {LANGUAGES[code]}
          </button>
        ))}
      </div>
      <p className="note">{t("The Indonesian was written by a language model, and no translator has reviewed it.")}</p>
    </div>
  );
}

/** Small enough for the top bar of a phone. */
export function LanguageSwitch() {
  const trigger = (
    <button type="button" className="quiet">
      {language.toUpperCase()} <span className="unseen">{t("Change the language")}</span>
    </button>
  );
  return (
    <Popover label={t("Change the language")} trigger={trigger}>
      <LanguageChoice />
      <p className="note">{t("A change reloads the page. Unsaved edits of drafts are kept.")}</p>
    </Popover>
  );
}
