import { expect } from "@playwright/test";
import { type App, test } from "../support/app";
import { digits, millions, npvOf, PLAIN_LINK } from "../support/plainLink";

const HEADINGS = "id,count,age,sex,sumAssured,premium,region";

async function upload(app: App, name: string, rows: string[]) {
  await app.link("Portfolios").click();
  await app.button("Upload a policy list").click();
  const buffer = Buffer.from([HEADINGS, ...rows].join("\n"));
  await app.page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });
  await app.button("Check and store").click();
}

test("a list goes on without its bad rows and is valued by group, and a long run is cancelled", async ({
  app,
  page,
}) => {
  await app.api("POST", "/products", PLAIN_LINK.replace("PLAIN-LINK", "LISTED-LINK"));
  const chooseProduct = () => app.field("Product, for rows that name none").selectOption("LISTED-LINK v1 · draft");
  await app.signIn("demo-designer");
  await upload(app, "sales.csv", [
    "A,3,30,male,1,9000000,<b>Java</b>",
    "B,1,thirty,male,1,9000000,Bali",
    "C,2,35,female,1,60000000,Bali",
    "D,1,45,male,1,9000000,Bali",
  ]);
  await expect(app.card("Bad or declined rows").getByRole("row", { name: /^3 / })).toContainText("thirty");
  await app.expectAccessible();
  await app.button("Go on without 1 row").click();
  await expect(app.card("1 row left out").getByRole("row", { name: /^3 B/ })).toBeVisible();

  // Only now is there a product to decline the policy of line 5.
  await chooseProduct();
  await app.field("Region").check();
  await app.expectAccessible();
  await app.button("Start the run").click();
  await expect(app.card("Bad or declined rows").getByRole("row", { name: /^5 / })).toContainText("from 30 to 40");
  await app.button("Go on without 1 row").click();

  const plan = { allocation: Array(5).fill(0.95), fee: 0.01 };
  const [java, bali] = [3 * npvOf(plan, 9_000_000), 2 * npvOf(plan, 60_000_000)];
  await expect(app.figure("NPV")).toContainText(millions(java + bali));
  const groups = app.card("By group");
  await expect(groups.getByRole("row", { name: "<b>Java</b>" })).toContainText(digits(java));
  await expect(groups.getByRole("row", { name: "Total" })).toContainText(digits(java + bali));
  await app.field("Charts below are of").selectOption("Bali");
  await expect(app.card("Cash flows by line").getByRole("row", { name: /^1 / })).toContainText("120,000,000");
  await app.expectAccessible();
  const byPolicy = (await app.download(app.button("Download by policy"))).bytes.toString();
  expect(byPolicy).toMatch(/^4,C,LISTED-LINK,1,2,60000000,/m);
  expect(byPolicy).toMatch(/^5,D,.*from 30 to 40/m);

  // With so many scenarios it is sent as a job, which fails on the same line.
  await app.link("Portfolios").click();
  await app.link("sales.csv").click();
  await chooseProduct();
  await app.field("Scenarios").fill("400000");
  await app.button("Start the run").click();
  await expect(page.locator("h1 + .badge")).toHaveText("Failed");
  await expect(page.getByText("LISTED-LINK", { exact: true })).toBeVisible();
  await expect(app.card("Bad or declined rows").getByRole("row", { name: /^5 / })).toContainText("from 30 to 40");
  await app.button("Go on without 1 row").click();
  await expect(app.card("NPV distribution")).toContainText("400,000 scenarios");
  await expect(app.figure("NPV")).toContainText(millions(java + bali));

  const many = Array.from({ length: 1000 }, (_, row) => `${row},1,${30 + (row % 10)},male,1,${9_000_000 + row},Bali`);
  await upload(app, "many.csv", many);
  await chooseProduct();
  await app.field("Scenarios").fill("5000000");
  await app.button("Start the run").click();
  await expect(app.card("Progress")).toContainText(/\d+% done, about .+ left/);
  await app.expectAccessible();
  await page.getByRole("button", { name: /^Cancel job/ }).click();
  await expect(page.getByText("Cancelled by demo-designer. No run was stored.")).toBeVisible();

  await app.signOut();
  await app.signIn("demo-auditor", "/portfolios");
  await expect(app.card("Background jobs").locator(".badge")).toHaveText(["Cancelled", "Succeeded", "Failed"]);
  await expect(app.card("Background jobs").getByRole("cell", { name: "LISTED-LINK" })).toHaveCount(3);
  await expect(app.button("Upload a policy list")).toBeHidden();
  await app.expectAccessible();
  await app.link("sales.csv").click();
  await expect(app.button("Download the rows")).toBeVisible();
  await expect(app.button("Start the run")).toBeHidden();
});
