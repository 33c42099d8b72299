import { useForm } from "./Form";

/** A choice that a form's reader sees only when it is made. */
export function Tick({ label, checked, onChange }: { label: string; checked: boolean; onChange(on: boolean): void }) {
  const { readOnly } = useForm();
  return (
    (checked || !readOnly) && (
      <label className="tick">
        <input type="checkbox" checked={checked} disabled={readOnly} onChange={() => onChange(!checked)} />
        {label}
      </label>
    )
  );
}
