import { expect } from "@playwright/test";
import { type App, test } from "../support/app";
import { expectWhole } from "../support/cutOff";
import { digits, millions, npvOf, PLAIN_LINK } from "../support/plainLink";

const HEADINGS = "id,count,age,sex,sumAssured,premium,region";

async function upload(app: App, name: string, rows: string[]) {
  await app.link("Portfolios").click();
  await app.button("Upload a policy list").click();
  const buffer = Buffer.from([HEADINGS, ...rows].join("\n"));
  await app.page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });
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
  await app.save("Store without 1 row");
  await expect(app.card("1 row left out").getByRole("row", { name: /^3 B/ })).toBeVisible();

  // Only now is there a product to decline the policy of line 5.
  await chooseProduct();
  await app.field("Region").check();
  await app.expectAccessible();
  await app.button("Start the run").click();
  await expect(app.card("Bad or declined rows").getByRole("row", { name: /^5 / })).toContainText("from 30 to 40");
  await app.save("Go on without 1 row");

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
  await app.button("Store").click();
  await chooseProduct();
  await app.field("Scenarios").fill("5000000");
  await app.save("Start the run");
  await expect(app.card("Progress")).toContainText(/\d+% done, about .+ left/);
  await app.expectAccessible();
  await page.getByRole("button", { name: /^Cancel job/ }).click();
  await expect(page.getByText("Cancelled by demo-designer. No run was stored.")).toBeVisible();
  const cancelled = page.url();
  await page.getByRole("button", { name: /^Start again/ }).click();
  await expect(app.card("Progress")).toBeVisible();
  expect(page.url()).not.toBe(cancelled);
  await expect(page.getByText("5,000,000", { exact: true })).toBeVisible();
  await page.getByRole("button", { name: /^Cancel job/ }).click();
  await expect(page.locator("h1 + .badge")).toHaveText("Cancelled");

  await app.signOut();
  await app.signIn("demo-auditor", "/portfolios");
  await expect(app.card("Background jobs").locator(".badge")).toHaveText([
    "Cancelled",
    "Cancelled",
    "Succeeded",
    "Failed",
  ]);
  await expect(app.card("Background jobs").getByRole("cell", { name: "LISTED-LINK" })).toHaveCount(4);
  await expect(page.getByRole("button", { name: /^Start again/ })).toHaveCount(0);
  await expectWhole(app);
  await expect(app.button("Upload a policy list")).toBeHidden();
  await app.expectAccessible();
  await app.link("sales.csv").click();
  await expect(app.button("Download the rows")).toBeVisible();
  await expect(app.button("Start the run")).toBeHidden();
});

const EXPORT = [
  "Laporan polis",
  "KONTRAK;KODE;LAHIR;MULAI;SETORAN;KONDISI;CABANG",
  "K1;UL5;15/03/1995;15/03/2030;9.000,0;A;Java",
  "K2;UL5;01/10/1993;15/03/2030;60.000,0;A;JAVA",
  "K3;UL5;20/05/1990;15/03/2025;5.000,0;B;Bali",
  "K4;UL5;31/02/1990;15/03/2030;7.000,0;A;Bali",
];

test("an export with unknown headings is mapped, stored, valued, mended and withdrawn", async ({ app, page }) => {
  const definition = PLAIN_LINK.replace("PLAIN-LINK", "MAPPED-LINK");
  const choose = (name: string, buffer: Buffer) =>
    page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });
  const map = (letter: string, meaning: string) => app.field(`Column ${letter} is`).selectOption({ label: meaning });
  await app.api("POST", "/products", definition);
  await app.api("POST", "/products/MAPPED-LINK/versions", definition.replace("ofFund: 0.01", "ofFund: 0.02"));
  await app.signIn("demo-designer", "/portfolios");
  await app.button("Upload a policy list").click();
  await choose("export.csv", Buffer.from(EXPORT.join("\n")));
  await expect(page.getByRole("alert")).toContainText("'MULAI', looks like a date");
  await expect(app.field("Headings on line")).toBeVisible();
  await expect(app.field("Headings give")).toBeHidden();

  await map("A", "Policy number");
  await map("B", "Product");
  await app.field("“UL5” is").selectOption({ label: "MAPPED-LINK" });
  await map("C", "Date of birth");
  await map("D", "Issue date");
  await map("F", "Status");
  await app.field("“A” is").selectOption({ label: "Active" });
  await app.field("“B” is").selectOption({ label: "Lapse" });
  await map("E", "Premium");
  await app.field("Amounts are in").selectOption({ label: "Thousands" });
  const understood = app.card("As it will be stored");
  await expect(understood.getByRole("row", { name: /^K2 / })).toContainText(/1 Oct 1993.*60,000,000.*36$/);
  await expect(understood).toContainText("69,000,000");
  await expect(app.card("Bad or declined rows").getByRole("row", { name: /^6 K4/ })).toContainText("31/02/1990");
  await app.expectAccessible();
  await app.button("Store without 1 row").click();

  await expect(app.field("Version of MAPPED-LINK").locator("option:checked")).toHaveText("In force at each issue");
  await app.field("Version of MAPPED-LINK").selectOption({ label: "v1 · draft" });
  await app.field("Valuation date").fill("2030-03-15");
  await app.field("CABANG").check();
  await app.field("Premium").check();
  await app.save("Start the run");
  const plan = { allocation: Array(5).fill(0.95), fee: 0.01 };
  const java = npvOf(plan, 9_000_000) + npvOf(plan, 60_000_000);
  await expect(app.card("By group").getByRole("row", { name: "Subtotal: Java" })).toContainText(digits(java));
  await expect(app.card("By group").getByRole("row", { name: "Java · 9" })).toContainText(
    digits(npvOf(plan, 9_000_000)),
  );
  await expect(page.locator(".page-header")).toContainText(
    /export\.csv \(policy list \d+, stored .*Valued at 15 Mar 2030/,
  );
  await expectWhole(app);
  await expect(page.getByText("as no longer in force: 1.")).toBeVisible();

  await page.getByRole("link", { name: /^Policy list \d+/ }).click();
  const leftOut = (await app.download(app.button("Download those left out"))).bytes.toString();
  await app.button("Upload them mended").click();
  await choose("mended.csv", Buffer.from(leftOut.replaceAll("31/02/1990", "28/02/1990")));
  await expect(understood.getByRole("row", { name: /^K4 / })).toContainText(/MAPPED-LINK.*7,000,000.*40$/);
  await page.keyboard.press("Escape");

  await app.save(page.getByRole("button", { name: /^Withdraw/ }));
  await expect(page.getByText("Withdrawn", { exact: true })).toBeVisible();
  await app.link("Portfolios").click();
  await expect(app.button("Show withdrawn lists")).toBeVisible();
  await expect(app.link("export.csv")).toBeHidden();
  await app.button("Show withdrawn lists").click();
  await expect(app.link("export.csv")).toBeVisible();
});
