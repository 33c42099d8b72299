import { useState } from "react";
import { words } from "../format/words";
import { Control } from "../forms/Control";
import { options } from "../forms/codecs";
import { t } from "../language/t";

/** The assumption that a field belongs to: `capital` for `capital.ofFund`. */
export const assumptionOf = (path: string) => path.replace(/\..*/, "");

/**
 * A basis may hold some twenty assumptions, and most hold a few. Those that are `given` are shown, and `menu` opens any
 * other. One that is emptied to be retyped stays on the screen.
 */
export function useAssumptions(given: string[]) {
  const [opened, setOpened] = useState(given);
  if (given.some((name) => !opened.includes(name))) {
    setOpened([...new Set([...opened, ...given])]);
  }
  return {
    isOpen: (name: string) => opened.includes(name),
    menu(offered: string[]) {
      const closed = [...new Set(offered)]
        .filter((name) => !opened.includes(name))
        .map((name) => ({ value: name, label: words(name) }))
        .toSorted((one, other) => one.label.localeCompare(other.label));
      return (
        closed.length > 0 && (
          <div className="actions no-print">
            <Control
              label={t("Add an assumption")}
              blank={t("Add an assumption…")}
              codec={options(closed)}
              value={undefined}
              onChange={(name) => setOpened([...opened, String(name)])}
            />
          </div>
        )
      );
    },
  };
}
