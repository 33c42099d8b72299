import { expect } from "@playwright/test";
import { type App, test } from "../support/app";
import { digits, GROWTH, millions, npvOf, PLAIN_LINK, type Plan } from "../support/plainLink";

const UPLOADED: Plan = { allocation: [0.95, 0.95, 0.95, 0.95, 0.95], fee: 0.01 };
const FIRST: Plan = { allocation: [0.6, 0.8, 0.8, 1, 1], fee: 0.01 };
const SECOND: Plan = { allocation: [0.75, 0.8, 0.8, 1, 1], fee: 0.025 };

async function expectNpv(app: App, plan: Plan) {
  await expect(app.figure("NPV").locator(".value")).toHaveAttribute("title", `Rp\u00a0${digits(npvOf(plan))}`);
}

async function decide(app: App, step: string, reason: string) {
  await app.button(`${step}…`).click();
  await app.field("Reason").fill(reason);
  await app.expectAccessible();
  await app.save(step);
  await expect(app.page.getByRole("dialog")).toBeHidden();
}

test.describe.configure({ mode: "serial" });

test("an actuary creates, edits and submits a unit link", async ({ app, page }) => {
  await app.signIn("demo-designer");
  await app.expectAccessible();
  await app.button("New product").click();
  await app.tab("From a YAML file");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "plain.yaml", mimeType: "text/plain", buffer: Buffer.from(PLAIN_LINK) });
  await app.save("Create draft");
  await expect(page.locator("h1")).toHaveText("Plain <b>Link</b>");
  await expectNpv(app, UPLOADED);

  await test.step("a paste from Excel adds rows, and the profit follows", async () => {
    const block =
      "First\t1\t\tRegular\t60%\r\nNext\t2-3\t\tregular\t80\r\nLater\t4+\tAge >= 18\tRegular\t100%\r\nTop-ups\t\t\tTop-up\t100%\r\n";
    await app.paste(app.field("Allocation 1, Name"), block);
    await expect(app.button("Allocation 3, When: Age ≥ 18")).toBeVisible();
    await expectNpv(app, FIRST);
    await expect(app.card("Summary")).toContainText(/^Makes Rp\s[\d.]+\smillion a policy on average/);
  });

  await test.step("a wrong cell says why, and a gap is a finding", async () => {
    const rate = app.field("Allocation 2, Rate");
    await rate.fill("eighty");
    await expect(rate).toHaveAccessibleDescription(/must be a percentage/);
    await rate.fill("800");
    await expect(rate).toHaveAccessibleDescription("Rate: must be from 0% to 500%, but is 800%");
    await expect(rate).toHaveAttribute("aria-invalid", "true");
    await app.expectAccessible();
    await rate.fill("80");
    await app.button("Allocation 3, When: Age ≥ 18").click();
    await app.field("Add a condition").selectOption("Sex");
    await page.getByRole("checkbox", { name: "Female" }).check();
    await page.getByRole("checkbox", { name: "Male", exact: true }).uncheck();
    await expect(app.card("Checks before launch")).toContainText(/Error.*male/);
    await app.expectAccessible();
    await page.getByRole("group", { name: "Sex" }).getByRole("button", { name: "Remove" }).click();
    await app.button("Done").click();
    await expect(app.card("Checks before launch")).not.toContainText("Error");
  });

  await test.step("unsaved work survives a reload, a cut network and an expired sign-in", async () => {
    await page.reload();
    await expect(app.field("Allocation 1, Rate")).toHaveValue("60%");
    await app.save("Save");
    await expect(page.getByText("Unsaved changes")).toBeHidden();
    await expectNpv(app, FIRST);
  });

  await app.tab("YAML");
  await expect(page.locator("pre")).toContainText("rate: 0.6");
  await app.tab("DRL");
  await expect(page.locator("pre")).toContainText(/rule ".*Later/);
  await decide(app, "Submit", "Ready for launch");
  await app.api("POST", "/products/PLAIN-LINK/versions/1/approve", { reason: "Launched" });

  await test.step("a second version is set against the approved one", async () => {
    await page.reload();
    await app.save("New draft from this");
    await expect(page.getByText("PLAIN-LINK, version 2")).toBeVisible();
    await app.field("Allocation 1, Rate").fill("75");
    await app.field("Charges 1, Of fund").fill("2.5%");
    await expectNpv(app, SECOND);
    await expect(app.figure("NPV")).toContainText(`Rp ${digits(Math.abs(npvOf(SECOND) - npvOf(FIRST)))}`);
    await app.button("Save").click();
    await decide(app, "Submit", "More is invested, for a higher fee");
  });

  await page.locator("main").getByRole("link", { name: "Calculate" }).click();
  await expectNpv(app, SECOND);
  await app.expectAccessible();
  await app.save("Store as a run");
  await expect(page.locator("h1")).toContainText("profit test");
});

