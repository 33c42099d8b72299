import { useState } from "react";
import { useSearchParams } from "react-router";

function parsed<Value>(json: string | null): Value | undefined {
  try {
    return JSON.parse(json ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** State kept in the address, so that a link shows what its sender saw. */
export function useAddress() {
  const [parameters, setParameters] = useSearchParams();
  return {
    text: (name: string) => parameters.get(name) ?? undefined,
    json: <Value>(name: string) => parsed<Value>(parameters.get(name)),
    /** Undefined takes a name out. */
    set(changes: Record<string, unknown>) {
      const next = new URLSearchParams(location.search);
      for (const [name, value] of Object.entries(changes)) {
        if (value === undefined) {
          next.delete(name);
        } else {
          next.set(name, typeof value === "string" ? value : JSON.stringify(value));
        }
      }
      // Rendered at once, or the next keystroke would edit the state as it was before this one.
      setParameters(next, { replace: true, flushSync: true });
    },
  };
}

export function recall<Value>(key: string): Value | undefined {
  return parsed(localStorage.getItem(`dwiguna.${key}`));
}

export function remember(key: string, value: unknown) {
  if (value === undefined) {
    localStorage.removeItem(`dwiguna.${key}`);
  } else {
    localStorage.setItem(`dwiguna.${key}`, JSON.stringify(value));
  }
}

/** State kept in this browser, which outlives a reload and a sign-in. */
export function useRemembered<Value>(key: string): [Value | undefined, (value: Value | undefined) => void] {
  const [held, setHeld] = useState(() => ({ key, value: recall<Value>(key) }));
  if (held.key !== key) {
    setHeld({ key, value: recall<Value>(key) });
  }
  return [
    held.key === key ? held.value : undefined,
    (value) => {
      setHeld({ key, value });
      remember(key, value);
    },
  ];
}
