import * as Radix from "@radix-ui/react-popover";
import { type ReactNode, useState } from "react";
import { t } from "../language/t";

export function Popover({ label, trigger, children }: { label: string; trigger: ReactNode; children: ReactNode }) {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  return (
    <Radix.Root>
      <Radix.Trigger asChild ref={setAnchor}>
        {trigger}
      </Radix.Trigger>
      {/* Outside an open dialog, everything is inert. */}
      <Radix.Portal container={anchor?.closest("dialog")}>
        <Radix.Content className="popover" aria-label={label} align="start" sideOffset={4} collisionPadding={12}>
          {children}
          <Radix.Close className="done">{t("Done")}</Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
