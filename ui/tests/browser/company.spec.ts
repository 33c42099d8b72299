import { expect } from "@playwright/test";
import { test } from "../support/app";

test("a policy is measured under PSAK 117, and its stored run-off is explained", async ({ app, page }) => {
  await app.signIn("demo-designer", "/calculate?of=EDUCATION@1&type=psak117");
  await expect(app.card("Summary")).toContainText("has a contractual service margin of");
  await expect(page.getByText("This is for pricing, and is not a ledger.", { exact: true })).toBeVisible();
  await app.field("Level").fill("30");
  await expect(page.getByText("Must be at least 0.5").first()).toBeVisible();
  await expect(app.button("Store as a run")).toBeDisabled();
  await app.field("Level").fill("80");
  await app.field("Yearly premium (Rp)").fill("5000000");
  await expect(app.card("Summary")).toContainText("This policy is onerous");
  await app.expectAccessible();
  await app.save("Store as a run");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("PSAK 117");
  await app.card("Expected run-off").getByRole("row").nth(2).getByRole("button").first().click();
  await expect(app.card("The number explained")).toContainText("borne by the loss component");
});

test("a business plan follows its sales and launch costs, and keeps an emptied cell", async ({ app, page }) => {
  await app.signIn("demo-designer", "/calculate?of=EDUCATION@1&type=business-plan");
  await expect(app.card("Summary")).toContainText("Selling 5,000 policies over 5 years");
  await app.field("Years").selectOption("3");
  const second = page.getByLabel("Planned sales 1, Sold in year 2");
  await second.fill("");
  await expect(app.button("Store as a run")).toBeDisabled();
  await second.fill("2500");
  await page.getByRole("button", { name: /^Add.*launch costs/i }).click();
  await page.getByLabel("Launch costs 1, Amount").fill("1000000000");
  await expect(app.card("Summary")).toContainText(/Selling 4,500 policies over 3 years .* after the launch costs/);
  await app.expectAccessible();
});

test("a list is grouped under PSAK 117", async ({ app, page }) => {
  const lists = () => app.api<{ items: { id: number; name: string }[] }>("GET", "/policy-lists");
  const example = async () => (await lists()).items.find(({ name }) => name === "Example: made-up policies");
  await expect.poll(example, { timeout: 120_000 }).toBeDefined();
  await app.signIn("demo-designer", `/portfolios/lists/${(await example())?.id}`);
  await app.button("Measure under PSAK 117").click();
  await app.save("Measure the list");
  await expect(app.card("Summary")).toContainText("This list of");
  await expect(page.getByRole("heading", { name: /groups of contracts/ })).toBeVisible();
  await app.expectAccessible();
});
