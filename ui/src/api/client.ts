import type { components, paths } from "api-schema";
import createClient from "openapi-fetch";
import { type Problem, Refusal, unreadableIn } from "./problems";

/** A type of the API, generated from its OpenAPI document. */
export type Schema<Name extends keyof components["schemas"]> = components["schemas"][Name];

/** Set by the sign-in, and read by every request. */
export const connection = { csrfToken: "", onSignedOut: () => {} };

async function refusal(response: Response): Promise<Refusal> {
  const body: { title?: string; errors?: Problem[] } = await response.json().catch(() => ({}));
  const problems = body.errors ?? [{ field: "", message: `The server answered ${response.status}. Try again.` }];
  return new Refusal(body.title ?? "The request failed", response.status, problems);
}

/** Sends a request as the signed-in user. Any answer but a success is thrown as a Refusal. */
export async function send(request: Request): Promise<Response> {
  request.headers.set("X-CSRF-Token", connection.csrfToken);
  const response = await fetch(request).catch((failure: Error) => {
    throw failure.name === "AbortError" ? failure : new Error("The server cannot be reached. Check the connection.");
  });
  if (response.status === 401 && !request.url.endsWith("/api/v1/session")) {
    connection.onSignedOut();
  }
  if (!response.ok) {
    throw await refusal(response);
  }
  return response;
}

export function refuseUnreadable(body: unknown) {
  const problems = unreadableIn(body);
  if (problems.length > 0) {
    throw new Refusal("Check what you typed", 400, problems);
  }
}

export const api = createClient<paths>({
  fetch: send,
  bodySerializer(body: unknown) {
    if (body instanceof Blob) {
      return body;
    }
    refuseUnreadable(body);
    return JSON.stringify(body);
  },
});

/** The body of a successful answer. */
export async function answer<Body>(call: Promise<{ data?: Body }>): Promise<Body> {
  return (await call).data as Body;
}
