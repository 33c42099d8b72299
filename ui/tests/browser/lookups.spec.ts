import { expect } from "@playwright/test";
import { test } from "../support/app";

test("a pasted grid is stored as a lookup, and goes into a draft", async ({ app, page }) => {
  await app.signIn("demo-designer", "/assumptions?tab=lookups");
  await app.button("Upload a lookup").click();
  await app.field("Or paste from a spreadsheet").fill("age\t1\t2\n18-39\t0.1\t0.4\n40+\t0.05\t0.3512345\n");
  await expect(page.getByRole("alert")).toContainText("2 columns of figures");
  await app.field("Headings give").fill("year");
  await app.field("Headings give").blur();
  await expect(app.card("Rows in the file").getByRole("row", { name: /^40\+ 2/ })).toContainText("0.3512345");
  await app.expectAccessible();
  await app.field("Code").fill("CV-FACTORS");
  await app.save("Store");
  await expect(app.card("Rows of CV-FACTORS v1").getByRole("row")).toHaveCount(5);
  await app.expectAccessible();
  await app.button("Use in a draft: CV-FACTORS").click();
  await app.field("Draft").selectOption("YUNITA-LINK v1 · draft");
  await expect(page.getByText("A formula calls it as cv_factors(age, year).")).toBeVisible();
  await app.button("Open the draft with it").click();
  await expect(page.getByText("Unsaved changes")).toBeVisible();
});
