import { expect } from "@playwright/test";
import type { Schema } from "../../src/api/client";
import { test } from "../support/app";
import { expectWhole } from "../support/cutOff";

test.use({ chosenLanguage: null });

const EARLY = "Entry 12: its time is before that of entry 11.";

// The shared server's ledger must stay intact, so its answer is replaced. TamperingTest has the server's side.
const BROKEN: Schema<"LedgerVerdict"> = {
  intact: false,
  entries: 4,
  signers: [],
  breakCount: 12_000,
  breaks: [
    { sequence: 5, problem: "Entries 5 to 7 are missing." },
    { sequence: 17, kind: "user", subject: "ani", problem: "Entry 17: the stored user ani has been changed." },
    { kind: "run", subject: "90", problem: "The stored run 90 has no entry." },
  ],
  notes: [{ sequence: 12, message: EARLY, code: "ledger.of-entry", template: EARLY, arguments: {} }],
};

test("an auditor sees everything that is broken in the ledger, and its notes", async ({ app, page }) => {
  await app.signIn("demo-auditor");
  await page.route("**/audit/verify*", (route) => route.fulfill({ json: BROKEN }), { times: 1 });
  await app.link("Ledger").click();

  const status = app.card("Status");
  await expect(status.getByRole("alert")).toContainText("The ledger is broken in 12,000 places.");
  await expect(status.getByRole("alert")).toContainText("the first 3 places");
  for (const said of ["Entries 5 to 7 are missing.", "user ani has been changed", "run 90 has no entry", "its time"]) {
    await expect(status.getByRole("cell", { name: said })).toBeVisible();
  }
  await app.expectAccessible();

  await app.button("Verify again").click();
  await expect(status).toContainText("The ledger is intact.");
  await expect(status.getByRole("table")).toBeHidden();
});

test("the ledger is searched as it reads, in either language, and its times have a zone", async ({ app, page }) => {
  await app.signIn("demo-auditor", "/ledger");
  const rows = page.locator("search + * tbody tr");
  const search = (words: string) => page.locator("search input").fill(words);
  await search("RUN 2");
  await expect(rows).toHaveText([/RunRun 2\d+ \w+ 20\d\d, \d\d:\d\d GMT\+7.*Rate card of CREDIT-LIFE v1/]);
  await search("saver-link v1 approved");
  await expect(rows).toHaveText([/VersionSAVER-LINK v1.*Approved with effect from \d+ \w+ 20\d\d: /]);
  const cells = rows.getByRole("cell");
  const entry = await cells.first().innerText();

  for (const language of ["en", "id"]) {
    await page.evaluate((chosen) => localStorage.setItem("dwiguna.language", chosen), language);
    await page.goto(`${app.server.url}/ledger?search=entry+${entry}`);
    await expect(rows).toHaveCount(1);
    const [, kind, subject, when = "", , note = ""] = await cells.allInnerTexts();
    const read = [kind, subject, when, note.split(":")[0]].join(" ");
    expect(kind).toBe(language === "en" ? "Version" : "Versi");
    await search("nothing-at-all");
    await expect(rows).toHaveCount(0);
    await search(read.toUpperCase());
    await expect(rows).toHaveText([new RegExp(`^${entry}`)]);
  }
  await search("perhitungan 2");
  await expect(rows).toHaveText([/Perhitungan 2.*CREDIT-LIFE/]);
  await expectWhole(app);
});
