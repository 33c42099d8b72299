import { expect } from "@playwright/test";
import type { Definition } from "../../src/api/catalog";
import { test } from "../support/app";
import { expectWhole } from "../support/cutOff";
import { digits, npvOf, PLAIN_LINK } from "../support/plainLink";

test("the page is served at any address, under a strict policy, and its assets are kept", async ({
  server,
  request,
}) => {
  const page = await request.get(`${server.url}/products/A.B/versions/1`, { headers: { Accept: "text/html" } });
  expect(page.headers()["content-security-policy"]).toContain(
    "default-src 'none'; script-src 'self'; style-src 'self';",
  );
  expect(page.headers()["cache-control"]).toBe("no-cache");
  const script = await request.get(server.url + /src="(\/assets\/[^"]+)"/.exec(await page.text())?.[1]);
  expect(script.headers()["cache-control"]).toContain("immutable");
  expect(script.headers()["content-encoding"]).toBe("gzip");
  const gone = await request.get(`${server.url}/assets/gone.js`, { headers: { Accept: "text/html" } });
  expect([gone.status(), gone.headers()["cache-control"]]).toEqual([404, "no-cache"]);
});

test("a newcomer reaches a stochastic result, and every other calculation", async ({ app, page }) => {
  await app.signIn("demo-designer");
  await page.getByRole("row", { name: "SAVER-LINK" }).getByRole("link", { name: "Calculate" }).click();
  await expect(app.card("NPV distribution")).toContainText("10,000 scenarios");
  const shown = {
    Premium: "Premium breakdown",
    "Rate card": "Rate card",
    Reserves: "Reserve",
    Sensitivities: "Tornado",
    "Return models": "Results by model",
  };
  for (const [tab, card] of Object.entries(shown)) {
    await app.tab(tab);
    await expect(app.card(card)).toBeVisible();
  }
  await app.tab("Rate card");
  await expect(app.card("Rate card").getByRole("columnheader")).toHaveText(["Age", "Male (Rp)", "Female (Rp)"]);
  await expect(app.card("Rate card")).not.toContainText("No premium");
  await app.tab("Goal seek");
  await app.field("By changing").selectOption("Fund management (of fund)");
  await app.field("Target").fill("30");
  await expect(app.card("Summary")).toContainText(/Fund management \(of fund\) at [\d.]+% brings the margin to 30.00%/);
  await app.expectAccessible();
  await app.save("Save the answer as a new draft");
  await expect(page.getByText("SAVER-LINK, version 3")).toBeVisible();
  await expect(app.figure("Margin")).toContainText("30.00%");
});

test("on a tablet, a wrong password is said plainly, and no section or button is out of sight", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  await page.goto(app.server.url);
  await app.field("Name").fill("nobody");
  await app.field("Password").fill("a wrong password");
  await app.button("Sign in").click();
  await expect(page.getByRole("alert").getByRole("listitem")).toHaveText("The name or the password is wrong.");
  await app.expectAccessible();
  await app.signIn("admin");
  await expect(app.link("Users")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("row", { name: "SAVER-LINK" }).getByRole("link", { name: "Calculate" })).toBeInViewport({
    ratio: 1,
  });
});

test("every template can be opened, and a save changes only what was edited", async ({ app, page }) => {
  const { items } = await app.api<{ items: Definition[] }>("GET", "/examples");
  expect(items.length).toBeGreaterThan(5);
  await app.demoRunsStored();
  await app.signIn("demo-designer");
  for (const [index, template] of items.entries()) {
    await app.link("Products").click();
    await app.button("New product").click();
    await app.field("Template").selectOption({ index });
    await app.field("Code").fill(`COPY-${index}`);
    await app.field("Name").fill("Copy");
    await app.button("Create draft").click();
    await expect(page.locator(".live .figures")).toBeVisible();
    await app.tab("Bases");
    await app.tab("Terms");
    await app.field("Name").fill("Renamed");
    await app.button("Save").click();
    await expect(page.locator("h1")).toHaveText("Renamed");
    const saved = await app.api("GET", `/products/COPY-${index}/versions/1/definition`);
    expect(saved).toEqual({ ...template, code: `COPY-${index}`, name: "Renamed" });
  }
});

