import { expect } from "@playwright/test";
import { type App, test } from "../support/app";

async function shoot(app: App, name: string, height: number) {
  await app.page.setViewportSize({ width: 1280, height });
  await app.settled();
  await app.page.screenshot({ path: `../docs/images/${name}.png` });
}

test("the manual's screenshots, from the demo data", async ({ app, page }) => {
  await app.demoRunsStored();
  await app.signIn("demo-designer", "/compare");
  await expect(page.locator(".heat")).toBeVisible();
  await shoot(app, "compare", 1510);

  await page.goto(`${app.server.url}/products/SAVER-LINK/versions/2`);
  await app.button("New draft from this").click();
  await expect(app.button("Save")).toBeVisible();
  await app.field("Charges 1, Of fund").fill("1.5%");
  await shoot(app, "designer", 960);

  await app.link("Products").click();
  await page.getByRole("row", { name: "YUNITA-LINK" }).getByRole("link", { name: "Calculate" }).click();
  await expect(app.card("NPV distribution")).toBeVisible();
  await shoot(app, "calculate", 1156);

  await app.button("Store as a run").click();
  await app.card("Projection").locator("tbody tr").nth(3).getByRole("button", { name: "3,400,429" }).click();
  await shoot(app, "explain", 760);
});
