import { useEffect, useState, useSyncExternalStore } from "react";
import { type DefaultValues, type FieldValues, useForm } from "react-hook-form";
import { useLocation } from "react-router";
import { useSession } from "../access/session";

/*
 * What was typed, chosen or dropped on a page and not yet sent. It belongs to one tab, user and page, and outlives Back,
 * Forward and a reload. It is in IndexedDB, the only storage of a browser that holds files.
 */

interface Entry {
  key: string;
  tab: string;
  at: number;
  value: unknown;
  /** The key of the dialog that it was entered in, and that it goes with. */
  dialog?: string;
}

const STORE = "entries";
const TAB = "dwiguna.tab";
/** A tab cannot tidy up as it closes, so the next to open does, after this many ms. */
const LONGEST_KEPT = 24 * 3600 * 1000;

const entries = new Map<string, Entry>();
const watchers = new Set<() => void>();
let tab = "";
let openDialog: string | undefined;

const outcome = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function load(): Promise<IDBDatabase> {
  tab = sessionStorage.getItem(TAB) ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
  sessionStorage.setItem(TAB, tab);
  const opening = indexedDB.open("dwiguna.unsent");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: ["tab", "key"] });
  const opened = await outcome(opening);
  const store = opened.transaction(STORE, "readwrite").objectStore(STORE);
  for (const entry of await outcome<Entry[]>(store.getAll())) {
    if (Date.now() - entry.at > LONGEST_KEPT) {
      store.delete([entry.tab, entry.key]);
    } else if (entry.tab === tab) {
      entries.set(entry.key, entry);
    }
  }
  return opened;
}

/** A browser that stores nothing still keeps entries through Back and Forward, though not through a reload. */
const database = await load().catch(() => undefined);

async function persist(change: (store: IDBObjectStore) => IDBRequest) {
  const done = async () => {
    const transaction = database?.transaction(STORE, "readwrite");
    const request = transaction && change(transaction.objectStore(STORE));
    transaction?.commit();
    await (request && outcome(request));
  };
  await done().catch(() => undefined);
}

function announce() {
  for (const watcher of watchers) {
    watcher();
  }
}

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** A dialog is modal, so whatever is entered while one is open is entered in it. */
function put(key: string, value: unknown, dialog = openDialog) {
  const entry = { key, tab, at: Date.now(), value, dialog };
  entries.set(key, entry);
  persist((store) => store.put(entry));
  announce();
}

function close(dialog: string) {
  for (const { key } of [...entries.values()].filter((entry) => entry.dialog === dialog)) {
    entries.delete(key);
    persist((store) => store.delete([tab, key]));
  }
  announce();
}

/** Call as a request is sent, and its result once that has succeeded: a dialog whose page has been left is done with. */
export function leavingDialog(): () => void {
  const [dialog, page] = [openDialog, location.pathname];
  return () => (dialog !== undefined && location.pathname !== page ? close(dialog) : undefined);
}

/** At a sign-out, since files may hold policyholders' data. */
export const forgetUnsent = () => persist((store) => store.clear());

const useKey = (name: string) => JSON.stringify([useSession().name, useLocation().pathname, name]);

const useEntry = (key: string) => useSyncExternalStore(watch, () => entries.get(key));

/** As `useState`, but kept. The name tells it from all else on its page. */
export function useKept<Value>(name: string, initial: Value): [Value, (value: Value) => void];
export function useKept<Value>(name: string): [Value | undefined, (value: Value | undefined) => void];
export function useKept(name: string, initial?: unknown): [unknown, (value: unknown) => void] {
  const key = useKey(name);
  const [first] = useState(initial);
  const entry = useEntry(key);
  return [entry ? entry.value : first, (value) => put(key, value)];
}

/** Whether a dialog is open, or on what. Closing it forgets all that was kept in it. */
export function useOpen<Value = boolean>(name: string): [Value | undefined, (value: Value | undefined) => void] {
  const key = useKey(name);
  const entry = useEntry(key);
  const isOpen = entry !== undefined;
  useEffect(() => {
    if (isOpen) {
      openDialog = key;
    }
    return () => {
      openDialog = openDialog === key ? undefined : openDialog;
    };
  }, [key, isOpen]);
  return [entry?.value as Value | undefined, (value) => (value ? put(key, value, key) : close(key))];
}

/** As react-hook-form's `useForm`, but kept, except for passwords. */
export function useKeptForm<Values extends FieldValues>(
  name: string,
  options: { defaultValues?: DefaultValues<Values> } = {},
) {
  const key = useKey(name);
  const kept = entries.get(key)?.value as object | undefined;
  const form = useForm<Values>({ defaultValues: { ...options.defaultValues, ...kept } as DefaultValues<Values> });
  const { subscribe } = form;
  useEffect(
    () =>
      subscribe({
        formState: { values: true },
        callback: ({ values, type }) =>
          type === "change" &&
          put(
            key,
            structuredClone(Object.fromEntries(Object.entries(values).filter(([field]) => !/password/i.test(field)))),
          ),
      }),
    [key, subscribe],
  );
  return form;
}