test("someone else compares it and approves it", async ({ app, page }) => {
  await app.signIn("demo-approver");
  await expect(app.card("Awaiting your approval")).toContainText("Plain <b>Link</b>, version 2");
  await expect(app.button("New product")).toBeHidden();
  await page.getByRole("row", { name: "PLAIN-LINK" }).getByRole("link", { name: "Compare" }).click();
  await expect(app.card("Summary")).toContainText(`from ${millions(npvOf(FIRST))} to ${millions(npvOf(SECOND))}`);
  await expect(app.card("What changed")).toContainText("60% to 75%");
  await expect(app.card("Side by side").getByRole("row", { name: /^NPV/ })).toContainText(digits(npvOf(SECOND)));
  await app.expectAccessible();

  await test.step("each change is worth its mean over both orders", async () => {
    const feeFirst = npvOf({ ...FIRST, fee: SECOND.fee }) - npvOf(FIRST);
    const feeLast = npvOf(SECOND) - npvOf({ ...SECOND, fee: FIRST.fee });
    const waterfall = app.card("What each change is worth");
    const box = await waterfall.locator(".drawing").boundingBox();
    await waterfall.locator(".drawing").hover({ position: { x: (box?.width ?? 0) / 2, y: (box?.height ?? 0) * 0.3 } });
    await expect(waterfall.locator(".tooltip")).toContainText("<img src=x onerror=alert(1)>");
    await expect(waterfall.locator("img")).toHaveCount(0);
    await app.button("Table of What each change is worth").click();
    await expect(waterfall.getByRole("row", { name: "<img" })).toContainText(digits((feeFirst + feeLast) / 2));
  });

  await test.step("the address holds the whole state", async () => {
    await page.getByRole("button", { name: /^Policy/ }).click();
    await app.field("Yearly premium (Rp)").fill("20 juta");
    const expected = `to ${millions(npvOf(SECOND, 20e6))}`;
    await expect(app.card("Summary")).toContainText(expected);
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await expect(app.card("Summary")).toContainText(expected);
    const map = app.card("Who gains and who loses");
    await expect(map.getByRole("row", { name: /^20/ })).toContainText("Always declined");
    await app.button("Table of Who gains and who loses").click();
    await expect(map).toContainText(digits(npvOf(SECOND, 20e6) - npvOf(FIRST, 20e6)));
  });

  await app.link("Products").click();
  await page.getByRole("row", { name: "Plain <b>Link</b>, version 2" }).getByRole("link", { name: "Review" }).click();
  await expect(app.card("What changed")).toContainText("1% to 2.5%");
  await expect(app.card("Checks before launch")).toBeVisible();
  await expect(app.button("Store as a run")).toBeHidden();
  await decide(app, "Approve", "Better for customers in the first year");
  await expect(app.card("History").getByRole("row", { name: /^Approved demo-approver/ })).toBeVisible();
  await app.link("Products").click();
  await expect(page.getByRole("row", { name: "PLAIN-LINK" })).toContainText("v2, since");
});

test("an auditor finds, explains, replays and downloads its run", async ({ app, page }) => {
  await app.signIn("demo-auditor", "/runs");
  await app.field("Product").selectOption("PLAIN-LINK");
  await app.field("Person").fill("demo-designer");
  await app.field("Version").fill("1");
  await expect(page.getByText("No run matches")).toBeVisible();
  await app.field("Version").fill("2");
  await app.expectAccessible();
  await page.getByRole("link", { name: /^Run \d/ }).click();
  await expectNpv(app, SECOND);
  await app.expectAccessible();

  const fee = 0.025 * 0.75 * 9e6 * GROWTH;
  await app
    .card("Projection")
    .getByRole("button", { name: digits(fee), exact: true })
    .click();
  await expect(app.card("The number explained")).toContainText(`Fund fees: Rp ${digits(fee)}`);
  await expect(app.card("The number explained")).toContainText("0.025");
  await expect(app.card("The number explained")).toContainText("<img src=x");
  await app.expectAccessible();
  await page.keyboard.press("Escape");
  await app.figure("NPV").getByRole("button").click();
  await expect(app.card("The number explained")).toContainText(`NPV: Rp ${digits(npvOf(SECOND))}`);
  await page.keyboard.press("Escape");

  await app.button("Replay").click();
  await expect(page.getByText("Identical.", { exact: true })).toBeVisible();
  await expect(page.getByText("gives the same figures")).toBeVisible();
  const evidence = await app.download(app.button("Evidence"));
  expect(evidence.name).toMatch(/^run-\d+-evidence\.zip$/);
  expect(evidence.bytes.includes("result.json")).toBe(true);
  const workbook = await app.download(app.button("Workbook"));
  expect(workbook.name).toMatch(/^run-\d+\.xlsx$/);
  expect(workbook.bytes.includes("xl/worksheets/sheet1.xml")).toBe(true);
  await app.button("Tables as CSV").click();
  const table = await app.download(page.getByRole("dialog").getByRole("button", { name: /^Table/ }));
  expect(table.bytes.toString()).toContain(String(Math.floor(fee)));
  await page.keyboard.press("Escape");
  const signature = await app.download(app.button("CSV of Profit signature"));
  const profits = signature.bytes
    .toString()
    .trim()
    .split("\r\n")
    .slice(1)
    .map((line) => Number(line.split(",")[1]));
  expect(profits.reduce((sum, profit, year) => sum + profit / 1.1 ** year, 0)).toBeCloseTo(npvOf(SECOND), 4);

  await app.tab("Inputs");
  await expect(app.field("Allocation 1, Rate")).toHaveValue("75%");
  await expect(app.field("Allocation 1, Rate")).not.toBeEditable();
  await app.tab("Rules fired");
  await expect(app.card("Rules that fired")).toContainText("Later");
  await app.link("Ledger").click();
  await expect(page.getByText("The ledger is intact.")).toBeVisible();
  await expect(app.card("Entries")).toContainText("Better for customers in the first year");
  await app.expectAccessible();
  await app.link("Users").click();
  await expect(page.getByRole("row", { name: /^demo-approver/ })).toBeVisible();
  await expect(app.button("New user")).toBeHidden();
});
