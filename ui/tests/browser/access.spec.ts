import { expect } from "@playwright/test";
import { test } from "../support/app";
import { PLAIN_LINK } from "../support/plainLink";

test("the company's provider signs in, at the page asked for, and again after an expiry", async ({
  app,
  page,
  server,
}) => {
  await page.goto(`${server.url}/account`);
  await app.link("Use your company account").click();
  await app.link("Deny").click();
  await expect(page.getByText("did not sign you in")).toBeVisible();
  await app.expectAccessible();
  await app.link("Use your company account").click();
  await app.link("Allow").click();
  await expect(page.getByRole("heading", { name: "oidc:actuary" })).toBeVisible();
  await expect(page.getByText("Roles: designer")).toBeVisible();
  await expect(app.button("Change password")).toBeHidden();

  await page.context().clearCookies({ name: /^q_session/ });
  await app.link("Runs").click();
  const expired = page.getByRole("dialog", { name: "Your sign-in has expired" });
  await expect(expired).toBeVisible();
  const [tab] = await Promise.all([page.context().waitForEvent("page"), app.link("Use your company account").click()]);
  await tab.getByRole("link", { name: "Allow" }).click();
  await expect(tab.getByRole("button", { name: "Sign out" })).toBeVisible();
  await tab.close();
  await expect(expired).toBeHidden();
  await app.signOut();
  await expect(app.link("Use your company account")).toBeVisible();
});

test("a lost answer makes no second user, and a stale page enables no leaver", async ({ app, page }) => {
  await app.signIn("demo-admin", "/users");
  await app.button("New user").click();
  await app.field("Name").fill("leaver");
  await app.field("First password").fill("a long first password");
  await page.getByRole("checkbox", { name: /^Auditor/ }).check();
  // The next request reaches the server, and its answer is lost.
  await page.evaluate(() => {
    const real = window.fetch;
    window.fetch = async (request) => {
      window.fetch = real;
      await real(request);
      throw new TypeError("lost");
    };
  });
  await app.button("Create user").click();
  await expect(page.getByText("The server cannot be reached")).toBeVisible();
  await app.button("Create user").click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await app.button("Manage leaver").click();
  await app.api("PATCH", "/users/leaver", { disabled: true });
  await page.getByRole("checkbox", { name: /^Designer/ }).check();
  await app.button("Save").click();
  await expect(page.getByText("admin has changed leaver since you read it")).toBeVisible();
  await expect(page.getByRole("checkbox", { name: /^Disabled/ })).toBeChecked();
  await page.getByRole("checkbox", { name: /^Designer/ }).check();
  await app.save("Save");
  await expect(page.getByRole("row", { name: /^leaver Designer, Auditor Disabled/ })).toBeVisible();
});

test("checks of an earlier edit give their turn up to the next one, and to a save", async ({ app, page }) => {
  await app.api("POST", "/products", PLAIN_LINK.replace("PLAIN-LINK", "TURN-LINK").replace(/Plain .*/, "Turn Link"));
  await app.signIn("demo-designer", "/products/TURN-LINK/versions/1");
  await app.tab("Allocation and charges");
  await app.settled();
  const checks = "**/definitions/findings";
  const fee = app.field("Charges 1, Of fund");

  // The first checks are never answered, so only the page can end them.
  await page.route(checks, () => {}, { times: 1 });
  const [slow] = await Promise.all([page.waitForRequest(checks), fee.fill("2.5%")]);
  const [abandoned, answered] = await Promise.all([
    page.waitForEvent("requestfailed"),
    page.waitForResponse(checks),
    fee.fill("2.75%"),
  ]);

  expect(abandoned).toBe(slow);
  expect(answered.status()).toBe(200);
  expect(answered.request().postData()).toContain("0.0275");
  await app.settled();
  await expect(page.getByText("The server cannot be reached")).toBeHidden();

  // The save is held until the checks have gone, as a server with one turn would hold it.
  await page.route(checks, () => {}, { times: 1 });
  const [waiting] = await Promise.all([page.waitForRequest(checks), fee.fill("3%")]);
  const gone = page.waitForEvent("requestfailed", (request) => request === waiting);
  await page.route(/TURN-LINK\/versions\/1\?revision/, (route) => gone.then(() => route.continue()));
  await app.button("Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
});
