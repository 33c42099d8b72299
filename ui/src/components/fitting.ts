import { type RefObject, useEffectEvent, useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";

const fitters = new Set<() => void>();

/** The rules for paper, while they are applied to the screen too. */
let paperRules: CSSMediaRule[] = [];
let scrolled = 0;

function fitAll() {
  flushSync(() => {
    for (const fit of fitters) {
      fit();
    }
  });
}

// A browser counts and scales its pages before a script can measure them, so the screen takes the paper's layout first.
globalThis.window?.addEventListener("beforeprint", () => {
  scrolled = scrollY;
  for (const rule of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
    if (rule instanceof CSSMediaRule && rule.media.mediaText === "print") {
      rule.media.mediaText = "all";
      paperRules.push(rule);
    }
  }
  fitAll();
});
globalThis.window?.addEventListener("afterprint", () => {
  for (const rule of paperRules) {
    rule.media.mediaText = "print";
  }
  paperRules = [];
  fitAll();
  scrollTo(0, scrolled);
});

/** Calls `fit` when an element may have changed its size, on the screen or for paper. */
export function onResize(element: Element, fit: () => void): () => void {
  let waiting = 0;
  // An observer may not change the size that it observes, so it waits for the next frame.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(waiting);
    waiting = requestAnimationFrame(fit);
  });
  observer.observe(element);
  fitters.add(fit);
  return () => {
    cancelAnimationFrame(waiting);
    observer.disconnect();
    fitters.delete(fit);
  };
}

/** On a phone or a tablet, a wide table is swiped. */
const isSwiped = () => paperRules.length === 0 && matchMedia("(max-width: 940px)").matches;

const overflows = (frame: HTMLElement) =>
  [frame, ...frame.querySelectorAll(".scroll")].some((each) => each.scrollWidth > each.clientWidth + 1);

/** Marks a frame `data-tight` if its table would not fit otherwise, for the styles to save room. Then calls `after`. */
export function useTightening(frame: RefObject<HTMLElement | null>, after?: (frame: HTMLElement) => void) {
  const fit = useEffectEvent((afresh: boolean) => {
    const element = frame.current;
    if (element && (afresh || overflows(element))) {
      element.removeAttribute("data-tight");
      element.toggleAttribute("data-tight", !isSwiped() && overflows(element));
      after?.(element);
    }
  });
  useLayoutEffect(() => fit(false));
  useLayoutEffect(() => {
    let width = frame.current?.clientWidth;
    return onResize(frame.current as Element, () => {
      if (width !== frame.current?.clientWidth) {
        width = frame.current?.clientWidth;
        fit(true);
      }
    });
  }, [frame]);
}

/** The places at which a new table must start, so that each fits `room` and all are about as wide. */
function breaksAmong(widths: number[], repeated: number, room: number): number[] {
  const start = widths.slice(0, repeated).reduce((sum, width) => sum + width, 0);
  const within = (limit: number) => {
    const breaks: number[] = [];
    let reached = start;
    widths.slice(repeated).forEach((width, place) => {
      if (place > 0 && reached + width > limit) {
        breaks.push(repeated + place);
        reached = start;
      }
      reached += width;
    });
    return breaks;
  };
  let limit = room;
  while (limit > start && within(limit - 10).length === within(room).length) {
    limit -= 10;
  }
  return within(limit);
}

/** The places of a table's columns, in as few tables as fit the frame. The first `repeated` of them start each. */
export function useColumnParts(frame: RefObject<HTMLElement | null>, count: number, repeated: number): number[][] {
  const [found, setFound] = useState({ count, breaks: [] as number[] });
  const breaks = found.count === count ? found.breaks : [];
  useTightening(frame, (element) => {
    const wasTight = element.hasAttribute("data-tight");
    let needed: number[] = [];
    if (!isSwiped() && (breaks.length > 0 || overflows(element))) {
      element.setAttribute("data-tight", "least");
      const widths = [...element.querySelectorAll("thead tr")].flatMap((row, part) =>
        [...row.children].slice(part === 0 ? 0 : repeated).map((cell) => cell.getBoundingClientRect().width),
      );
      needed = breaksAmong(widths, repeated, element.querySelector(".scroll")?.clientWidth ?? 0);
      element.removeAttribute("data-tight");
      element.toggleAttribute("data-tight", wasTight || needed.length > 0);
    }
    if (String(needed) !== String(breaks)) {
      setFound({ count, breaks: needed });
    }
  });
  const places = [...Array(count).keys()];
  return [repeated, ...breaks].map((from, part) => [...places.slice(0, repeated), ...places.slice(from, breaks[part])]);
}
