import { expect, type Locator, type Request, type Response, type Route } from "@playwright/test";
import type { App } from "./app";

/** In either language. */
const UNREACHABLE = /The server cannot be reached|Server tidak dapat dihubungi/;

/** A preview is a POST too, but has no key. */
const isChange = (request: Request) =>
  !["GET", "POST"].includes(request.method()) || "idempotency-key" in request.headers();

/** What every field holds, and the page's address. A sign-in's own form is not the user's work. */
function typed(app: App) {
  return app.page.evaluate(() => [
    location.href,
    ...[...document.querySelectorAll<HTMLInputElement>("main :is(input, select, textarea)")].map((field) =>
      ["checkbox", "radio"].includes(field.type) ? field.checked : field.value,
    ),
  ]);
}

/**
 * Presses a button that stores something, the hard way: with the network cut, then with the sign-in expired, and then,
 * if the request could store twice, with its answer lost. Each must be said and must leave all that was typed, and the
 * last press must succeed. It returns once that has been answered.
 */
export async function saveThroughFaults(app: App, button: Locator, press: () => Promise<void>) {
  const { page } = app;
  const context = page.context();
  await expect(button).toBeEnabled();
  await app.settled();
  // A field shows its value in full, such as 3% for 3, once it is left.
  await button.focus();
  const before = await typed(app);
  const dialogs = page.locator("dialog[open]");
  const open = await dialogs.count();
  const expectAsItWas = async () => {
    await expect(page.getByText(UNREACHABLE)).toHaveCount(0);
    // A button with no room beside it says its failure in a dialog.
    if ((await dialogs.count()) > open) {
      await dialogs.last().locator("button.close").click();
    }
    await expect.poll(() => typed(app)).toEqual(before);
    await app.settled();
    await expect(button).toBeEnabled();
  };

  await app.offline(async () => {
    await press();
    await expect(page.getByText(UNREACHABLE).first()).toBeVisible();
    await expect.poll(() => typed(app)).toEqual(before);
  });
  await expectAsItWas();

  // A read in the background would meet the expiry first, and its dialog would cover the button.
  let release = () => {};
  const pressed = new Promise<void>((resolve) => {
    release = resolve;
  });
  const hold = (route: Route) => pressed.then(() => route.fallback());
  await page.route("**/api/**", hold);

  await context.clearCookies();
  await press();
  release();

  const password = page.locator("body > div > dialog input[type=password]");
  const name = await page.locator("body > div > dialog input[autocomplete=username]").inputValue();
  await password.fill(app.server.passwords[name] ?? "");
  await password.press("Enter");
  await expect(password).toBeHidden();
  await page.unroute("**/api/**", hold);

  await expectAsItWas();

  await page.evaluate(() => {
    const real = window.fetch;
    window.fetch = async (request, more) => {
      const response = await real(request, more);
      if (request instanceof Request && response.ok && request.headers.has("Idempotency-Key")) {
        window.fetch = real;
        throw new TypeError("The answer was lost");
      }
      if (request instanceof Request && !["GET", "POST"].includes(request.method)) {
        window.fetch = real;
      }
      return response;
    };
  });
  const isStored = (response: Response) => isChange(response.request()) && response.ok();
  const stored = async () => (await Promise.all([page.waitForResponse(isStored, { timeout: 60_000 }), press()]))[0];
  if ((await stored()).request().method() !== "POST") {
    return;
  }
  await expect(page.getByText(UNREACHABLE).first()).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expectAsItWas();
  const ledger = () => app.api("GET", "/audit/entries?limit=1");
  const entries = await ledger();
  // A change that is the same when made twice, such as a withdrawal from the pickers, is not known by its key.
  if ((await (await stored()).headerValue("Idempotent-Replayed")) !== "true") {
    expect(await ledger(), "nothing is stored twice").toEqual(entries);
  }
}
