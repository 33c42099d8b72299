import { createHash } from "node:crypto";
import { expect } from "@playwright/test";
import { test } from "../support/app";

test("an admin sets the letterhead, and is told of another's change", async ({ app, page }) => {
  await app.signIn("admin", "/letterhead");
  const logo = await page.screenshot({ clip: { x: 0, y: 0, width: 160, height: 48 } });
  await app.field("Insurer's name").fill("PT Asuransi Contoh");
  await page.locator('input[type="file"]').setInputFiles({ name: "a.svg", mimeType: "image/svg+xml", buffer: logo });
  await expect(page.getByRole("alert")).toContainText("is not a PNG or JPEG");
  await page.locator('input[type="file"]').setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: logo });
  await expect(page.getByRole("img", { name: "The logo" })).toBeVisible();
  await app.api("PUT", "/letterhead", { name: "From another tab" });
  await app.button("Save").click();
  await expect(page.getByText("saved another letterhead after you began")).toBeVisible();
  await expect(app.field("Insurer's name")).toHaveValue("PT Asuransi Contoh");
  await app.expectAccessible();
  await app.save("Save over theirs");
  await expect(app.button("Save")).toBeDisabled();
  // The button is disabled while the save is on its way, too.
  await expect
    .poll(() => app.api("GET", "/letterhead"))
    .toMatchObject({ name: "PT Asuransi Contoh", logo: logo.toString("base64") });
});

test("a designer tries an illustration and makes a filing pack", async ({ app, page }) => {
  await app.signIn("demo-designer", "/products/MULTI-FUND-LINK/versions/1/review");
  await app.link("Documents").click();
  await app.button("Illustration (PDF)…").click();
  await app.field("Insured person's name").fill("x".repeat(121));
  await app.button("Download").click();
  await expect(page.getByRole("dialog").getByRole("alert").last()).toContainText("at most 120 characters");
  await app.field("Insured person's name").fill("Nama Tertanggung");
  expect((await app.download(app.button("Download"))).bytes.subarray(0, 5).toString()).toBe("%PDF-");

  for (const year of [1, 2, 3]) {
    await page.getByLabel(`Sold in year ${year}`).first().fill(`${year}00`);
  }
  await app.field("Language").selectOption("English");
  await app.save("Make the filing pack");
  const card = page.getByRole("region", { name: /^Filing pack \d+$/ });
  await expect(card).toContainText("Suggests seeking approval", { timeout: 60_000 });
  await card.getByText("gaps to fill").click();
  await expect(card).toContainText("A specimen policy");
  await expect(card).not.toContainText("projection");
  await app.expectAccessible();
  const { items } = await app.api<{ items: { docxSha256: string }[] }>("GET", "/filing-packs?product=MULTI-FUND-LINK");
  const docx = await app.download(app.button("Word (docx)"));
  expect(createHash("sha256").update(docx.bytes).digest("hex")).toBe(items[0]?.docxSha256);
});
