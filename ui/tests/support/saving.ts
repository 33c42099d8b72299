import { expect, type Locator, type Request } from "@playwright/test";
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
  };

  const [cut] = await app.offline(async () => {
    const failed = await Promise.all([page.waitForRequest(isChange), press()]);
    await expect(page.getByText(UNREACHABLE).first()).toBeVisible();
    await expect.poll(() => typed(app)).toEqual(before);
    return failed;
  });
  await expectAsItWas();

  await app.settled();
  await context.clearCookies();
  await press();
  const password = page.locator("body > div > dialog input[type=password]");
  const name = await page.locator("body > div > dialog input[autocomplete=username]").inputValue();
  await password.fill(app.server.passwords[name] ?? "");
  await password.press("Enter");
  await expect(password).toBeHidden();
  await expectAsItWas();

  const couldStoreTwice = "idempotency-key" in cut.headers();
  const isIt = (request: Request) => request.url() === cut.url() && request.method() === cut.method();
  const answered = async () => (await Promise.all([page.waitForResponse((each) => isIt(each.request())), press()]))[0];
  if (couldStoreTwice) {
    await page.evaluate((address) => {
      const real = window.fetch;
      window.fetch = async (request, more) => {
        const response = await real(request, more);
        if (request instanceof Request && request.url === address && request.method === "POST") {
          window.fetch = real;
          throw new TypeError("The answer was lost");
        }
        return response;
      };
    }, cut.url());
    await answered();
    await expect(page.getByText(UNREACHABLE).first()).toBeVisible();
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await expectAsItWas();
  }
  const ledger = () => app.api("GET", "/audit/entries?limit=1");
  const entries = couldStoreTwice && (await ledger());
  const last = await answered();
  expect(last.status()).toBeLessThan(300);
  // A change that is the same when made twice, such as a withdrawal from the pickers, is not known by its key.
  if (couldStoreTwice && (await last.headerValue("Idempotent-Replayed")) !== "true") {
    expect(await ledger(), "nothing is stored twice").toEqual(entries);
  }
}
