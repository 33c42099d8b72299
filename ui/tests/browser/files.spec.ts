import { expect, type Locator } from "@playwright/test";
import { test } from "../support/app";
import { expectWhole } from "../support/cutOff";

async function drop(target: Locator, name: string, content: string) {
  const dataTransfer = await target.page().evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.content], file.name));
      return transfer;
    },
    { name, content },
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

test("a dropped table is plotted, corrected and stored", async ({ app, page }) => {
  await app.signIn("demo-designer", "/assumptions");
  await app.expectAccessible();
  await app.button("Upload a table").click();
  await drop(page.locator(".drop"), "gap.csv", "usia;qx\n30;0,001\n31;0,002\n33;0,003\n");
  await expect(page.getByRole("alert")).toContainText("32");
  await expect(app.button("Store")).toBeHidden();

  // Per mille, though nothing in the file says so.
  await drop(page.locator(".drop"), "own.csv", "usia;pria;wanita\n20;0,5;0,25\n21;0,6;0,3\n22;0,7;0,35\n23;0,8;0,4\n");
  await app.field("Which of its 2 tables").selectOption("wanita");
  const plot = app.card("Rates in the file");
  await expect(plot.locator("svg")).toContainText("q, on a log scale");
  await expect(app.card("How it was read")).toContainText("At an added age");
  await app.button("Table of Rates in the file").click();
  await expect(plot.getByRole("row", { name: /^21/ })).toContainText("0.300000");
  await app.field("Unit").selectOption("Per mille");
  await expect(plot.getByRole("row", { name: /^21/ })).toContainText("0.000300");
  await app.expectAccessible();
  await app.field("Code").fill("OWN-F");
  await app.save("Store");
  await expect(page.getByRole("checkbox", { name: "OWN-F v1" })).toBeChecked();
  const stored = await app.api<{ rates: number[] }>("GET", "/tables/OWN-F/versions/1");
  expect(stored.rates).toEqual([0.00025, 0.0003, 0.00035, 0.0004, 1]);
});

test("a pasted history is fitted, and the fit goes into a draft", async ({ app, page }) => {
  // Log returns of 3% and -1% by turns: a mean of 1%, and a sample deviation of 2% × √(24 / 23).
  const lines = Array.from({ length: 25 }, (_, month) => {
    const date = new Date(Date.UTC(2020, month + 1, 0)).toISOString().slice(0, 10);
    return `${date}\t${100 * Math.exp(0.01 * month + 0.02 * (month % 2))}`;
  });
  await app.signIn("demo-designer", "/assumptions?tab=history");
  await app.field("Or paste from a spreadsheet").fill(["Date\tClose", ...lines].join("\n"));
  await app.field("Model").selectOption("Lognormal");
  await expect(app.figure("Mean log return")).toContainText("1.00%");
  await expect(app.figure("Volatility")).toContainText("2.04%");
  const both = app.card("Both fits");
  await expect(both.getByRole("columnheader")).toHaveText(["Measure", "Regime-switching (RSLN-2)", "Lognormal"]);
  await expect(both.getByRole("row", { name: /^AIC/ }).getByRole("cell")).toHaveText(["AIC", /\d/, /\d/]);
  await expect(both.getByRole("cell", { name: "2.04%" })).toBeVisible();
  await expectWhole(app);
  await app.expectAccessible();
  await app.button("Use in a draft…").click();
  await app.field("Draft").selectOption("YUNITA-LINK v1 · draft");
  await app.button("Open the draft with it").click();
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await expect(app.card("Profit basis").getByLabel("Volatility")).toHaveValue(/^2\.04301/);
  await expectWhole(app);
  await expect(app.card("Profit basis").getByLabel("Periods a year")).toHaveValue("12");
  await app.expectAccessible();
});

