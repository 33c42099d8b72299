import { expect } from "@playwright/test";
import { test } from "../support/app";
import { digits, GROWTH, npvOf, PLAIN_LINK } from "../support/plainLink";

test("an actuary writes a charge as a formula over a pasted lookup, and goal seeks in it", async ({ app, page }) => {
  await app.api(
    "POST",
    "/products",
    PLAIN_LINK.replace("PLAIN-LINK", "FORMULA-LINK").replace(/Plain .*/, "Formula Link"),
  );
  await app.signIn("demo-designer");
  await app.link("Formula Link").click();
  await app.link("Latest definition").click();
  await expect(page.getByRole("columnheader", { name: "Of fund" })).toBeVisible();
  await expect(page.getByRole("columnheader", { name: /Formula|Ages/ })).toHaveCount(0);

  await test.step("a lookup takes a paste, and says which cell is wrong", async () => {
    await app.tab("Lookups");
    await app.button("Add a lookup").click();
    await app.field("Name in formulas").fill("feeRate");
    await app.paste(app.field("Rows of feeRate 1, attainedAge"), "0-36\t2%\r\n37\t\r\n39+\t0.02\r\n");
    await expect(app.field("Rows of feeRate 2, Figure")).toHaveAccessibleDescription("Figure: is required");
    await app.field("Rows of feeRate 2, Figure").fill("0.02");
    await expect(app.card("Checks before launch")).toBeVisible();
    await app.expectAccessible();
  });

  const text = app.field("Charges 1, Formula: text");
  const editor = page.getByRole("dialog", { name: "Charges 1, Formula" });
  await test.step("names are completed, and a fault is marked where it stands", async () => {
    await app.tab("Allocation and charges");
    await app.field("Add a column to Charges").selectOption("Formula");
    await app.button("Charges 1, Formula: None").click();
    await expect(editor.getByRole("option", { name: /^basicFund/ })).toBeVisible();
    await expect(editor.getByRole("option", { name: /^q / })).toHaveCount(0);
    await text.pressSequentially("feer");
    await text.press("Tab");
    await text.pressSequentially("att");
    await text.press("Enter");
    await text.pressSequentially(") * fnud * 100%");
    await expect(text).toHaveValue("feeRate(attainedAge) * fnud * 100%");
    await app.button("Clear what it replaces").click();
    await expect(text).toHaveAccessibleDescription(/^At character 24: .*fund/);
    await expect(editor.locator("mark")).toHaveText("fnud");
    await app.expectAccessible();
    await text.fill("feeRate(attainedAge) * fund * 100%");
    await expect(text).toHaveAccessibleDescription(/year 4: the lookup feeRate has no row for attainedAge = 38/);
    await app.button("Done").click();
  });

  await test.step("its values by year are the calculation's", async () => {
    await app.tab("Lookups");
    await app.field("Rows of feeRate 2, attainedAge").fill("37-38");
    await app.tab("Allocation and charges");
    await page.getByRole("button", { name: "Charges 1, Formula: feeRate" }).click();
    const invested = 0.95 * 9_000_000;
    const second = (invested * GROWTH * 0.98 + invested) * GROWTH;
    await expect(editor.getByRole("row").nth(2).getByRole("cell")).toHaveText(["2", "36", digits(0.02 * second)]);
    const npv = npvOf({ allocation: Array(5).fill(0.95), fee: 0.02 });
    await expect(app.figure("NPV").locator(".value")).toHaveAttribute("title", `Rp\u00a0${digits(npv)}`);
    await app.expectAccessible();
    await app.button("Done").click();
    await app.save("Save");
    await expect(page.getByText("Unsaved changes")).toBeHidden();
  });

  await page.locator("main").getByRole("link", { name: "Calculate" }).click();
  await expect(app.card("Sources of profit")).toContainText("Other charges");
  await app.tab("Goal seek");
  await expect(app.field("By changing")).toContainText("Lookup feeRate (attainedAge 37-38)");
  await app.field("Measure").selectOption("NPV");
  await app.field("Target (Rp)").fill(String(npvOf({ allocation: Array(5).fill(0.95), fee: 0.01 })));
  await app.field("By changing").selectOption("<img src=x onerror=alert(1)> (number 1 of its formula): 100%");
  await expect(app.figure("Answer")).toContainText("50.0000%");
});
