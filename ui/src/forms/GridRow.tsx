import { type ClipboardEvent, type CSSProperties, useId } from "react";
import { sentence } from "../format/words";
import { t } from "../language/t";
import { ConditionsControl } from "./ConditionsControl";
import { Control } from "./Control";
import { type FieldSpec, pathOf, useForm } from "./Form";
import { FormulaControl } from "./FormulaControl";
import type { Path } from "./paths";

interface Props {
  title: string;
  path: Path;
  index: number;
  columns: FieldSpec[];
  /** The least of each column, which a cell needs when it is set out apart from its heading. */
  widths: string[];
  helps: (string | undefined)[];
  onPaste(event: ClipboardEvent, column: number): void;
  onRemove(): void;
}

export function GridRow({ title, path, index, columns, widths, helps, onPaste, onRemove }: Props) {
  const form = useForm();
  const id = useId();
  const errors = columns.map((spec) => form.errorAt(pathOf(path, spec)));
  // What no cell in view can show belongs to the row as a whole.
  const rowError = errors.some(Boolean) ? form.errorAt(path, false) : form.errorAt(path);
  return (
    <>
      <tr className={rowError ? "wrong" : undefined}>
        <th scope="row">{index + 1}</th>
        {columns.map((spec, column) => {
          const codec = spec.codecIn?.(form.get(path)) ?? spec.codec;
          const Input =
            codec.input === "conditions" ? ConditionsControl : codec.input === "formula" ? FormulaControl : Control;
          return (
            <td
              key={spec.path}
              data-cell={`${index}:${column}`}
              data-label={form.labelOf(spec)}
              style={{ "--least": widths[column] } as CSSProperties}
              onPaste={(event) => onPaste(event, column)}
            >
              <Input
                label={`${title} ${index + 1}, ${spec.label}`}
                codec={codec}
                help={helps[column]}
                path={pathOf(path, spec)}
                blank={spec.blank ?? (codec.options && spec.optional ? "" : undefined)}
                value={form.get(pathOf(path, spec))}
                onChange={(value) => form.set(pathOf(path, spec), value, path.length + 1)}
                errorId={errors[column] && `${id}-${column}`}
                readOnly={form.readOnly}
              />
            </td>
          );
        })}
        {!form.readOnly && (
          <td className="row-action no-print">
            <button
              type="button"
              className="quiet"
              aria-label={t("Remove {title} {index}", { title, index: index + 1 })}
              onClick={onRemove}
            >
              ×
            </button>
          </td>
        )}
      </tr>
      {(rowError || errors.some(Boolean)) && (
        <tr className="row-errors">
          <td colSpan={columns.length + 2}>
            {rowError && <p className="field-error">{sentence(rowError)}</p>}
            {columns.map(
              (spec, column) =>
                errors[column] && (
                  <p key={spec.path} className="field-error" id={`${id}-${column}`}>
                    {spec.label}: {errors[column]}
                  </p>
                ),
            )}
          </td>
        </tr>
      )}
    </>
  );
}
