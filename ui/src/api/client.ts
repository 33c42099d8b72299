import type { components, paths } from "api-schema";
import createClient from "openapi-fetch";
import { t } from "../language/t";
import { awaiting, probe, Unreachable } from "./outages";
import { Refusal, unreadableIn } from "./problems";

/** A type of the API, generated from its OpenAPI document. */
export type Schema<Name extends keyof components["schemas"]> = components["schemas"][Name];

/** Set by the sign-in, and read by every request. `provider` is the address of the company's sign-in, if there is one. */
export const connection = { name: "", csrfToken: "", provider: "", onSignedOut: () => {} };

const CHECK = t("Check the input");
const TITLES: Record<number, string> = {
  400: CHECK,
  401: t("Not signed in"),
  403: t("Not allowed"),
  404: t("Not found"),
  409: t("Conflict"),
  422: t("Cannot be calculated"),
};
const TITLES_BY_REASON: Partial<Record<Schema<"RefusalReason">, string>> = {
  "too-long": t("Too long to wait for"),
  declined: t("Policy declined"),
};
const SESSION = "/api/v1/session";
const GATEWAY = [502, 503, 504];
const KEY = "Idempotency-Key";
const STORES_NOTHING = /^\/api\/v1\/(session|previews|definitions)\b|\/(preview|quotes|replay|illustrations?)$/;

async function refusal(response: Response): Promise<Refusal> {
  const body: Partial<Schema<"ProblemDetails">> = await response.json().catch(() => ({}));
  const problems = body.errors ?? [
    { field: "", message: t("The server answered {status}. Try again.", { status: response.status }) },
  ];
  const title = (body.reason && TITLES_BY_REASON[body.reason]) ?? TITLES[response.status] ?? t("The request failed");
  return new Refusal(title, response.status, problems, body.rejectedRows, body.reason);
}

async function attempt(request: Request): Promise<Response> {
  request.headers.set("X-CSRF-Token", connection.csrfToken);
  const response = await fetch(request.clone()).catch(() => undefined);
  // A proxy answers for a server that it cannot reach, but not in the server's JSON.
  if (!response || (GATEWAY.includes(response.status) && !response.headers.get("Content-Type")?.includes("json"))) {
    throw request.signal.aborted ? new Unreachable() : awaiting("connection", new Unreachable());
  }
  probe();
  connection.provider ||= /<(\/[^>]+)>; rel="login"/.exec(response.headers.get("Link") ?? "")?.[1] ?? "";
  return response;
}

/** The key of the last POST to each address that may have been stored unseen. Sending it again must not store it twice. */
const unsettledKeys = new Map<string, string>();

/** `crypto.randomUUID` is missing over plain HTTP. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

async function attemptOnce(request: Request): Promise<Response> {
  if (request.method !== "POST" || STORES_NOTHING.test(new URL(request.url).pathname)) {
    return attempt(request);
  }
  const earlier = unsettledKeys.get(request.url);
  unsettledKeys.delete(request.url);
  const key = earlier ?? newKey();
  request.headers.set(KEY, key);
  const response = await attempt(request).catch((lost: Error) => {
    unsettledKeys.set(request.url, key);
    throw lost;
  });
  // A refusal to sign in comes before the key is looked at, so it settles nothing.
  if (response.status >= 500 || (earlier && [401, 403, 408, 429].includes(response.status))) {
    unsettledKeys.set(request.url, key);
  }
  const isAnotherRequest =
    earlier && response.status === 422 && (await refusal(response.clone())).problems[0]?.field === KEY;
  return isAnotherRequest ? attemptOnce(request) : response;
}

/** Signing in again in another tab replaces the cookie, and with it the token that this tab must send. */
async function renewToken() {
  const response = await attempt(new Request(SESSION));
  const { name, csrfToken = "" }: Schema<"Session"> = response.ok ? await response.json() : {};
  if (name === connection.name) {
    connection.csrfToken = csrfToken;
  } else {
    connection.onSignedOut();
  }
}

/** Sends a request as the signed-in user. Any answer but a success is thrown as a Refusal. */
export async function send(request: Request): Promise<Response> {
  let response = await attemptOnce(request);
  if (response.status === 403 && connection.name) {
    await renewToken();
    if (request.headers.get("X-CSRF-Token") !== connection.csrfToken) {
      response = await attemptOnce(request);
    }
  }
  if (response.status === 401 && !request.url.endsWith(SESSION)) {
    connection.onSignedOut();
    throw awaiting("signIn", await refusal(response));
  }
  if (!response.ok) {
    throw await refusal(response);
  }
  return response;
}

export function refuseUnreadable(body: unknown) {
  const problems = unreadableIn(body);
  if (problems.length > 0) {
    throw new Refusal(CHECK, 400, problems);
  }
}

/** A browser's own clone turns a text into a blob, which it must hand to another process before anything is sent. */
class TextRequest extends Request {
  constructor(
    address: RequestInfo | URL,
    private readonly given: RequestInit = {},
  ) {
    super(address, given);
  }

  override clone(): Request {
    const { given, url, headers } = this;
    return typeof given.body === "string" ? new Request(url, { ...given, headers }) : super.clone();
  }
}

export const api = createClient<paths>({
  Request: TextRequest,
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
