import { expect, type Locator } from "@playwright/test";
import type { Version } from "../../src/api/catalog";
import { type App, test } from "../support/app";
import { expectWhole } from "../support/cutOff";
import { digits, npvOf, PLAIN_LINK } from "../support/plainLink";

test.use({ locale: "id-ID", chosenLanguage: null });

const MOST_STOPS = 120;

/** Presses Tab, as a user would, until the target has the focus, which must then be seen. */
async function reach(target: Locator, key = "Tab") {
  await expect(target).toBeEnabled();
  for (let stops = 0; stops < MOST_STOPS && !(await target.evaluate((each) => each.matches(":focus"))); stops += 1) {
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused({ timeout: 1 });
  await expect(target).toBeInViewport();
  await expect(target).not.toHaveCSS("outline-style", "none");
}

async function press(target: Locator, key?: string) {
  await reach(target, key);
  await target.page().keyboard.press("Enter");
}

async function type(target: Locator, text: string) {
  await reach(target);
  await target.page().keyboard.type(text);
}

async function signIn(app: App, name: string) {
  await type(app.field("Nama"), name);
  await type(app.field("Kata sandi"), `${app.server.passwords[name]}\n`);
  await expect(app.button("Keluar")).toBeVisible();
}

test("in Indonesian and by keyboard alone, a draft is edited, submitted and approved", async ({ app, page }) => {
  await app.api("POST", "/products", PLAIN_LINK.replace("PLAIN-LINK", "PAPAN-TIK"));
  await page.goto(`${app.server.url}/products/PAPAN-TIK/versions/1`);
  await expect(page.locator("html")).toHaveAttribute("lang", "id");
  await expect(page.getByText("ditulis oleh model bahasa")).toBeVisible();
  await signIn(app, "demo-designer");

  const rate = app.field("Alokasi 1, Tingkat");
  await type(rate, "800");
  await expect(rate).toHaveAccessibleDescription(/^Tingkat: harus .*500%.*800%/);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("87,5");
  const npv = digits(npvOf({ allocation: Array(5).fill(0.875), fee: 0.01 }), "id-ID");
  await page.keyboard.press("F1");
  await expect(page.getByRole("tooltip")).toHaveText(/^Bagian ini dari tiap pembayaran membeli unit/);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
  await expect(rate).toBeFocused();
  await expect(app.figure("NPV").locator(".value")).toHaveAttribute("title", `Rp\u00a0${npv}`);
  await expect(app.card("Ringkasan")).toContainText(/^Laba Rp\s[\d,]+\sjuta per polis/);
  await reach(app.button("Simpan"), "Shift+Tab");
  await app.save("Simpan", () => app.button("Simpan").press("Enter"));
  await press(app.button("Ajukan…"));
  await type(app.field("Alasan"), "Siap diluncurkan");
  await app.expectAccessible();
  await press(app.button("Ajukan"));
  await expect(page.getByRole("dialog")).toBeHidden();
  await press(app.button("Keluar"), "Shift+Tab");

  await signIn(app, "demo-approver");
  await press(page.getByRole("link", { name: "Tinjau", exact: true }).and(page.locator('[href*="PAPAN-TIK"]')));
  await press(app.button("Setujui…"));
  await type(app.field("Alasan"), "Sesuai ketentuan\n");
  await expect(app.card("Riwayat")).toContainText(/Disetujui.*Sesuai ketentuan/);
  const stored = await app.api<Version>("GET", "/products/PAPAN-TIK/versions/1");
  expect([stored.status, stored.definition.allocation?.[0]?.rate]).toEqual(["approved", 0.875]);

  await press(app.button("ID Ganti bahasa"), "Shift+Tab");
  await press(app.button("English"));
  await expect(app.card("History")).toContainText(/Approved.*Sesuai ketentuan/);
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
});

test("in Indonesian, the menu fits on one line and nothing in any section is cut off", async ({ app, page }) => {
  await page.goto(app.server.url);
  await signIn(app, "admin");
  const menu = await page.getByRole("navigation", { name: "Utama" }).getByRole("link").all();
  expect(menu.length).toBeGreaterThan(10);
  const tops = await Promise.all(menu.map(async (link) => (await link.boundingBox())?.y));
  expect(new Set(tops).size).toBe(1);
  for (const link of menu) {
    await link.click();
    await expect(page.locator("h1")).toContainText((await link.innerText()).replace(/\s*\d+$/, ""));
    await expectWhole(app);
  }
});
