import { type ComponentProps, type ReactNode, useId } from "react";
import { ResultButton } from "../components/outdated";
import { Failure } from "../components/States";

interface Props {
  /** The words on its button. */
  action: string;
  onSubmit: ComponentProps<"form">["onSubmit"];
  request: { isPending: boolean; error: Error | null };
  children: ReactNode;
}

/** A short form that ends in one request. */
export function ActionForm({ action, onSubmit, request, children }: Props) {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.(event);
      }}
    >
      {children}
      <Failure error={request.error} />
      <div className="actions end">
        <ResultButton type="submit" className="primary" disabled={request.isPending}>
          {action}
        </ResultButton>
      </div>
    </form>
  );
}

export function Input({ label, hint, ...input }: { label: string; hint?: string } & ComponentProps<"input">) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} required aria-describedby={hint && `${id}-hint`} {...input} />
      {hint && (
        <p className="note" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}
