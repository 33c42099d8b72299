import { expect } from "@playwright/test";
import { type App, test } from "../support/app";

async function shoot(app: App, name: string, height: number) {
  await app.page.setViewportSize({ width: 1280, height });
  await app.page.mouse.move(0, 0);
  await app.settled();
  await app.page.screenshot({ path: `../docs/images/${name}.png` });
}

async function decide(app: App, step: string, reason: string) {
  await app.button(`${step}…`).click();
  await app.field("Reason").fill(reason);
  await app.button(step).click();
  await expect(app.page.getByRole("dialog")).toBeHidden();
}

/** Takes the steps of docs/tutorial.md, and expects the figures that it states. */
test("the manual's screenshots, from the demo data", async ({ app, page }) => {
  await app.signIn("demo-designer");
  await page.getByRole("row", { name: "SAVER-LINK" }).getByRole("link", { name: "Calculate" }).click();
  await expect(app.card("NPV distribution")).toBeVisible();
  await shoot(app, "calculate", 1118);

  await app.link("Products").click();
  await app.button("New product").click();
  await app.field("Template").selectOption({ label: "Education endowment · Traditional" });
  await app.field("Code").fill("SCHOOL");
  await app.field("Name").fill("School plan");
  await app.button("Create draft").click();
  await app.tab("Expenses");
  await expect(app.figure("Premium")).toContainText("15.8 million");
  await expect(app.figure("NPV")).toContainText("9.76 million");
  await app.field("Expenses 2, Of premium").fill("20%");
  await expect(app.figure("Premium")).toContainText("15.6 million");
  await expect(app.figure("NPV")).toContainText("10.2 million");
  await expect(page.getByText("3 findings")).toBeVisible();
  await shoot(app, "designer", 668);

  await app.button("Save").click();
  await decide(app, "Submit", "Ready for review");
  await page.locator("main").getByRole("link", { name: "Calculate" }).click();
  await app.button("Store as a run").click();
  await expect(app.button("Replay")).toBeVisible();
  await app.signOut();

  await app.signIn("demo-approver", "/inbox");
  await page.getByRole("row", { name: "School plan" }).getByRole("link", { name: "Review" }).click();
  await decide(app, "Approve", "Agreed");
  await page.getByRole("link", { name: /^Inbox/ }).click();
  await page.getByRole("row", { name: "Saver Link" }).getByRole("link", { name: "Review" }).click();
  await expect(app.card("Summary")).toContainText("1.25 million");
  await shoot(app, "review", 838);
  await app.signOut();

  await app.signIn("demo-quoter");
  await app.field("Product").selectOption({ label: "School plan" });
  await app.field("Or age").fill("35");
  await app.field("Sex").selectOption({ label: "Female" });
  await app.field("Sum assured (Rp)").fill("100 juta");
  await expect(app.card("Quote")).toContainText("7,967,000 a year");
  await shoot(app, "quote", 686);
  await app.button("Save the quote").click();
  await app.button("Illustration (PDF)…").click();
  await app.download(app.button("Download"));
  await page.keyboard.press("Escape");
  await app.signOut();

  await app.signIn("demo-auditor", "/runs");
  await app.field("Product").selectOption("SCHOOL");
  await page
    .getByRole("row", { name: /profit test.*SCHOOL/i })
    .getByRole("link", { name: /^Run \d/ })
    .click();
  await app.figure("NPV").getByRole("button").click();
  await expect(app.card("The number explained")).toContainText("NPV");
  await page.keyboard.press("Escape");
  await app.button("Replay").click();
  await expect(page.getByText("Identical.", { exact: true })).toBeVisible();
  await app.card("Projection").getByRole("button", { name: "3,580,640" }).click();
  await expect(app.card("The number explained")).toBeVisible();
  await shoot(app, "explain", 760);
  await page.keyboard.press("Escape");
  await app.link("Ledger").click();
  await expect(page.getByText("The ledger is intact.")).toBeVisible();
});
