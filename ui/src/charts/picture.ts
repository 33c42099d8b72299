import { COLOURS, FONT, linesOf, widthOf } from "./theme";

export interface Key {
  name: string;
  colour: string;
  shape?: "line" | "dashed" | "block";
  opacity?: number;
}

const MARGIN = 16;
const SWATCH = 22;

function element(name: string, attributes: Record<string, string | number>, text = ""): Element {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) {
    made.setAttribute(attribute, String(value));
  }
  made.textContent = text;
  return made;
}

function swatch({ colour, shape = "line", opacity = 1 }: Key, x: number, y: number): Element {
  const line = { x1: x, x2: x + 16, y1: y - 4, y2: y - 4, stroke: colour, "stroke-width": 2, opacity };
  return shape === "block"
    ? element("rect", { x: x + 6, y: y - 9, width: 10, height: 10, fill: colour, opacity })
    : element("line", { ...line, "stroke-dasharray": shape === "dashed" ? "5 3" : "none" });
}

interface Captions {
  title: string;
  /** What the page that it came from is about. */
  source: string;
  legend: Key[];
  note: string;
}

/** A drawing as an SVG file that can be understood away from its page. Built from elements, so users' text stays text. */
export function picture(drawing: SVGSVGElement, { title, source, legend, note }: Captions): string {
  const { width, height } = drawing.getBoundingClientRect();
  const parts: Element[] = [];
  let y = MARGIN;
  const write = (text: string, size: number, style: object) => {
    for (const line of linesOf(text, width, size)) {
      y += size * 1.4;
      parts.push(element("text", { x: MARGIN, y, "font-size": size, ...style }, line));
    }
  };
  write(title, 15, { "font-weight": 600, fill: COLOURS.ink });
  write(source, 12, { fill: COLOURS.muted });
  const plot = element("g", { transform: `translate(${MARGIN} ${y + 10})` });
  plot.append(...[...drawing.children].map((child) => child.cloneNode(true)));
  parts.push(plot);
  y += height + 10;
  let x = width;
  for (const key of legend) {
    const room = SWATCH + widthOf(key.name, 12) + 16;
    if (x + room > width) {
      x = 0;
      y += 18;
    }
    const name = element("text", { x: MARGIN + x + SWATCH, y, "font-size": 12, fill: COLOURS.ink }, key.name);
    parts.push(swatch(key, MARGIN + x, y), name);
    x += room;
  }
  y += 4;
  write(note, 11, { fill: COLOURS.muted });
  const size = { width: Math.ceil(width + 2 * MARGIN), height: Math.ceil(y + MARGIN) };
  const whole = element("svg", { ...size, viewBox: `0 0 ${size.width} ${size.height}`, "font-family": FONT });
  whole.append(element("title", {}, title), element("rect", { ...size, fill: "white" }), ...parts);
  return new XMLSerializer().serializeToString(whole);
}
