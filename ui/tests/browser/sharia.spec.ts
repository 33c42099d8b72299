import { expect } from "@playwright/test";
import { test } from "../support/app";

const COVER = `
code: SHARIA-COVER
name: Sharia Cover
kind: unit-linked
currency: IDR
term: { years: 10 }
mortality: [{ table: TMI-2019-M }]
allocation: [{ name: Basic premium, premium: regular, rate: 0.6 }]
benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
bases: { profit: { interest: 0.05, riskDiscount: 0.1, fundReturn: { model: lognormal, mu: 0.05, sigma: 0.25 } } }
`;

test.use({ chosenLanguage: null });

test("a unit link is made sharia, and its screens then speak of contributions, in both languages", async ({
  app,
  page,
}) => {
  await app.api("POST", "/products", COVER);
  await app.signIn("demo-designer", "/products/SHARIA-COVER/versions/1");
  await app.tab("Terms");
  await expect(page.getByText("Premium term", { exact: true }).first()).toBeVisible();
  await page.getByLabel("A tabarru' fund pays the claims").check();
  await expect(page.getByText("Contribution term", { exact: true }).first()).toBeVisible();
  await app.field("Surplus kept by the fund").fill("40%");
  await app.field("Surplus to participants").fill("60%");
  await app.tab("Allocation and charges");
  await page
    .getByLabel(/To tabarru'$/)
    .first()
    .fill("3%");
  await expect(app.card("Summary")).toContainText("The operator makes");
  await app.save("Save");

  const { id } = await app.api<{ id: number }>("POST", "/runs", {
    type: "profit-test",
    product: "SHARIA-COVER",
    policy: { age: 35, sumAssured: 250_000_000, premium: 9_000_000 },
    simulation: { scenarios: 200, seed: 1 },
  });
  const quote = await app.api<{ id: number }>("POST", "/runs", {
    type: "quote",
    product: "SHARIA-COVER",
    version: 1,
    quotedOn: "2026-01-01",
    policy: { age: 35, sumAssured: 250_000_000, premium: 9_000_000 },
  });
  await page.goto(`${app.server.url}/quotes/${quote.id}`);
  await expect(app.figure("Yearly contribution")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText(/premium/i);

  await page.goto(`${app.server.url}/runs/${id}`);
  await expect(app.card("Operator, fund and participant")).toContainText("Tabarru' fund");
  await expect(app.card("Qardh in the simulation")).toContainText("Chance of qardh");
  await expect(page.getByRole("main")).toContainText("contribution Rp\u00a09\u00a0million");
  await expect(page.getByRole("main")).not.toContainText(/\b(premiums?|insurer|customer)\b/i);

  await page.evaluate(() => localStorage.setItem("dwiguna.language", "id"));
  await page.reload();
  await expect(page.getByRole("main")).toContainText("kontribusi Rp\u00a09\u00a0juta");
  await page.locator("td button.explainable", { hasText: /^2$/ }).first().click();
  const explanation = page.getByRole("dialog");
  await expect(explanation).toContainText("Nilai dana pindahan + unit yang dibeli");
  // The row's name is a user's, so it is neither translated nor put in sharia's terms.
  await expect(explanation).toContainText("Basic premium × kontribusi berkala");
  await expect(explanation).not.toContainText(/\b(the|fund|premi)\b/i);
});
