import { useMemo, useState, useSyncExternalStore } from "react";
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

/** What the browser had no room for. It lasts until the page is loaded again. */
const overflow = new Map<string, string>();
const watchers = new Set<() => void>();

const textAt = (key: string) => overflow.get(key) ?? localStorage.getItem(`dwiguna.${key}`);

export function recall<Value>(key: string): Value | undefined {
  return parsed(textAt(key));
}

export function remember(key: string, value: unknown) {
  overflow.delete(key);
  if (value === undefined) {
    localStorage.removeItem(`dwiguna.${key}`);
  } else {
    const text = JSON.stringify(value);
    try {
      localStorage.setItem(`dwiguna.${key}`, text);
    } catch {
      overflow.set(key, text);
    }
  }
  for (const watcher of watchers) {
    watcher();
  }
}

function watch(watcher: () => void) {
  watchers.add(watcher);
  addEventListener("storage", watcher);
  return () => {
    watchers.delete(watcher);
    removeEventListener("storage", watcher);
  };
}

/** What is remembered under a key, following each change in any tab. It `isAtRisk` if a reload would lose it. */
export function useShared<Value>(key: string): { value: Value | undefined; isAtRisk: boolean } {
  const text = useSyncExternalStore(watch, () => textAt(key));
  return { value: useMemo(() => parsed<Value>(text), [text]), isAtRisk: overflow.has(key) };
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
