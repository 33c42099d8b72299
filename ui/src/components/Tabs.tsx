import * as Radix from "@radix-ui/react-tabs";
import type { ReactNode } from "react";
import { relabelled } from "../language/terms";
import { useKept } from "./kept";

export interface Tab {
  id: string;
  label: string;
  /** How many problems it holds. */
  problems?: number;
  content: ReactNode;
}

interface Props {
  label: string;
  tabs: Tab[];
  /** Given with `onChange` when the choice is kept outside, as in the address. */
  value?: string;
  onChange?(id: string): void;
}

export function Tabs({ label, tabs, value, onChange }: Props) {
  const [own, setOwn] = useKept<string>(`tab of ${tabs.map(({ id }) => id)}`);
  const current = (tabs.find((tab) => tab.id === (value ?? own)) ?? tabs[0])?.id;
  return (
    <Radix.Root value={current} onValueChange={onChange ?? setOwn} className="tabs">
      <Radix.List aria-label={label}>
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.id} value={tab.id}>
            {relabelled(tab.label)}
            {Boolean(tab.problems) && <span className="count">{tab.problems}</span>}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map((tab) => (
        <Radix.Content key={tab.id} value={tab.id} className="stack">
          {tab.content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
