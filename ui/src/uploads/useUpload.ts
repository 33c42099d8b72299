import { useState } from "react";
import { refuseUnreadable, type Schema, send } from "../api/client";
import { type Live, useLive } from "../api/useLive";

export type Corrections = Omit<Schema<"FileForm">, "file">;

/** Posts a file with some fields, and gives the answer's body. */
export async function postFile<Answer>(address: string, file: File, fields: object): Promise<Answer> {
  refuseUnreadable(fields);
  const body = new FormData();
  body.set("file", file);
  for (const [name, value] of Object.entries(fields)) {
    for (const item of [value ?? []].flat()) {
      body.append(name, String(item));
    }
  }
  return (await send(new Request(address, { method: "POST", body }))).json();
}

export interface Upload<Preview> {
  file: File | undefined;
  choose(file: File): void;
  corrections: Corrections;
  correct(corrections: Corrections): void;
  preview: Live<Preview>;
}

const TYPING_PAUSE = 200;
let filesChosen = 0;

/** A file, the user's corrections to how it is read, and what the server makes of the two. Nothing is stored. */
export function useUpload<Preview>(address: string, initial: Corrections = {}): Upload<Preview> {
  const [chosen, setChosen] = useState<{ file: File; number: number }>();
  const [corrections, correct] = useState(initial);
  const input = chosen && { number: chosen.number, corrections };
  const read = (asked: { corrections: Corrections }) =>
    postFile<Preview>(address, chosen?.file as File, asked.corrections);
  return {
    file: chosen?.file,
    choose(file) {
      filesChosen += 1;
      setChosen({ file, number: filesChosen });
      correct(initial);
    },
    corrections,
    correct,
    preview: useLive(address, input, read, TYPING_PAUSE),
  };
}
