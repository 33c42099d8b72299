import { expect } from "@playwright/test";
import { type App, test } from "../support/app";
import { digits, npvOf, PLAIN_LINK } from "../support/plainLink";

const link = (code: string) => PLAIN_LINK.replace("PLAIN-LINK", code);
const json = (value: object) => encodeURIComponent(JSON.stringify(value));

async function approve(app: App, path: string) {
  await app.api("POST", `${path}/submit`, { reason: "Ready" });
  const credentials = btoa(`demo-approver:${app.server.passwords["demo-approver"]}`);
  const response = await fetch(`${app.server.url}/api/v1${path}/approve`, {
    method: "POST",
    headers: { Authorization: `Basic ${credentials}`, "Content-Type": "application/json" },
    body: JSON.stringify({ reason: "Agreed" }),
  });
  expect(response.ok, await response.text()).toBe(true);
}

/** With no interest, the premium is the cost of a death, 1% of the cover, and the margin is what is left of it. */
const term = (code: string, profit = "{ interest: 0, riskDiscount: 0, reserves: none }") => `
code: ${code}
name: One year
kind: traditional
currency: IDR
term: { years: 1 }
eligibility: [{ unless: { age: { min: 35, max: 36 } }, outcome: decline, reason: Only at 35 or 36. }]
mortality: [{ fromAge: 35, rates: [0.01, 0.01] }]
benefits: [{ event: death, pays: { sumAssured: 1 } }]
bases: { pricing: { interest: 0 }, profit: ${profit} }
`;

test("goal seek saves the answer that is on the screen, and opens it on the link's policy", async ({ app, page }) => {
  await app.api("POST", "/products", link("SOUGHT"));
  const npv = (fee: number) => npvOf({ allocation: Array(5).fill(0.95), fee }, 20e6);
  const policy = json({ age: 31, sumAssured: 1e8, premium: 20e6 });
  const goal = json({ measure: "npv", target: npv(0.03), vary: "charges[0].ofFund", min: 0, max: 0.1 });
  await app.signIn("demo-designer", `/calculate?of=SOUGHT@1&type=goal-seek&policy=${policy}&goal-seek=${goal}`);
  await expect(app.figure("Answer")).toContainText("3.0000%");
  const save = app.button("Save the answer as a new draft");
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/previews", (route) => held.then(() => route.continue()));
  await app.field("Target (Rp)").fill(String(npv(0.01871557)));
  await expect(save).toBeDisabled();
  release();
  await save.click();
  await expect(app.field("Charges 1, Of fund")).toHaveValue("1.8716%");
  await expect(app.figure("NPV").locator(".value")).toHaveAttribute("title", `Rp\u00a0${digits(npv(0.018716))}`);

  await test.step("a unit link's premium goes into the sample policy", async () => {
    await page.goto(`${app.server.url}/calculate?of=SOUGHT@1&type=goal-seek`);
    await app.field("Target").fill("3");
    await app.button("Save the answer in the sample policy").click();
    await expect(page.getByText("SOUGHT, version 1")).toBeVisible();
    await expect(app.figure("Margin")).toContainText("3.00%");
  });

  await test.step("a traditional plan's premium becomes a loading", async () => {
    await app.api("POST", "/products", term("LOADED"));
    await page.goto(`${app.server.url}/calculate?of=LOADED@1&type=goal-seek`);
    await app.field("Target").fill("20");
    await save.click();
    await expect(app.figure("Margin")).toContainText("20.00%");
    await app.tab("Premiums");
    await expect(app.field("Premium adjustments 1, Of premium")).toHaveValue("25%");
  });

  await test.step("a stored premium is not saved onto a later revision, but is sought again", async () => {
    const sought = { measure: "margin", target: 0.2, vary: "premium", min: 1e5, max: 1e7 };
    const subject = { product: "LOADED", version: 1, policy: { age: 35, sumAssured: 1e8 } };
    const run = await app.api<{ id: number }>("POST", "/runs", { type: "goal-seek", ...subject, ...sought });
    await app.api("PUT", "/products/LOADED/versions/1?revision=1", term("LOADED").replaceAll("0.01", "0.02"));
    await page.goto(`${app.server.url}/runs/${run.id}`);
    await expect(app.figure("Answer")).toContainText("1,250,000");
    await expect(save).toBeDisabled();
    await app.link("Seek the goal again").click();
    await expect(app.figure("Answer")).toContainText("2,500,000");
  });
});

