import { expect } from "@playwright/test";
import { test } from "../support/app";

const PRODUCT = `
code: LIFTED-TERM
name: Lifted term
kind: traditional
currency: IDR
term: { years: 1 }
eligibility: [{ unless: { age: 40 }, outcome: decline, reason: Only at 40. }]
mortality: [{ fromAge: 40, rates: [0.01] }]
benefits: [{ event: death, pays: { sumAssured: 1 } }]
bases: { profit: { interest: 0, riskDiscount: 0, mortalityFactor: 1, reserves: none } }
sales: { policies: 100, mix: [{ policy: { age: 40, sumAssured: 1000000, premium: 20000 }, weight: 1 }] }
`;

test("a basis is lifted into a set, whose next version shows its approver the impact", async ({ app, page }) => {
  await app.api("POST", "/products", PRODUCT);
  await app.signIn("demo-designer", "/products/LIFTED-TERM/versions/1?tab=sales");
  await app.field("Target margin").fill("40%");
  await expect(page.getByText("The expected sales meet their target margin.")).toBeVisible();
  await app.expectAccessible();
  await app.tab("Bases");
  await expect(app.field("Tax")).toBeHidden();
  await app.field("Add an assumption").selectOption("Tax");
  await app.field("Tax").fill("0%");
  await app.field("Tax").clear();
  await expect(app.field("Tax")).toBeVisible();
  await app.button("Lift into a set…").click();
  for (const [label, text] of Object.entries({
    Code: "LIFTED",
    Name: "Lifted",
    Source: "Pricing",
    Reason: "As priced",
  })) {
    await page.getByRole("dialog").getByLabel(label, { exact: true }).fill(text);
  }
  await app.save("Create the set");
  await expect(app.link("Open the set")).toBeVisible();
  await app.button("Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
  await expect(app.field("Mortality factor")).toBeHidden();
  await app.expectAccessible();
  await app.button("Submit…").click();
  await expect(page.getByRole("dialog")).toContainText("The assumption set LIFTED v1 must be approved first.");
  await page.keyboard.press("Escape");
  await app.api("POST", "/assumption-sets/LIFTED/versions/1/submit", { reason: "Ready" });

  await app.link("Open the set").click();
  await app.button("New draft from this").click();
  await expect(page.getByText("Assumption set LIFTED, version 2")).toBeVisible();
  await app.field("Mortality factor").fill("-1");
  await expect(page.locator(".field-error")).toBeVisible();
  await app.field("Mortality factor").fill("1.5");
  await app.field("Add an assumption").selectOption("Tax");
  await app.field("Tax").fill("0%");
  await app.save("Save");
  await expect(page.getByText("Unsaved changes", { exact: true })).toBeHidden();
  await app.expectAccessible();
  await app.tab("Try its impact");
  // A premium of 20,000 against claims of 10,000, and then of 15,000.
  await expect(app.card("Margins of the expected sales").getByRole("row", { name: /LIFTED-TERM/ })).toContainText(
    /50.00%.*25.00%.*40.00%.*Below target/,
  );
  await app.expectAccessible();

  await page.goto(`${app.server.url}/calculate?of=LIFTED-TERM@1`);
  await app.field("Assumptions of LIFTED").selectOption("v1 · submitted");
  await expect(app.card("Where the assumptions came from")).toContainText("LIFTED v1: Lifted");
  await app.signOut();

  await app.signIn("demo-approver", "/products");
  await app
    .card("Awaiting your approval")
    .getByRole("row", { name: /Company best estimate/ })
    .getByRole("link")
    .click();
  await expect(app.card("A year's new business, by product")).toContainText("FAMILY-TERM");
  await expect(app.card("Changes from v1").getByRole("row", { name: /^Economy Interest/ })).toContainText(
    /0.06.*0.0575/,
  );
  await app.expectAccessible();
  await page.goto(`${app.server.url}/assumptions/sets/LIFTED/versions/1`);
  await app.button("Approve…").click();
  await page.getByRole("dialog").getByLabel("Reason").fill("Agreed");
  await app.save("Approve");
  await expect(app.button("Retire…")).toBeVisible();
});

test("a policy may give an attribute that only its set declares, and an approver sees the change that is asked for", async ({
  app,
  page,
}) => {
  const set = (factor: number) => `
code: REGIONAL
name: Regional
attributes: [{ name: region, type: text, values: [java, bali], byDefault: java }]
parts:
  - name: All
    source: A study
    reason: As observed
    basis: { mortalityExperience: [{ when: { region: bali }, multiplier: ${factor} }] }
`;
  await app.api("POST", "/assumption-sets", set(1.5));
  await app.api("POST", "/assumption-sets/REGIONAL/versions/1/submit", { reason: "Ready" });
  await app.api(
    "POST",
    "/products",
    PRODUCT.replace("LIFTED", "REGIONAL").replace("interest", "use: REGIONAL, interest"),
  );
  await app.signIn("demo-approver", "/assumptions/sets/REGIONAL/versions/1");
  await app.button("Approve…").click();
  await page.getByRole("dialog").getByLabel("Reason").fill("Agreed");
  await app.save("Approve");
  await expect(app.button("Retire…")).toBeVisible();

  await page.goto(`${app.server.url}/calculate?of=REGIONAL-TERM@1`);
  await app.field("Region").selectOption("bali");
  // A premium of 20,000 against claims of 1.5 x 10,000.
  await expect(page.getByText(/^Makes Rp\s5,000 a policy/)).toBeVisible();

  await app.api("POST", "/assumption-sets/REGIONAL/versions", set(2));
  await app.api("POST", "/assumption-sets/REGIONAL/versions/2/submit", { reason: "Ready" });
  await app.api("POST", "/runs", { type: "impact", set: "REGIONAL", from: 2, to: 2 });
  await page.goto(`${app.server.url}/assumptions/sets/REGIONAL/versions/2`);
  await expect(page.getByText("From v1 to v2 of REGIONAL")).toBeVisible();
  await expect(page.getByText("This run leaves out the policies in force.")).toBeVisible();
  await app.link("Try its impact").click();
  await expect(app.field("Policies in force")).toBeVisible();
});

test("a product is simulated on its set's random model, and keeps that set's version", async ({ app, page }) => {
  const set = `
code: MARKETS
name: Markets
parts:
  - name: Rates
    source: A forecast
    reason: As forecast
    when: { purpose: profit }
    basis: { interest: { model: normal, mean: 0, sd: 0.1 }, tax: 0.2 }
`;
  const product = "/products/MARKETS-TERM/versions/1";
  const approve = async (version: number) => {
    await app.api("POST", `/assumption-sets/MARKETS/versions/${version}/submit`, { reason: "Ready" });
    await page.goto(`${app.server.url}/assumptions/sets/MARKETS/versions/${version}?tab=review`);
    await app.button("Approve…").click();
    await page.getByRole("dialog").getByLabel("Reason").fill("Agreed");
    await app.button("Approve").click();
    await expect(app.button("Retire…")).toBeVisible();
  };
  await app.api("POST", "/assumption-sets", set);
  await app.api("POST", "/products", PRODUCT.replace("LIFTED", "MARKETS").replace("interest: 0", "use: MARKETS"));
  await app.signIn("demo-approver");
  await approve(1);
  await expect(page.getByText("These are the figures on v1 of MARKETS")).toBeVisible();
  await app.api("POST", `${product}/submit`, { reason: "Ready" });
  await app.api("POST", "/assumption-sets/MARKETS/versions", set.replace("0.2", "0.25"));
  await approve(2);
  await page.getByRole("listitem").getByRole("link", { name: "MARKETS-TERM v1" }).click();
  await expect(app.field("Its version").locator("option:checked")).toHaveText("v1 · superseded");

  // After tax, the panel and Calculate both speak of the value of new business.
  const worst = app.figure("Its worst 5%").locator("dd").first();
  await expect(worst).toContainText("Rp");
  const inPanel = await worst.innerText();
  await page.getByRole("main").getByRole("link", { name: "Calculate" }).click();
  await expect(app.field("Scenarios")).toHaveValue("10,000");
  await expect(worst).toHaveText(inPanel);

  await page.goto(`${app.server.url}${product}/review`);
  await app.button("Reject…").click();
  await page.getByRole("dialog").getByLabel("Reason").fill("Use the new tax rate.");
  await app.button("Reject").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await app.link("Definition").click();
  await expect(page.getByText("demo-approver rejected this version: Use the new tax rate.")).toBeVisible();
});
