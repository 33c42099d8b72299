import { expect } from "@playwright/test";
import { test } from "../support/app";

const PLAN = `
code: PHONE-TERM
name: Term on a phone
kind: traditional
currency: IDR
term: { years: 10, offered: [5] }
attributes: [{ name: waiver, type: flag, byDefault: false }]
eligibility:
  - { unless: { age: { min: 30, max: 33 } }, outcome: decline, reason: Entry is from age 30 to 33. }
  - { life: payor, unless: { age: { min: 50, max: 51 } }, outcome: decline, reason: A payor is 50 or 51. }
  - { when: { sumAssured: { above: 2000000000 } }, outcome: refer, reason: This cover needs an examination. }
mortality: [{ table: TMI-2019-M }]
benefits: [{ event: death, pays: { sumAssured: 1 } }]
riders: [{ name: Payor waiver, life: payor, when: { waiver: true }, table: TMI-2019-M, onClaim: waive-premiums }]
premiumRates: [{ per: 1000, rate: 6 }]
premiumAdjustments: [{ when: { waiver: true }, ofPremium: 0.1 }]
`;

test("a quoter quotes on a phone, and an auditor takes the exports", async ({ app, page }) => {
  const version = "/products/PHONE-TERM/versions/1";
  await app.api("POST", "/products", PLAN);
  await app.api("POST", `${version}/submit`, { reason: "Ready" });
  await app.signIn("demo-approver", `${version}/review`);
  await app.button("Approve…").click();
  await app.field("Reason").fill("Agreed");
  await app.button("Approve").click();
  await expect(app.button("Retire…")).toBeVisible();

  await app.link("Exports").click();
  await app.field("Ages").fill("70");
  await app.button("Workbook").click();
  await expect(page.getByRole("alert")).toContainText("sells none of these policies");
  await app.field("Ages").fill("30-31; 33");
  expect((await app.download(app.button("CSV files"))).bytes.toString("latin1")).toContain("premiums.csv");
  expect((await app.download(app.button("KJAR"))).name).toBe("phone-term-1.jar");
  await expect(app.card("Rules for Drools")).toContainText("not what a claim pays");
  await app.expectAccessible();
  await app.signOut();

  await page.setViewportSize({ width: 360, height: 740 });
  await app.signIn("demo-quoter", "/corrections");
  await expect(page.getByRole("navigation", { name: "Main" }).getByRole("link")).toHaveText(["Quote"]);
  await app.field("Product").selectOption({ label: "Term on a phone" });
  const quote = app.card("Quote");
  await expect(quote).toContainText("Still needed: date of birth, sum assured.");
  await app.field("Date of birth").fill(`${new Date().getFullYear() - 45}-01-01`);
  await app.field("Sum assured (Rp)").fill("3000000000");
  await expect(quote).toContainText("Entry is from age 30 to 33.");
  await expect(app.button("Save the quote")).toBeDisabled();

  await app.field("Date of birth").fill(`${new Date().getFullYear() - 31}-01-01`);
  await app.field("Paid").selectOption({ label: "Monthly" });
  await app.field("Waiver").selectOption({ label: "Yes" });
  await expect(quote).toContainText("payor: is required");
  await app.field("Payor: or age").fill("50");
  await expect(quote).toContainText("1,650,000 a month");
  await expect(quote).toContainText("This cover needs an examination.");
  await app.expectAccessible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);

  await page.reload();
  await app.save("Save the quote");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^Quote \d+$/);
  await expect(app.card("Term on a phone")).toContainText("Valid until");
  await app.link("Saved quotes").click();
  await expect(page.getByRole("main")).toContainText("1,650,000 a month");
});