test("a product begins on a blank page, and takes pastes, renames and a retyped term", async ({ app, page }) => {
  await app.signIn("demo-designer");
  await app.button("New product").click();
  await app.tab("Blank page");
  await app.field("Kind").selectOption("Unit-linked");
  await app.field("Name").fill("Begun");
  await app.field("Code").fill("SAVER-LINK");
  await expect(page.getByText("SAVER-LINK is already the code of Saver Link.")).toBeVisible();
  await expect(app.button("Create draft")).toBeDisabled();
  await app.field("Code").fill("BEGUN");
  await app.button("Create draft").click();

  await app.button("Add row to Allocation").click();
  await app.paste(app.field("Allocation 1, Years"), "1\t0.6\r\n2+\t1\r\n");
  await expect(app.field("Allocation 1, Rate")).toHaveAccessibleDescription(/could be 60% or 0.6%/);
  await app.expectAccessible();
  await app.button("60%").click();
  await expect(app.field("Allocation 2, Rate")).toHaveValue("100%");

  await app.tab("Terms");
  await app.field("Other terms offered").fill("5; 15");
  await app.field("Years").clear();
  await app.field("Years").pressSequentially("20");
  await page.getByRole("combobox", { name: "Term", exact: true }).selectOption("To an age");
  await expect(app.field("Other terms offered")).toHaveValue("5; 15");
  await app.button("Add row to Funds").click();
  await app.paste(app.field("Funds 1, Name"), "Equity\t100%\r\n");
  await app.tab("Allocation and charges");
  await app.button("Add row to Charges").click();
  await app.paste(
    app.field("Charges 1, Name"),
    "Fund\tOf fund\tYears\tA year\nEquity\t2%\tAll\t-\n\t-\t1\tRp750.000,-",
  );
  await expect(app.field("Charges 2, A year")).toHaveValue("750,000");
  await app.tab("Terms");
  await app.field("Funds 1, Name").clear();
  await app.field("Funds 1, Name").pressSequentially("Saham");
  await app.tab("YAML");
  await expect(page.locator("pre")).toContainText(/fund: "?Saham/);

  await app.tab("Bases");
  await app.button("Add profit basis").click();
  await app.button("Add reserving basis").click();
  await page.keyboard.press("End");
  await expect(page.getByRole("tab", { name: "Bases" })).not.toBeInViewport();
  await expect(app.card("Checks before launch").getByRole("listitem").first()).toBeInViewport();
  await expect(app.button("Save")).toBeInViewport({ ratio: 1 });
  await app.save("Save");
  await expect(page.getByText("Unsaved changes")).toBeHidden();
});

test("versions that differ in their attributes, on a small scenario set, are all calculated", async ({ app, page }) => {
  const returns = [0.1, 0, -0.1].map((each) => Array(5).fill(each));
  await app.api("POST", "/scenario-sets", { code: "THREE", source: "By hand", periodsPerYear: 1, returns });
  const first = link("FEW").replace(/model: lognormal[^}]*/, "model: scenarios, set: THREE ");
  await app.api("POST", "/products", first);
  await approve(app, "/products/FEW/versions/1");
  await app.api(
    "POST",
    "/products/FEW/versions",
    `${first}attributes: [{ name: branch, type: text, byDefault: Solo }]`,
  );
  await app.signIn("demo-designer", "/products/FEW/versions/2");
  await page.getByRole("button", { name: /^Sample policy/ }).click();
  await app.field("Branch").fill("Medan");
  await app.button("Done").click();
  await app.settled();
  await expect(page.getByText("The scenario set has only 3 scenarios")).toBeVisible();
  await expect(app.figure("Mean NPV")).toContainText("No change");

  await page.goto(`${app.server.url}/calculate?of=FEW@1`);
  await expect(app.figure("NPV")).toBeVisible();
  await expect(app.field("Scenarios")).toHaveValue("3");
  await expect(page.getByText("has no place for it: Branch")).toBeVisible();
  await app.field("Age").fill("36");
  await app.field("Version").selectOption({ label: "FEW v2 · draft" });
  await expect(app.field("Branch")).toHaveValue("Medan");

  await page.goto(`${app.server.url}/products/FEW/versions/2/review`);
  await expect(app.card("Side by side")).toContainText("Mean NPV");
  await expect(app.field("Scenarios")).toHaveValue("3");
});

test("a policy's form offers the attributes of the set that its version is pinned to", async ({ app, page }) => {
  const set = (attribute: string) => ({
    code: "PINNED",
    name: "Pinned",
    attributes: [{ name: attribute, type: "text", byDefault: "any" }],
    parts: [{ name: "All", source: "By hand", reason: "Plain", basis: { interest: 0, riskDiscount: 0 } }],
  });
  await app.api("POST", "/assumption-sets", set("region"));
  await approve(app, "/assumption-sets/PINNED/versions/1");
  await app.api("POST", "/products", term("ON-PINNED", "{ use: PINNED, reserves: none }"));
  await app.api("POST", "/products/ON-PINNED/versions/1/submit", { reason: "Ready" });
  await app.api("POST", "/assumption-sets/PINNED/versions", set("channel"));
  await approve(app, "/assumption-sets/PINNED/versions/2");
  await app.signIn("demo-designer");
  for (const screen of ["", "/documents"]) {
    await page.goto(`${app.server.url}/products/ON-PINNED/versions/1${screen}`);
    await page.locator(".policy-button").click();
    await expect(app.field("Region")).toBeVisible();
    await expect(app.field("Channel")).toBeHidden();
  }
});
