import { expect } from "@playwright/test";
import { type App, test } from "../support/app";

/** Nobody dies or lapses and nothing is discounted, so every figure is a short sum. */
const plan = (code: string, kind: string, more: string) => `
code: ${code}
name: ${code}
kind: ${kind}
currency: IDR
term: { years: 3 }
mortality: [{ fromAge: 35, rates: [0, 0, 0, 0] }]
${more}`;

async function yearOf(app: App, chart: string, year: number) {
  await app.button(`Table of ${chart}`).click();
  return app
    .card(chart)
    .getByRole("row")
    .nth(year + 1)
    .getByRole("cell");
}

test("an actuary gives an endowment states, and sees who is in each with their reserves", async ({ app, page }) => {
  const endowment = `benefits: [{ event: maturity, pays: { amount: 2710000 } }]
bases: { pricing: { interest: 0 }, profit: { interest: 0, riskDiscount: 0 } }`;
  await app.api("POST", "/products", plan("STATES", "traditional", endowment));
  await app.signIn("demo-designer");
  await app.link("STATES").first().click();
  await app.link("Latest definition").click();
  await expect(app.figure("Premium")).toBeVisible();
  await expect(page.getByRole("tab", { name: "States" })).toHaveCount(0);
  await expect(page.getByRole("columnheader", { name: /state/i })).toHaveCount(0);
  await expect(app.card("Who is in each state")).toHaveCount(0);

  await app.tab("Terms");
  await app.button("Add states").click();
  await app.button("Add row to Transitions").click();
  await app.field("Transitions 1, Chance").fill("10");
  await app.field("States 2, Name").fill("sick");
  await expect(page.getByRole("img", { name: "healthy to sick: 10%" })).toBeVisible();
  // Premiums come from 1 + 0.9 + 0.81 policies.
  await expect(app.figure("Premium").locator(".value")).toHaveAttribute("title", "Rp\u00a01,000,000");
  await app.expectAccessible();
  await expect(await yearOf(app, "Who is in each state", 2)).toHaveText(["2", "81.00%", "19.00%"]);

  await app.tab("Benefits");
  await app.field("Add a column to Benefits").selectOption("In states");
  await app.field("Benefits 1, In states").fill("healthy; ill");
  await expect(app.field("Benefits 1, In states")).toHaveAccessibleDescription(/one of: healthy, sick/);
  await app.field("Benefits 1, In states").fill("healthy; sick");
  await app.save("Save");
  await expect(page.getByText("Unsaved changes")).toBeHidden();

  await page.locator("main").getByRole("link", { name: "Calculate" }).click();
  await app.settled();
  await app.tab("Reserves");
  await expect(await yearOf(app, "Reserve by state", 2)).toHaveText(["2", "1,710,000", "2,710,000"]);
  await app.button("Store as a run").click();
  await expect(app.button("Replay")).toBeVisible();
  await app.card("Projection").getByRole("button", { name: "2", exact: true }).first().click();
  await expect(page.getByRole("heading", { name: "For a policy in the state: sick" })).toBeVisible();
  await expect(page.getByText("Chance of moving to sick", { exact: true }).first()).toBeVisible();
});

test("an actuary adds a payor's waiver to a unit link, and sees its charges and claims", async ({ app, page }) => {
  const link = `allocation: [{ premium: regular, rate: 0.9 }, { premium: topUp, rate: 1 }]
bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0 } }`;
  await app.api("POST", "/products", plan("PAYOR", "unit-linked", link));
  await app.signIn("demo-designer");
  await app.link("PAYOR").first().click();
  await app.link("Latest definition").click();
  await app.tab("Benefits");
  await app.button("Add row to Riders").click();
  await app.field("Riders 1, Name").fill("Waiver");
  await app.field("Riders 1, Incidence").fill("1");
  await app.field("Riders 1, On a claim").selectOption("Waive premiums");
  await app.field("Add a column to Riders").selectOption("Life covered");
  await app.field("Riders 1, Life covered").selectOption("Payor");

  await page.getByRole("button", { name: /^Sample policy/ }).click();
  await expect(app.field("Payor's age")).toHaveAccessibleDescription(/required/i);
  await app.field("Payor's age").fill("40");
  await app.button("Done").click();

  await app.button("Riders 1, Yearly charge: None").click();
  const editor = page.getByRole("dialog", { name: "Riders 1, Yearly charge" });
  await expect(editor.getByRole("option", { name: /^payorAge/ })).toBeVisible();
  await app.field("Riders 1, Yearly charge: text").fill("payorAge * 10000");
  await expect(editor.getByRole("row").nth(1).getByRole("cell")).toHaveText(["1", "35", "400,000"]);
  await app.button("Done").click();
  await expect(app.card("Who has claimed")).toBeVisible();
  await app.save("Save");
  await expect(page.getByText("Unsaved changes")).toBeHidden();

  await page.locator("main").getByRole("link", { name: "Calculate" }).click();
  // 1 + 0.99 + 0.9801 policies pay the charge, and 0.01 + 0.0199 have a premium of 9,000,000 waived.
  const figures = ["Waiver", "1,188,040", "0", "269,100", "918,940", "25.39%"];
  await expect(app.card("Riders").getByRole("row").nth(1).getByRole("cell")).toHaveText(figures);
  await app.expectAccessible();
});

test("a unit link that was last priced opens on the premium that was found", async ({ app }) => {
  const link = `allocation: [{ premium: regular, rate: 0.9 }]
expenses: [{ perPolicy: 100000 }]
bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0 } }`;
  await app.api("POST", "/products", plan("PRICED", "unit-linked", link));
  await app.api("POST", "/runs", { type: "pricing", product: "PRICED", policy: { age: 35 }, targetMargin: 0.05 });
  await app.signIn("demo-designer");
  await app.link("PRICED").first().click();
  await app.link("Latest definition").click();
  await expect(app.figure("Margin")).toContainText("5.00%");
});
