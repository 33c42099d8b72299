import { availableParallelism, loadavg } from "node:os";
import { expect, type Locator } from "@playwright/test";
import { test } from "../support/app";

const TIMED_EDITS = 20;
const WARM_UP_EDITS = 20;
const TARGET_MS = 116;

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

test("from an edited amount to a redrawn result", async ({ app }) => {
  test.setTimeout(600_000);
  await app.demoRunsStored();
  await app.signIn("demo-designer", "/products/SAVER-LINK/versions/2");
  await app.button("New draft from this").click();
  await expect(app.button("Save")).toBeVisible();
  const cell = app.field("Charges 1, Of fund");
  const times: number[] = [];
  for (let edit = 0; edit < WARM_UP_EDITS + TIMED_EDITS; edit++) {
    await app.settled();
    const timer = await timeNextEdit(cell);
    // No amount comes twice, so no result is found in a cache.
    await cell.fill((1.005 + edit / 100).toFixed(3));
    times.push(await timer.evaluate(({ elapsed }) => elapsed));
  }
  await app.button("Table of NPV distribution").click();
  const bins = app.card("NPV distribution").getByRole("row", { name: "This version" });
  const counts = await bins.locator("td:nth-child(4)").allInnerTexts();
  expect(counts.reduce((sum, count) => sum + Number(count.replaceAll(",", "")), 0)).toBe(10_000);

  const sorted = times.slice(WARM_UP_EDITS).toSorted((one, other) => one - other);
  const at = (share: number) => Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? Number.NaN);
  console.log(`Edit to redraw: Saver Link, 10,000 scenarios, ${TIMED_EDITS} edits after ${WARM_UP_EDITS} to warm up
  median ${at(0.5)} ms, 90th percentile ${at(0.9)} ms, slowest ${at(1)} ms; the very first ${Math.round(times[0] ?? 0)} ms
  target for the median ${TARGET_MS} ms: ${at(0.5) <= TARGET_MS ? "met" : "missed"} (${availableParallelism()} cores, load ${loadavg()[0]?.toFixed(1)})`);
});
