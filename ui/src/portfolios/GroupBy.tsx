import { Tick } from "../forms/Tick";
import { t } from "../language/t";

interface Props {
  columns: string[];
  label(column: string): string;
  /** In the order in which they were ticked. */
  value: string[];
  onChange(columns: string[]): void;
}

/** The columns of a policy list by which a run groups its figures. */
export function GroupBy({ columns, label, value, onChange }: Props) {
  return (
    <fieldset className="group-by">
      <legend>{t("Group by")}</legend>
      {columns.map((column) => (
        <Tick
          key={column}
          label={label(column)}
          checked={value.includes(column)}
          onChange={(on) => onChange(on ? [...value, column] : value.filter((each) => each !== column))}
        />
      ))}
    </fieldset>
  );
}
