import { expect } from "@playwright/test";
import { type App, test } from "../support/app";
import { expectWhole } from "../support/cutOff";

/** A premium of 20,000 against claims of 10,000, less the expense. */
const term = (code: string, expense: number, more = "") => `
code: ${code}
name: Plan ${code}
kind: traditional
currency: IDR
term: { years: 1 }
eligibility: [{ unless: { age: 40 }, outcome: decline, reason: Only at 40. }]
mortality: [{ ${more} fromAge: 40, rates: [0.01] }]
benefits: [{ event: death, pays: { sumAssured: 1 } }]
expenses: [{ perPolicy: ${expense} }]
bases: { profit: { interest: 0, riskDiscount: 0, mortalityFactor: 1, reserves: none } }
sales: { policies: 1, mix: [{ policy: { age: 40, sumAssured: 1000000, premium: 20000 }, weight: 1 }] }
`;

/** As the demo's designer or approver, since no one may approve their own work. */
async function as(app: App, user: string, path: string, body: string) {
  const response = await fetch(`${app.server.url}/api/v1${path}`, {
    method: "POST",
    headers: {
      Authorization: `Basic ${btoa(`${user}:${app.server.passwords[user]}`)}`,
      "Content-Type": "application/yaml",
    },
    body,
  });
  expect(response.ok, await response.text()).toBe(true);
}

test("an approver sees the change from the version that is replaced, and the author hears why", async ({
  app,
  page,
}) => {
  const decide = (version: number, step: string, date: string) =>
    as(app, "demo-approver", `/products/DATED/versions/${version}/${step}`, `{reason: Agreed, effectiveDate: ${date}}`);
  for (const [index, expense] of [4000, 1100, 1000, 3000].entries()) {
    await as(app, "demo-designer", index ? "/products/DATED/versions" : "/products", term("DATED", expense));
    await as(app, "demo-designer", `/products/DATED/versions/${index + 1}/submit`, "reason: Cheaper");
  }
  await decide(1, "approve", "2020-01-01");
  await decide(2, "approve", "2090-01-01");
  await decide(2, "retire", "2080-01-01");
  await decide(4, "approve", "2095-01-01");
  const dialog = page.getByRole("dialog");

  await app.signIn("demo-approver", "/inbox");
  await app.card("Awaiting your approval").getByRole("row", { name: "Plan DATED" }).getByRole("link").click();
  await expect(app.card("What changed")).toContainText("4000 to 1000");
  await expect(app.card("If it is approved")).toContainText(/would replace version 1.*until 1 Jan 2095/);
  await app.field("Your comment").fill("Is <b>1,000</b> enough?");
  await app.save("Add the comment");
  await expect(app.card("Comments").getByRole("listitem")).toContainText("Is <b>1,000</b> enough?");
  await app.expectAccessible();
  await expectWhole(app);

  await test.step("another date replaces another version, which must be seen first", async () => {
    await app.button("Approve…").click();
    await dialog.getByLabel("Takes effect on").fill("2096-01-01");
    await expect(dialog).toContainText("This would undo version 4");
    await expect(app.button("Approve")).toBeDisabled();
    await app.button("Review it as of that day").click();
    await expect(app.card("What changed")).toContainText("3000 to 1000");
    await app.field("Compare as of").fill("2021-01-01");
    await expect(app.card("What changed")).toContainText("4000 to 1000");
    await app.button("Approve…").click();
    await expect(dialog).toContainText("This is backdated to 1 Jan 2021");
    await dialog.getByLabel("Reason").fill("As minuted");
    await app.button("Approve").click();
    await app.button("Retire…").click();
    await expect(dialog).toContainText(/No version would be in force from .* until version 4/);
    await app.button("Close").click();
  });

  await app.link("Timeline").click();
  await expect(app.card("Timeline").locator(".badge")).toHaveText(["Scheduled", "Current", "Withdrawn", "Superseded"]);
  await expect(app.card("History").getByRole("row").nth(1)).toContainText(/Approved, with effect from 1 Jan 2021/);
  await app.expectAccessible();
  await expectWhole(app);
  await app.signOut();

  await app.signIn("demo-designer", "/products");
  await page.getByRole("link", { name: /^Inbox \d+$/ }).click();
  const news = app.card("Decisions and comments").getByRole("row", { name: "Plan DATED, version 3" });
  await expect(news).toHaveText([/Approved.*New.*demo-approver.*As minuted/, /Commented.*enough\?/]);
  await app.expectAccessible();
  await expectWhole(app);
  await app.link("Products").click();
  await expect(app.link("Inbox")).toBeVisible();
});

test("a draft with an error is not offered for submission, and its run is not passed off as approved", async ({
  app,
  page,
}) => {
  await app.api("POST", "/products", term("MENDED", 1000, "when: { sex: male },"));
  const policy = { age: 40, sex: "male", sumAssured: 1_000_000, premium: 20_000 };
  const run = await app.api<{ id: number }>("POST", "/runs", { type: "profit-test", product: "MENDED", policy });
  await app.signIn("demo-designer", "/products/MENDED/versions/1");
  await expect(app.card("Checks before launch")).toContainText("Error");
  await expect(app.button("Submit…")).toBeDisabled();

  await app.api("PUT", "/products/MENDED/versions/1?revision=1", term("MENDED", 1000));
  await page.reload();
  await app.button("Submit…").click();
  await page.getByRole("dialog").getByLabel("Reason").fill("Mended");
  await app.button("Submit").click();
  await expect(app.button("New draft from this")).toBeVisible();
  await page.goto(`${app.server.url}/runs/${run.id}`);
  await expect(page.getByText("which has been edited since and is now at revision 2")).toBeVisible();
  await as(app, "demo-approver", "/products/MENDED/versions/1/approve", "reason: Agreed");

  await page.goto(`${app.server.url}/runs?product=MENDED`);
  await expect(page.getByRole("row", { name: "MENDED" })).toContainText("1 (2 was approved)");
  await app.link(`Run ${run.id}`).click();
  await expect(page.getByText("revision 1 of MENDED v1, which is not the definition that was approved")).toBeVisible();
});
