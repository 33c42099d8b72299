import { expect } from "@playwright/test";
import { test } from "../support/app";
import { expectWhole } from "../support/cutOff";
import { PLAIN_LINK } from "../support/plainLink";

const LONG_NAME = "A fee on the fund, for its management & its custody <b>alike</b>";

test("a comparison tells who is newly declined, exports a titled chart, and is stored whole", async ({ app, page }) => {
  const first = PLAIN_LINK.replace("PLAIN-LINK", "MOVED-LINK").replace("<img src=x onerror=alert(1)>", LONG_NAME);
  await app.api("POST", "/products", first);
  await app.api("POST", "/products/MOVED-LINK/versions", first.replace("ofFund: 0.01", "ofFund: 0.015"));
  const last = first.replace("min: 30, max: 40", "min: 35, max: 45").replace("ofFund: 0.01", "ofFund: 0.02");
  await app.api("POST", "/products/MOVED-LINK/versions", last);
  await app.signIn("demo-designer", "/compare?versions=MOVED-LINK@1+MOVED-LINK@2+MOVED-LINK@3");
  const map = app.card("Who gains and who loses");
  const outcomes = { 25: "Always declined", 30: "Newly declined", 35: /\+\d/, 45: "Newly accepted" };
  for (const [age, outcome] of Object.entries(outcomes)) {
    await expect(map.getByRole("row", { name: new RegExp(`^${age}`) })).toContainText(outcome);
  }
  await expectWhole(app);
  await app.expectAccessible();

  const svg = (await app.download(app.button("SVG of Profit signature"))).bytes.toString();
  const texts = (file: string) =>
    page.evaluate(
      (source) => {
        const picture = new DOMParser().parseFromString(source, "image/svg+xml");
        return [...picture.querySelectorAll("text")].map((text) => text.textContent);
      },
      file.replaceAll(/ style="[^"]*"/g, ""),
    );
  expect(await texts(svg)).toEqual(
    expect.arrayContaining(["Profit signature", "Compare: Plain <b>Link</b>", "v1", "v2", "v3"]),
  );
  const waterfall = (await app.download(app.button("SVG of What each change is worth"))).bytes.toString();
  expect((await texts(waterfall)).join(" ")).toContain(LONG_NAME);

  const shown = () => page.locator("main :is(.lead, .card h2, .card tbody, .changes)").allTextContents();
  const compared = await shown();
  const declined = new URL(page.url());
  await app.save("Store as a run");

  await expect(page.locator("h1")).toHaveText(/^Run \d+: comparison/);
  await app.settled();
  expect(await shown()).toEqual(compared);
  await app.button("Replay").click();
  await expect(page.getByText(/^Identical/)).toBeVisible();

  const { policy } = JSON.parse(declined.searchParams.get("sales") ?? "");
  const mix = [30, 35].map((age) => ({ weight: 1, policy: { ...policy, age } }));
  declined.searchParams.set("sales", JSON.stringify({ mix }));
  await page.goto(declined.href);
  await expect(app.button("Store the side by side")).toBeEnabled();
  await app.button("Store the heat map").click();
  await expect(page.locator("h1")).toHaveText(/^Run \d+: grid/);
  await expect(page.getByRole("row", { name: /^30/ })).toContainText("Newly declined");
});
