import * as Radix from "@radix-ui/react-popover";
import { useEffect, useState } from "react";
import { t } from "../language/t";

/** Where there is a control to press F1 in, the button is no stop for Tab, which would double the keys that a form takes. */
export function HelpButton({ help, isTabStop }: { help: string | undefined; isTabStop?: boolean }) {
  return (
    help && (
      <button
        type="button"
        className="help no-print"
        aria-label={t("Help")}
        aria-description={help}
        title={isTabStop ? t("Help") : t("Help (F1 in the field)")}
        tabIndex={isTabStop ? 0 : -1}
      />
    )
  );
}

/**
 * Shows the description of a control in which F1 is pressed, or of a help button, and leaves the focus where it is. There
 * is one for the whole app, so that a form pays nothing for it as it redraws.
 */
export function HelpTip() {
  const [anchor, setAnchor] = useState<Element>();
  useEffect(() => {
    const toggle = (event: Event, selector: string) => {
      const source = event.target instanceof Element && event.target.matches(selector) ? event.target : undefined;
      const asked = source?.querySelector("[aria-description]") ?? source?.closest("[aria-description]");
      if (asked) {
        event.preventDefault();
        setAnchor((shown) => (shown === asked ? undefined : asked));
      }
    };
    const onKey = (event: KeyboardEvent) => event.key === "F1" && toggle(event, "[aria-description]");
    // A grid that is too wide has no headings, and each cell shows its own label.
    const onClick = (event: MouseEvent) => toggle(event, "button.help, [data-tight] td[data-cell]");
    document.addEventListener("keydown", onKey);
    document.addEventListener("click", onClick);
    return () => {
      document.removeEventListener("keydown", onKey);
      document.removeEventListener("click", onClick);
    };
  }, []);
  const stay = (event: Event) => event.preventDefault();
  return (
    anchor && (
      <Radix.Root open onOpenChange={() => setAnchor(undefined)}>
        <Radix.Anchor virtualRef={{ current: anchor }} />
        {/* Outside an open dialog, everything is inert. */}
        <Radix.Portal container={anchor.closest("dialog")}>
          <Radix.Content
            role="tooltip"
            className="popover help-tip no-print"
            align="start"
            sideOffset={4}
            collisionPadding={12}
            hideWhenDetached
            onOpenAutoFocus={stay}
            onCloseAutoFocus={stay}
            onInteractOutside={(event) => event.target === anchor && stay(event)}
          >
            {anchor.getAttribute("aria-description")}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    )
  );
}
