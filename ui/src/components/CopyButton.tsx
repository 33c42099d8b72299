import { type RefObject, useState } from "react";
import { t } from "../language/t";

/** Copies an element's text. Browsers give `navigator.clipboard` to HTTPS alone, so plain HTTP copies a selection. */
export function CopyButton({ of }: { of: RefObject<HTMLElement | null> }) {
  const [copied, setCopied] = useState<boolean>();
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(of.current?.textContent ?? "");
      setCopied(true);
    } catch {
      getSelection()?.selectAllChildren(of.current as Node);
      setCopied(document.execCommand("copy"));
    }
  };
  return (
    <div className="actions">
      <button type="button" onClick={copy}>
        {t("Copy")}
      </button>
      <span aria-live="polite">
        {copied !== undefined &&
          (copied ? t("Copied.") : t("The browser would not copy it. It is selected: press Ctrl+C."))}
      </span>
    </div>
  );
}
