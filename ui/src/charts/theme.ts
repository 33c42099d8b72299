/** The colours of styles/tokens.css that charts use. They are written out so that a downloaded chart keeps them. */
export const COLOURS = {
  ink: "#1b2430",
  muted: "#566273",
  rule: "#e6e9ee",
  axis: "#b9c1cc",
  blue: "#1f5fa8",
  amber: "#c2721b",
  earlier: "#8792a2",
  gain: "#1d7a55",
  loss: "#b3392f",
};

const SERIES = [COLOURS.blue, COLOURS.amber, "#14827a", "#7553a6", "#a8446f", "#5d7a1f", "#566273"];

export function seriesColour(index: number): string {
  return SERIES[index % SERIES.length] ?? COLOURS.blue;
}

export const FONT = '"Inter Variable", system-ui, sans-serif';

const label = { color: COLOURS.muted, fontSize: 11 };

/** An axis of figures, named at its end when upright and under its middle when level. */
export function valueAxis(scale: { name: string; tick(value: number): string }, direction: "x" | "y") {
  return {
    type: "value" as const,
    name: scale.name,
    nameLocation: direction === "x" ? ("middle" as const) : ("end" as const),
    nameGap: direction === "x" ? 26 : 12,
    nameTextStyle: { ...label, align: direction === "x" ? ("center" as const) : ("left" as const) },
    axisLabel: { ...label, formatter: scale.tick, hideOverlap: true },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: COLOURS.rule } },
    splitNumber: direction === "x" ? 5 : 3,
  };
}

/** Keeps an axis of chances from running on to 120%. */
export function shareLimit(largest: number) {
  return largest > 0.8 && largest <= 1 ? { max: 1, interval: 0.25 } : {};
}

export function categoryAxis(data: string[], name = "") {
  return {
    type: "category" as const,
    data,
    name,
    nameLocation: "middle" as const,
    nameGap: 26,
    nameTextStyle: label,
    axisLabel: { ...label, hideOverlap: true },
    axisLine: { lineStyle: { color: COLOURS.axis } },
    axisTick: { show: false },
  };
}

/** In pixels, with a little to spare for a reader who lacks the font. */
export function widthOf(text: string, size: number): number {
  const pen = new OffscreenCanvas(0, 0).getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.font = `${size}px ${FONT}`;
  return 1.08 * pen.measureText(text).width;
}

/** A text broken between its words, into lines that fit a width. */
export function linesOf(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    lines.push(lines.length > 0 && widthOf(longer, size) <= width ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}

const NAME = { color: COLOURS.ink, fontSize: 12, lineHeight: 14, interval: 0 };

/** Names down the side of level bars, the first at the top. A long one takes more lines. */
export function namesAxis(names: string[], width = 190) {
  const broken = names.map((name) => linesOf(name, width, NAME.fontSize).join("\n"));
  return { ...categoryAxis(broken), inverse: true, axisLabel: NAME };
}

/** The height that each bar needs, for the longest of those names. */
export function barHeight(names: string[], width = 190): number {
  return 12 + NAME.lineHeight * Math.max(1, ...names.map((name) => linesOf(name, width, NAME.fontSize).length));
}

export function largestOf(values: (number | null | undefined)[]): number {
  return values.reduce<number>((largest, value) => Math.max(largest, Math.abs(value ?? 0)), 0);
}
