import type { components } from "api-schema";

export interface Problem {
  field: string;
  message: string;
}

/** A request that was refused, here or by the server. */
export class Refusal extends Error {
  constructor(
    title: string,
    readonly status: number,
    readonly problems: Problem[],
    readonly rejectedRows?: components["schemas"]["RejectedRows"],
  ) {
    super(title);
  }
}

/** Whether the server would take the request as a job. */
export const isTooLong = (error: unknown) => error instanceof Refusal && error.message === "Too long to wait for";

export function problemsOf(error: Error | null | undefined): Problem[] {
  if (!error) {
    return [];
  }
  return error instanceof Refusal ? error.problems : [{ field: "", message: error.message }];
}

/** The problems inside one part of a request, with that part's name taken off. */
export function within(prefix: string, problems: Problem[]): Problem[] {
  return problems
    .filter(({ field }) => field === prefix || field.startsWith(`${prefix}.`))
    .map(({ field, message }) => ({ field: field.slice(prefix.length + 1), message }));
}

/** Stands in a form's value for text that could not be read, so that the text is kept but can never be sent. */
export interface Unreadable {
  unreadableText: string;
  message: string;
}

export function isUnreadable(value: unknown): value is Unreadable {
  return typeof value === "object" && value !== null && "unreadableText" in value;
}

export function unreadableIn(value: unknown, field = ""): Problem[] {
  if (isUnreadable(value)) {
    return [{ field, message: value.message }];
  }
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => unreadableIn(item, `${field}[${index}]`));
  }
  return typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, item]) => unreadableIn(item, field ? `${field}.${key}` : key))
    : [];
}