test("a scenario set is stored, and lapses, improvement and a tariff are read", async ({ app, page }) => {
  const paste = app.field("Or paste from a spreadsheet");
  await app.signIn("demo-designer", "/assumptions?tab=scenarios");
  await app.button("Upload a scenario set").click();
  await paste.fill("scenario,year 1,year 2\n1,10%,-2%\n2,4%,8%");
  await expect(app.card("How it was read")).toContainText("5.00%");
  await app.field("Code").fill("TWO");
  await app.save("Store");
  await expect(page.getByRole("row", { name: /^TWO v1 2 2 1/ })).toBeVisible();

  await app.tab("Other files");
  await paste.fill("year,lapse\n1,15%\n2+,5%");
  await app.button("Table of Lapses in the file").click();
  await expect(page.getByRole("row", { name: "2+ 5.00%" })).toBeVisible();
  await app.tab("Mortality improvement");
  await paste.fill("age,improvement\n30,2%\n31,1.5%");
  await app.button("Table of Improvement in the file").click();
  await expect(page.getByRole("row", { name: "31 1.50%" })).toBeVisible();
  await app.tab("Premium rates");
  await paste.fill("age,10,15\n35,2.5,3\n36,2.75,3.5");
  await expect(page.getByRole("alert")).toContainText("Set 'Per sum assured of' to 1 or more");
  await app.field("Per sum assured of").fill("1000");
  await app.button("Use in a draft…").click();
  await app.field("Draft").selectOption("CREDIT-LIFE v1 · draft");
  await app.button("Open the draft with it").click();
  // 250 million of cover for 15 years at age 35, at 3 for each thousand.
  await expect(app.figure("Premium")).toContainText("750,000");
});

test("the user points at a sheet that no guess reads, saves the mapping and stores both tables", async ({
  app,
  page,
}) => {
  const file = "Laporan 2030\nK1;K2;K3\nbayi;A;1,5\n1;A;0,5\nbayi;B;1,2\n1;B;0,4\n";
  await app.signIn("demo-designer", "/assumptions");
  await app.button("Upload a table").click();
  await drop(page.locator(".drop"), "study.csv", file);
  await expect(page.getByRole("alert")).toBeVisible();
  await app.button("Line 2").click();
  await app.button("Headings start here").click();
  await app.field("Column A is").selectOption("Age");
  await app.field("“bayi” is").fill("0");
  await app.field("Column B is").selectOption("Sex");
  await app.field("“A” is").selectOption("Male");
  await app.field("“B” is").selectOption("Female");
  await app.field("Unit").selectOption("Per mille");
  await expect(app.card("How it was read")).toContainText("sex: male");
  await expect(page.locator(".sheet td.value").first()).toHaveText("1,5");
  await app.field("Save this mapping as").fill("Study");
  await app.save("Save the mapping");
  await expect(app.button("Saved")).toBeVisible();
  await app.expectAccessible();

  await drop(page.locator(".drop"), "next-year.csv", file.replace("0,4", "x"));
  await app.field("Use a saved mapping").selectOption("Study");
  await expect(page.locator(".sheet td.wrong")).toHaveText("x");
  await drop(page.locator(".drop"), "next-year.csv", file);
  await app.field("Also store K3 female as").fill("STUDY-F");
  await app.field("Code").fill("STUDY-M");
  await app.save("Store 2 tables");
  await app.field("As a ratio to").selectOption("STUDY-M v1");
  await app.button("Table of Rates as a share of STUDY-M v1").click();
  await expect(page.getByRole("row", { name: /^0 .*80\.00%$/ })).toBeVisible();

  await app.button("Use in a draft: STUDY-F").click();
  await app.field("Draft").selectOption("CREDIT-LIFE v1 · draft");
  await expect(page.getByRole("dialog")).toContainText("It replaces the rates of row");
  await app.button("Open the draft with it").click();
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await app.button("Undo").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();

  await page.goto(`${app.server.url}/assumptions`);
  await app.save("Withdraw: STUDY-F");
  await expect(app.button("Offer again: STUDY-F")).toBeVisible();
  await app.tab("Fit a mortality law");
  await expect(app.field("Table")).toContainText("STUDY-M");
  await expect(app.field("Table")).not.toContainText("STUDY-F");
});
