import { type ReactNode, useEffect, useId, useRef } from "react";
import { t } from "../language/t";

interface Props {
  title: string;
  /** Left out for a dialog that must be answered. */
  onClose?: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** The browser's own modal dialog, which holds the focus and gives it back. It is open while it is rendered. */
export function Dialog({ title, onClose, wide, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // One that must be answered, such as a sign-in, stays above whatever its own cause opens next.
    for (const other of document.querySelectorAll<HTMLDialogElement>("dialog[open][data-insists]")) {
      if (other !== dialog.current) {
        other.close();
        other.showModal();
      }
    }
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined);
  }, []);
  return (
    <dialog
      ref={dialog}
      className={wide ? "wide" : undefined}
      aria-labelledby={id}
      data-insists={onClose ? undefined : ""}
      onClose={onClose ?? (() => dialog.current?.showModal())}
    >
      <h2 id={id}>{title}</h2>
      {children}
      {onClose && (
        <button type="button" className="quiet close" aria-label={t("Close")} onClick={onClose}>
          ×
        </button>
      )}
    </dialog>
  );
}
