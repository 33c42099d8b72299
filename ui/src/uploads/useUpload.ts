import { useState } from "react";
import { refuseUnreadable, type Schema, send } from "../api/client";
import { type Live, useLive } from "../api/useLive";
import { useKept } from "../components/kept";
import { t } from "../language/t";

export type Mapping = Schema<"FileMapping">;
export type SheetView = Schema<"SheetView">;

/** Posts a file with some fields, and gives the answer's body. A list of objects goes as one JSON document. */
export async function postFile<Answer>(address: string, file: File, fields: object): Promise<Answer> {
  refuseUnreadable(fields);
  const body = new FormData();
  body.set("file", file);
  for (const [name, value] of Object.entries(fields)) {
    const items = [value ?? []].flat();
    for (const item of items.some((each) => typeof each === "object") ? [JSON.stringify(value)] : items) {
      body.append(name, String(item));
    }
  }
  return (await send(new Request(address, { method: "POST", body }))).json();
}

export interface Upload<Preview> {
  file: File | undefined;
  choose(file: File): void;
  /** The file's mapping. */
  corrections: Mapping;
  correct(corrections: Mapping): void;
  /** The file as it is written, which is there even when it is not understood. */
  sheet: Live<SheetView>;
  preview: Live<Preview>;
}

export const PASTED = t("Pasted text");

const TYPING_PAUSE = 200;
/** Numbers each file, from above any number that was kept through a reload. */
let filesChosen = Date.now();

const numbered = (file: File) => ({ file, number: ++filesChosen });

/** A dropped document, and what the server reads in it. */
export function useDocument<Read>(name: string, read: (file: File) => Promise<Read>) {
  const [chosen, setChosen] = useKept<{ file: File; number: number }>(name);
  const { data, error, busy, isRefetchError } = useLive(name, chosen?.number, () => read(chosen?.file as File));
  const [shown, setShown] = useState<number>();
  if (!busy && shown !== chosen?.number) {
    setShown(chosen?.number);
  }
  return {
    data: shown === chosen?.number && (!error || isRefetchError) ? data : undefined,
    error: isRefetchError ? null : error,
    choose: (file: File) => setChosen(numbered(file)),
  };
}

/** A file, the user's mapping of it, and what the server makes of the two. Nothing is stored. */
export function useUpload<Preview>(address: string, initial: Mapping = {}): Upload<Preview> {
  const [chosen, setChosen] = useKept<{ file: File; number: number }>(`file for ${address}`);
  const [corrections, correct] = useKept(`mapping for ${address}`, initial);
  const { encoding, separator, sheet, headingLine, firstLine, lastLine } = corrections;
  const asking = (mapping: Mapping) => chosen && { number: chosen.number, mapping };
  const post =
    <Answer>(to: string) =>
    ({ mapping }: { mapping: Mapping }) =>
      postFile<Answer>(to, chosen?.file as File, mapping);
  const layout = { encoding, separator, sheet, headingLine, firstLine, lastLine };
  return {
    file: chosen?.file,
    choose(file) {
      // A file that comes again under its name has been mended, and has the same layout.
      if (file.name !== chosen?.file.name || file.name === PASTED) {
        correct(initial);
      }
      setChosen(numbered(file));
    },
    corrections,
    correct,
    sheet: useLive("sheet", asking(layout), post<SheetView>("/api/v1/files/sheet"), TYPING_PAUSE),
    preview: useLive(address, asking(corrections), post<Preview>(address), TYPING_PAUSE),
  };
}
