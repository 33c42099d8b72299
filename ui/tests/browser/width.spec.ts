import { expect } from "@playwright/test";
import { type App, test } from "../support/app";
import { cutOff, expectWhole } from "../support/cutOff";

/** Goes there as a link would, without loading the app again. */
async function open(app: App, address: string) {
  await app.page.evaluate(async (to) => {
    history.pushState({}, "", to);
    dispatchEvent(new PopStateEvent("popstate"));
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  }, address);
  await expectWhole(app);
}

async function openEachTab(app: App) {
  for (const tab of await app.page.getByRole("tablist").first().getByRole("tab", { selected: false }).allInnerTexts()) {
    await app.page.getByRole("tab", { name: tab, exact: true }).first().click();
    await expectWhole(app);
  }
}

test.describe(() => {
  test.use({ chosenLanguage: null });

  // The other journeys check their own screens in English. Indonesian's words are the longer.
  test("nothing is cut off at 1280 px in Indonesian: any section, any type of run, and the widest draft", async ({
    app,
    page,
  }) => {
    await app.signIn("admin");
    await page.evaluate(() => localStorage.setItem("dwiguna.language", "id"));
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("lang", "id");
    await app.settled();
    const sections = await page
      .locator(".top-bar a[href^='/']")
      .evaluateAll((links) => links.map((link) => link.getAttribute("href") ?? ""));
    const { items } = await app.api<{ items: { id: number; type: string }[] }>("GET", "/runs?limit=500");
    const runs = [...new Map(items.map(({ id, type }) => [type, `/runs/${id}`])).values()];
    expect(Math.min(sections.length, runs.length)).toBeGreaterThan(10);
    for (const address of [...sections, ...runs, "/portfolios/lists/1", "/products/SAVER-LINK/versions/1/review"]) {
      await open(app, address);
    }
    for (const address of ["/assumptions", "/products/LINK-FAMILY/versions/1"]) {
      await open(app, address);
      await openEachTab(app);
    }

    // The check itself must see a table that scrolls sideways.
    await open(app, "/users");
    await page.locator("table").evaluate((table) => table.style.setProperty("min-width", "2000px"));
    expect(await page.evaluate(cutOff)).toEqual([expect.stringContaining("too narrow")]);
  });
});

test("a print has every column at its own size, and no controls", async ({ app, page }) => {
  const { items } = await app.api<{ items: { id: number }[] }>("GET", "/runs?product=SAVER-LINK&type=profit-test");
  await app.signIn("demo-auditor", `/runs/${items.at(-1)?.id}`);
  await expectWhole(app);
  const tables = app.card("Projection").getByRole("table");
  const headings = async () => new Set(await tables.getByRole("columnheader").allTextContents());
  const [onScreen, parts] = [await headings(), await tables.count()];
  expect(onScreen).toContain("Reserve (Rp)");

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByText(/^Printed from Dwiguna on .* GMT\+7/)).toBeVisible();
  await expect(page.locator("nav:visible, button:visible:not(.explainable, [role=tab])")).toHaveCount(0);
  const a4 = ((210 - 2 * 15) / 25.4) * 96;
  expect((await page.locator("main").boundingBox())?.width).toBeCloseTo(a4, 0);
  expect(await page.locator("main").evaluate((main) => main.scrollWidth)).toBeCloseTo(a4, 0);
  expect(await tables.count()).toBeGreaterThan(parts);
  expect(await headings()).toEqual(onScreen);

  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(app.button("Replay")).toBeVisible();
  await expect(tables).toHaveCount(parts);
});
