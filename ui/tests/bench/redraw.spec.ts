import { readFileSync } from "node:fs";
import { availableParallelism, loadavg } from "node:os";
import { join } from "node:path";
import { type Browser, expect, type Locator } from "@playwright/test";
import { test } from "../support/app";
import { type Launched, launch } from "../support/server";

const WARM_UP_EDITS = 12;
/** The two take turns at a few edits each, so that a server's compiler threads seldom work in the other's time. */
const TURNS = 3;
const EDITS_IN_A_TURN = 3;
const PEER = process.env.DWIGUNA_PEER_CHECKOUT;
const PRODUCT = "/products/SAVER-LINK/versions";
const PASSWORD = "a password for the benchmark";

/** From the input event until the browser has painted the new figures and the new histogram. */
function timeNextEdit(cell: Locator) {
  return cell.evaluateHandle((input) => {
    const panel = document.querySelector(".live") as Element;
    const figures = () => panel.querySelector(".figures")?.innerHTML;
    const histogram = () => panel.querySelector('[aria-label="NPV distribution"] svg')?.innerHTML;
    const [oldFigures, oldHistogram] = [figures(), histogram()];
    const elapsed = new Promise<number>((resolve) => {
      const watch = ({ timeStamp }: Event) => {
        const observer = new MutationObserver(() => {
          if (figures() !== oldFigures && histogram() !== oldHistogram) {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
          }
        });
        observer.observe(panel, { subtree: true, childList: true, attributes: true, characterData: true });
      };
      input.addEventListener("input", watch, { once: true });
    });
    return { elapsed };
  });
}

/** The first version of Saver Link in force, and the second as a draft. */
async function store(checkout: string, { url, passwords }: Launched) {
  const post = async (user: string, path: string, body: object | string) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method: "POST",
      headers: {
        Authorization: `Basic ${btoa(`${user}:${passwords[user] ?? PASSWORD}`)}`,
        "Content-Type": `application/${typeof body === "string" ? "yaml" : "json"}`,
      },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    expect(response.ok, await response.clone().text()).toBe(true);
    return response.json();
  };
  const example = (name: string) => readFileSync(join(checkout, "examples/products", name), "utf8");
  const reason = "Benchmark";
  await post("admin", "/users", { name: "approver", password: PASSWORD, roles: ["approver"] });
  await post("admin", "/products", example("saver-link.yaml"));
  const findings: Record<string, string>[] = (await post("admin", `${PRODUCT}/1/submit`, { reason })).review.findings;
  const codes = new Set(findings.filter(({ severity }) => severity === "regulatory").map(({ code }) => code));
  await post("approver", `${PRODUCT}/1/approve`, { reason, waivers: [...codes].map((code) => ({ code, reason })) });
  await post("admin", PRODUCT, example("saver-link.v2.yaml"));
}

/** Opens the draft, and warms it up. */
async function designer(browser: Browser, checkout: string, server: Launched) {
  await store(checkout, server);
  const page = await browser.newPage();
  await page.goto(`${server.url}${PRODUCT}/2`);
  await page.getByLabel("Name").fill("admin");
  await page.getByLabel("Password").fill(server.passwords.admin ?? "");
  await page.getByLabel("Password").press("Enter");
  const cell = page.getByLabel("Charges 1, Of fund", { exact: true });
  const histogram = page.getByRole("region", { name: "NPV distribution", exact: true });
  const settled = () =>
    page.waitForFunction(() => !document.querySelector('.loading, [aria-busy="true"]'), null, { polling: 50 });
  await expect(histogram).toContainText("Approved v1");
  await settled();
  let edits = 0;
  const edit = async () => {
    const timer = await timeNextEdit(cell);
    // No amount comes twice, so no result is found in a cache.
    await cell.fill((1.005 + edits++ / 100).toFixed(3));
    const time = await timer.evaluate(({ elapsed }) => elapsed);
    await settled();
    return time;
  };
  while (edits < WARM_UP_EDITS) {
    await edit();
  }
  const scenarios = async () => {
    await page.getByRole("button", { name: "Table of NPV distribution" }).click();
    const counts = await histogram
      .getByRole("row", { name: "This version" })
      .locator("td:nth-child(4)")
      .allInnerTexts();
    return counts.map((count) => Number(count.replaceAll(",", "")));
  };
  return { edit, scenarios, times: [] as number[] };
}

function median(times: number[]): number {
  const sorted = times.toSorted((one, other) => one - other);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

const line = (what: string, figure: string) => console.log(`  ${what.padEnd(36)} ${figure}`);

const spread = (times: number[]) =>
  `${median(times).toFixed(0)} ms (${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)})`;

test("from an edited amount to a redrawn result", async ({ browser }) => {
  test.setTimeout(600_000);
  console.log(`\nEdit to redraw: Saver Link, 10,000 scenarios, ${TURNS * EDITS_IN_A_TURN} edits after ${WARM_UP_EDITS} to warm up
Chromium ${browser.version()}, ${availableParallelism()} processors, load average ${loadavg()[0]?.toFixed(2)}`);
  const servers = (PEER ? ["..", PEER] : [".."]).map((checkout) => ({ checkout, started: launch(checkout) }));
  try {
    const sides = await Promise.all(
      servers.map(async ({ checkout, started }) => designer(browser, checkout, await started)),
    );
    for (let turn = 0; turn < TURNS; turn++) {
      for (const side of sides) {
        for (let edit = 0; edit < EDITS_IN_A_TURN; edit++) {
          side.times.push(await side.edit());
        }
      }
    }
    const [ours, peer] = sides;
    const counts = (await ours?.scenarios()) ?? [];
    expect(counts.reduce((sum, count) => sum + count, 0)).toBe(10_000);
    line("Dwiguna", spread(ours?.times ?? []));
    if (ours && peer) {
      expect(await peer.scenarios(), "the release's histogram").toEqual(counts);
      const ratio = median(ours.times) / median(peer.times);
      line("Release 0.1.0", spread(peer.times));
      line("Against its time", `${ratio.toFixed(2)}x (at most 0.5x: ${ratio <= 0.5 ? "met" : "MISSED"}; aim 0.33x)`);
    } else {
      line("Release 0.1.0", "not timed: set DWIGUNA_PEER_CHECKOUT to a built checkout of it");
    }
  } finally {
    await Promise.allSettled(servers.map(async ({ started }) => (await started).stop()));
  }
});