test.describe("in Indonesia", () => {
  test.use({ locale: "id-ID" });
  const flat = (rate: number) => ({ allocation: Array(5).fill(rate), fee: 0.01 });

  test("numbers are read and written its way, a late answer is not shown, and no edit is lost", async ({
    app,
    page,
  }) => {
    const code = "PLAIN-ID";
    await app.api("POST", "/products", PLAIN_LINK.replace("PLAIN-LINK", code));
    await app.signIn("demo-designer", `/products/${code}/versions/1`);
    const npv = app.figure("NPV").locator(".value");
    await page.getByRole("button", { name: /^Sample policy/ }).click();
    await app.field("Yearly premium (Rp)").fill("12.000.000,50");
    await app.button("Done").click();
    await expect(npv).toHaveAttribute("title", `Rp\u00a0${digits(npvOf(flat(0.95), 12_000_000.5), "id-ID")}`);

    let release = () => {};
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route("**/previews", (route) => held.then(() => route.continue()), { times: 1 });
    await app.field("Allocation 1, Rate").fill("10");
    await app.field("Allocation 1, Rate").fill("87,5");
    release();
    await app.settled();
    await expect(npv).toHaveAttribute("title", `Rp\u00a0${digits(npvOf(flat(0.875), 12_000_000.5), "id-ID")}`);

    const theirs = PLAIN_LINK.replace("PLAIN-LINK", code).replace("0.95", "0.5");
    await app.api("PUT", `/products/${code}/versions/1?revision=1`, theirs);
    await app.button("Save").click();
    await app.save("Save mine as a new version");
    await expect(page.getByText(`${code}, version 2`)).toBeVisible();
    await expect(app.field("Allocation 1, Rate")).toHaveValue("87,5%");
  });

  test("a message's numbers are written its way, and a user's own words are left alone", async ({ app, page }) => {
    const reason = "Premi minimum Rp 500.000 (Pasal 4.2, sumAssured)";
    const definition = PLAIN_LINK.replace("PLAIN-LINK", "PASAL")
      .replace("eligibility:", `packs: [seojk-5-2022]\neligibility:`)
      .replace(
        "mortality:",
        `  - { when: { premium: { below: 500000 } }, outcome: decline, reason: "${reason}" }\nmortality:`,
      );
    await app.api("POST", "/products", definition);
    await app.signIn("demo-designer", "/products/PASAL/versions/1");
    await page.getByRole("button", { name: /^Sample policy/ }).click();
    await app.field("Yearly premium (Rp)").fill("400.000");
    await app.button("Done").click();
    await expect(page.getByText(`is declined by eligibility row 2: ${reason}`).first()).toBeVisible();

    await page.goto(`${page.url().split("?")[0]}/review`);
    await expect(app.card("Checks before launch")).toContainText("least 100.000.000");
    await expect(app.card("Checks before launch")).not.toContainText(/100,000|sumAssured|\[\d\]/);
  });
});

test("a regulatory finding must be waived, with a reason, to approve", async ({ app }) => {
  await app.signIn("demo-approver", "/products/SAVER-LINK/versions/2/review");
  await expect(app.card("Checks before launch")).toContainText("Regulatory");
  await app.button("Approve…").click();
  await app.field("Reason").fill("Agreed");
  await app.page.getByLabel(/^Reason for waiving/).fill("Underwriting caps the premium");
  await app.save("Approve");
  await expect(app.card("Checks before launch")).toContainText("Waived Underwriting caps the premium");
});

test("an admin adds a user, who makes a token and revokes it", async ({ app, page, server, request }) => {
  server.passwords.newcomer = "a long first password";
  await app.signIn("demo-admin");
  await expect(app.link("Products")).toBeHidden();
  await app.link("Users").click();
  await app.button("New user").click();
  await app.field("Name").fill("newcomer");
  await app.field("First password").fill(server.passwords.newcomer);
  await page.getByRole("checkbox", { name: /^Auditor/ }).check();
  await app.expectAccessible();
  await app.save("Create user");
  await expect(page.getByRole("row", { name: /^newcomer Auditor Active/ })).toBeVisible();
  await app.signOut();

  await app.signIn("newcomer", "/account");
  // As if in another tab, which leaves this one holding an old CSRF token.
  await page.request.post(`${server.url}/api/v1/session`, {
    data: { name: "newcomer", password: server.passwords.newcomer },
  });
  await app.button("New token").click();
  await app.field("What it is for").fill("Export");
  await app.button("Create token").click();
  // A page served over plain HTTP has no navigator.clipboard.
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined, configurable: true }));
  await app.button("Copy").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  await page.evaluate(() => Reflect.deleteProperty(navigator, "clipboard"));
  const headers = { Authorization: `Bearer ${await page.evaluate(() => navigator.clipboard.readText())}` };
  const status = async () => (await request.get(`${server.url}/api/v1/runs`, { headers })).status();
  expect(await status()).toBe(200);
  await app.button("Close").click();
  await app.button("Revoke Export").click();
  await app.button("Keep it").click();
  expect(await status()).toBe(200);
  await expectWhole(app);
  await app.button("Revoke Export").click();
  await app.button("Revoke the token").click();
  await expect(app.card("API tokens")).toContainText("Revoked");
  expect(await status()).toBe(401);
  await app.expectAccessible();
});
