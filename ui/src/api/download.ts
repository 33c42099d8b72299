import { send } from "./client";

export function saveFile(content: Blob, name: string) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Fetches before saving, so that a refusal is shown as one and is not saved as the file. */
export async function download(address: string, name: string) {
  const response = await send(new Request(address));
  saveFile(await response.blob(), name);
}
