import { expect } from "@playwright/test";
import { test } from "../support/app";

/** Nobody dies and nothing earns interest, so the net premium reserve after t of 4 years is t/4 of the sum assured. */
const ENDOWMENT = `
code: PLAIN-PAR
name: Plain Endowment
kind: traditional
currency: IDR
term: { years: 4 }
mortality: [{ fromAge: 35, rates: [0, 0, 0, 0, 0, 0, 0, 0, 0] }]
bonuses: [{ rate: 0.02 }]
benefits:
  - { event: maturity, pays: { sumAssured: 1, bonus: 1 } }
  - { event: surrender, pays: { reserve: 0.8 } }
bases: { pricing: { interest: 0 }, profit: { interest: 0, riskDiscount: 0.1 } }`;

test("an actuary guarantees the cash values, saves their table, and finds the bonus supported", async ({
  app,
  page,
}) => {
  await app.api("POST", "/products", ENDOWMENT);
  await app.signIn("demo-designer");
  await app.link("Plain Endowment").click();
  await app.link("Latest definition").click();
  await expect(app.card("Checks before launch")).toContainText("moves whenever the reserving basis does");
  await app.tab("Bases");
  await app.button("Add guaranteed basis").click();
  await app.card("Guaranteed basis").getByLabel("Rate", { exact: true }).fill("0");
  await app.card("Guaranteed basis").getByLabel("Method").selectOption("Net premium");
  await app.field("Shareholders' share").fill("20");
  await app.button("Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
  await expect(app.card("Checks before launch")).not.toContainText("moves whenever");

  await page.locator("main").getByRole("link", { name: "Calculate" }).click();
  await app.tab("Asset share");
  // The premium pays for a bonus of 2%, of which a fifth goes to the shareholders.
  await expect(app.figure("Supported bonus")).toContainText("1.60%");
  await app.expectAccessible();

  await app.tab("Cash values");
  const table = app.card("Cash value for each 1,000: male");
  await expect(table.getByRole("row").nth(3).getByRole("cell")).toHaveText(["3", ...Array(5).fill("600.00")]);
  await app.expectAccessible();
  await app.save("Store as a run");
  await app.button("Save as a lookup…").click();
  const dialog = page.getByRole("dialog", { name: "Save as a lookup" });
  await app.field("Code").fill("not a code");
  await app.field("Code").press("Enter");
  await expect(dialog.getByRole("alert")).toBeVisible();
  await app.field("Code").fill("PLAIN-VALUES");
  await app.field("Code").press("Enter");
  await expect(dialog).toContainText("50 rows by age, sex, term, year");
  const stored = await app.api<{ rows: unknown[][]; source: string }>("GET", "/lookups/PLAIN-VALUES/versions/1");
  expect(stored.rows).toContainEqual([37, "female", 4, 2, 400]);
  expect(stored.source).toContain("PLAIN-PAR version 1");
});
