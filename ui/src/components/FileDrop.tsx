import { useState } from "react";
import { t } from "../language/t";

interface Props {
  label: string;
  hint: string;
  onFile(file: File): void;
}

/** Takes a file that is dropped on it or chosen through it. */
export function FileDrop({ label, hint, onFile }: Props) {
  const [isOver, setOver] = useState(false);
  const take = (files: FileList | null) => files?.[0] && onFile(files[0]);
  return (
    <label
      className={isOver ? "drop over" : "drop"}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files);
      }}
    >
      <strong>{label}</strong>
      <span className="note">{hint}</span>
      <span className="button">{t("Choose a file")}</span>
      <input
        type="file"
        className="unseen"
        onChange={({ target }) => {
          take(target.files);
          // The same file may be chosen again once it has been mended.
          target.value = "";
        }}
      />
    </label>
  );
}
