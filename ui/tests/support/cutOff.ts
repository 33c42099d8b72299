import { expect } from "@playwright/test";
import type { App } from "./app";

/** Runs in the page. Lists all that a reader would have to scroll sideways for, or cannot see whole. */
export function cutOff(): string[] {
  const found: string[] = [];
  const report = (element: Element, fault: string) => {
    const name = element.getAttribute("aria-label") ?? (element as HTMLInputElement).labels?.[0]?.textContent;
    found.push(`${element.tagName.toLowerCase()} "${(name ?? element.textContent ?? "").slice(0, 60)}" ${fault}`);
  };
  const pen = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const pixels = Number.parseFloat;
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth) {
    found.push("The page is wider than the window");
  }
  for (const element of document.querySelectorAll("body *")) {
    const box = element.getBoundingClientRect();
    // Code and a user's own spreadsheet keep their lines, however long.
    if (box.width <= 1 || element.matches(".scroll:has(> pre), .sheet .scroll, textarea, .unseen")) {
      continue;
    }
    const style = getComputedStyle(element);
    if (element instanceof SVGTextElement) {
      const frame = element.ownerSVGElement?.getBoundingClientRect() ?? box;
      if (/(\.\.\.|…)$/.test(element.textContent ?? "") || box.left < frame.left - 1 || box.right > frame.right + 1) {
        report(element, "is cut short in its chart");
      }
    } else if (
      element instanceof HTMLSelectElement ||
      element.matches("input:not([type=checkbox], [type=radio], [type=file], [type=date], [type=password])")
    ) {
      const control = element as HTMLInputElement;
      const text =
        element instanceof HTMLSelectElement ? element.selectedOptions[0]?.text : control.value || control.placeholder;
      pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
      const room = element.clientWidth - pixels(style.paddingLeft) - pixels(style.paddingRight);
      // Prose may be of any length, and scrolls in its field as it is typed.
      if (text && text.length <= 40 && pen.measureText(text).width > room + 2) {
        report(element, `has no room for "${text}"`);
      }
    } else if (element instanceof HTMLElement && element.scrollWidth > element.clientWidth + 1) {
      if (style.overflowX !== "visible" || element.matches(".card, button, td, th, dt, dd")) {
        report(element, `is ${element.scrollWidth - element.clientWidth} px too narrow`);
      }
    }
  }
  return found;
}

export async function expectWhole(app: App) {
  await app.settled();
  // Tables and charts are fitted a frame after their room changes.
  await expect
    .configure({ soft: true })
    .poll(() => app.page.evaluate(cutOff), { message: app.page.url(), timeout: 5000 })
    .toEqual([]);
}
