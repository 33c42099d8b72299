import { expect } from "@playwright/test";
import { App, test } from "../support/app";
import { PLAIN_LINK } from "../support/plainLink";

test("two tabs and a colleague edit one draft, which is kept unfinished and then withdrawn", async ({
  app,
  page,
  server,
}) => {
  const address = "/products/SHARED-LINK/versions/1";
  const definition = PLAIN_LINK.replace("PLAIN-LINK", "SHARED-LINK").replace(/Plain .*/, "Shared Link");
  const colleagueSaves = (revision: number, name: string, rate: string) =>
    app.api("PUT", `${address}?revision=${revision}`, definition.replace("Shared Link", name).replace("0.95", rate));
  const [rate, fee] = [app.field("Allocation 1, Rate"), app.field("Charges 1, Of fund")];
  await app.api("POST", "/products", definition);
  await app.signIn("demo-designer", address);

  await test.step("each tab keeps the other's edits, and undoes only its own", async () => {
    const other = new App(await page.context().newPage(), server);
    await other.page.goto(server.url + address);
    await rate.fill("70");
    await other.field("Charges 1, Of fund").fill("2");
    await expect(other.field("Allocation 1, Rate")).toHaveValue("70%");
    await expect(fee).toHaveValue("2%");
    await other.page.close();
    await app.button("Undo").click();
    await expect(rate).toHaveValue("95%");
    await expect(fee).toHaveValue("2%");
  });

  await test.step("a colleague's save is shown and merged, with a choice for the cell that both changed", async () => {
    await rate.fill("70");
    await colleagueSaves(1, "Renamed Link", "0.5");
    await app.button("Save").click();
    const changed = app.card("Changed since you began");
    await expect(changed).toContainText("admin saved revision 2");
    await expect(changed.getByRole("row", { name: "Name Shared Link Renamed Link" })).toBeVisible();
    await expect(app.button("Merge")).toBeDisabled();
    await app.expectAccessible();
    await app.field("Allocation 1, Rate: take theirs, 50%").check();
    await app.button("Merge").click();
    await app.button("Save").click();
    await expect(page.getByText("Unsaved changes")).toBeHidden();
    expect(await app.api("GET", `${address}/definition`)).toMatchObject({
      name: "Renamed Link",
      allocation: [{ rate: 0.5 }, {}],
      charges: [{ ofFund: 0.02 }],
    });
  });

  await test.step("a second click on Submit does not freeze a change unseen", async () => {
    await app.button("Submit…").click();
    await app.field("Reason").fill("Ready");
    await colleagueSaves(3, "Renamed Link", "0.4");
    await app.button("Submit").click();
    const unseen = page.getByRole("dialog", { name: "Read these changes first" });
    await expect(unseen.getByRole("row", { name: "Allocation 1, Rate 50% 40%" })).toBeVisible();
    await page.keyboard.press("Enter");
    await unseen.getByRole("button", { name: "I have read the changes" }).click();
    await expect(app.field("Reason")).toHaveValue("Ready");
    await app.button("Close").click();
    expect(await app.api("GET", address)).toMatchObject({ status: "draft" });
  });

  await test.step("an unfinished row is kept on the server until it is mended", async () => {
    await rate.fill("forty");
    await app.button("Save").click();
    await expect(page.getByText("Kept, unfinished")).toBeVisible();
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await expect(rate).toHaveValue("forty");
    await rate.fill("45");
    await app.button("Save").click();
    await expect(page.getByText("Unsaved changes")).toBeHidden();
    await expect.poll(() => app.api("GET", address.replace("products", "unfinished"))).toEqual({ items: [] });
  });

  await app.button("Withdraw…").click();
  await app.field("Reason").fill("Not wanted");
  await app.save(page.getByRole("dialog").getByRole("button", { name: /^Withdraw/ }));
  await expect(app.button("New draft from this")).toBeVisible();
  expect(await app.api("GET", address)).toMatchObject({ status: "rejected", withdrawn: true });
  await expect(rate).not.toBeEditable();
});

test("a draft set merges a colleague's save too, follows a rename, and keeps Save and its checks in view", async ({
  app,
  page,
}) => {
  const set = (interest: number) =>
    `{ code: SHARED, name: Shared, attributes: [{ name: channel, type: text, byDefault: agency }],
      parts: [{ name: All, source: S, reason: R, basis: { interest: ${interest}, mortalityFactor: 1,
      lapses: [{ when: { channel: bank }, rate: 0.1 }] } }] }`;
  await app.api("POST", "/assumption-sets", set(0.05));
  await app.signIn("demo-designer", "/assumptions/sets/SHARED/versions/1");
  await app.field("Mortality factor").fill("1.5");
  await app.field("Policy attributes 1, Name").fill("saluran");
  await app.button("Add a lookup").scrollIntoViewIfNeeded();
  await expect(page.getByRole("tab", { name: "YAML" })).not.toBeInViewport();
  await expect(app.button("Save")).toBeInViewport({ ratio: 1 });
  await expect(app.card("Checks before launch")).toBeInViewport();
  await app.api("PUT", "/assumption-sets/SHARED/versions/1?revision=1", set(0.04));
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(app.button("Merge")).toBeInViewport();
  await app.button("Merge").click();
  await app.button("Save").click();
  await expect(page.getByText("Unsaved changes", { exact: true })).toBeHidden();
  expect(await app.api("GET", "/assumption-sets/SHARED/versions/1/content")).toMatchObject({
    parts: [{ basis: { interest: 0.04, mortalityFactor: 1.5, lapses: [{ when: { saluran: "bank" } }] } }],
  });
});

test("an upload outlives a failed preview, Back and a reload, and a failed sign-out is said", async ({ app, page }) => {
  const file = { name: "kept.csv", mimeType: "text/csv", buffer: Buffer.from("age,qx\n20,0.5\n21,0.6\n") };
  await app.signIn("demo-designer");
  await app.link("Assumptions").click();
  await app.button("Upload a table").click();
  await app.offline(async () => {
    await page.locator("input[type=file]").setInputFiles(file);
    // One is of the saved mappings.
    await expect(page.getByRole("alert")).toHaveText([/cannot be reached/, /cannot be reached/]);
    await Promise.all([
      page.waitForEvent("requestfailed", (sent) => sent.url().endsWith("/preview")),
      app.button("Try again").last().click(),
    ]);
  });
  await app.field("Unit").selectOption("Per mille");
  await app.field("Code").fill("KEPT");

  await page.goBack();
  await expect(page.locator("h1")).toHaveText("Products");
  await page.goForward();
  await expect(app.field("Code")).toHaveValue("KEPT");
  await page.reload();
  await app.button("Store").click();
  await expect(page.getByRole("checkbox", { name: "KEPT v1" })).toBeChecked();
  expect(await app.api("GET", "/tables/KEPT/versions/1")).toMatchObject({ rates: [0.0005, 0.0006, 1] });
  await app.button("Upload a table").click();
  await expect(page.getByText("Drop a file here")).toBeVisible();
  await app.button("Close").click();

  await app.tab("Assumption sets");
  await app.button("New set").click();
  await app.field("Code").fill("HALF-NAMED");
  await page.goBack();
  await page.goForward();
  await expect(app.field("Code")).toHaveValue("HALF-NAMED");
  await app.button("Close").click();

  await app.offline(async () => {
    await app.button("Sign out").click();
    await expect(page.getByRole("dialog", { name: "You are still signed in" })).toBeVisible();
  });
  await app.button("Try to sign out again").click();
  await expect(app.button("Sign in")).toBeVisible();
});
