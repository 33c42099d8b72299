import { useId } from "react";
import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { COLOURS, seriesColour } from "../charts/theme";
import { Card, Scroll } from "../components/Layout";
import { exact } from "../format/numbers";
import { t } from "../language/t";
import { stateNames } from "./states";

type Move = Schema<"TransitionRow">;

interface Point {
  x: number;
  y: number;
}

/** In pixels: half of a state's box, and how far an arrow bows out, so that its opposite has room. */
const BOX = { x: 68, y: 22 };
const BOW = 44;
const LONGEST_NAME = 17;

/** Round an ellipse from the left, where a policy is sold. */
function placesOf(count: number): Point[] {
  const [across, up] = [Math.max(200, 44 * count), count > 2 ? Math.max(95, 22 * count) : 0];
  return [...Array(count).keys()].map((index) => {
    const angle = (2 * Math.PI * index) / count;
    return { x: -across * Math.cos(angle), y: -up * Math.sin(angle) };
  });
}

/** Where a line from a box's centre toward a point has just left the box. */
function edge(centre: Point, toward: Point): Point {
  const [x, y] = [toward.x - centre.x, toward.y - centre.y];
  const share = Math.min((BOX.x + 3) / Math.abs(x), (BOX.y + 3) / Math.abs(y));
  return { x: centre.x + x * share, y: centre.y + y * share };
}

function chanceOf([first, ...others]: Move[]): string {
  if (others.length > 0) {
    return t("{count, plural, one {# row} other {# rows}}", { count: others.length + 1 });
  }
  if (typeof first?.rate === "number") {
    return exact(first.rate * (typeof first.multiplier === "number" ? first.multiplier : 1), "percent");
  }
  return first?.formula ? t("formula") : (first?.table ?? (first?.rates ? t("by age") : t("no chance yet")));
}

function Arrow({ from, to, label, marker }: { from: Point; to: Point; label: string; marker: string }) {
  const bow = BOW / Math.hypot(to.x - from.x, to.y - from.y);
  const bend = { x: (from.x + to.x) / 2 + (to.y - from.y) * bow, y: (from.y + to.y) / 2 - (to.x - from.x) * bow };
  const [start, end] = [edge(from, bend), edge(to, bend)];
  return (
    <g>
      <path
        d={`M${start.x} ${start.y}Q${bend.x} ${bend.y} ${end.x} ${end.y}`}
        fill="none"
        stroke={COLOURS.muted}
        markerEnd={`url(#${marker})`}
      />
      <text
        x={(start.x + 2 * bend.x + end.x) / 4}
        y={(start.y + 2 * bend.y + end.y) / 4}
        fill={COLOURS.ink}
        stroke="#fff"
        strokeWidth={7}
        strokeLinejoin="round"
        paintOrder="stroke"
      >
        {label}
      </text>
    </g>
  );
}

/** The states as boxes, with an arrow for each move that the product's transitions allow. */
export function StateDiagram({ definition }: { definition: Definition }) {
  const marker = useId();
  const names = stateNames(definition);
  if (names.length === 0) {
    return null;
  }
  const places = placesOf(names.length);
  const states = places.map((place, index) => {
    const name = names[index] ?? "";
    const premiums = definition.states?.find((state) => state.name === name)?.premiums ?? "paid";
    return {
      ...place,
      name,
      detail:
        index === 0
          ? t("sold in this state")
          : t("{premiums, select, waived {premiums waived} stopped {premiums stopped} other {premiums paid}}", {
              premiums,
            }),
    };
  });
  const arrows = states.flatMap((from) =>
    states.flatMap((to) => {
      const rows = (definition.transitions ?? []).filter((row) => row.from === from.name && row.to === to.name);
      return rows.length > 0 && from !== to ? [{ from, to, label: chanceOf(rows) }] : [];
    }),
  );
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - BOX.x - 12, Math.min(...ys) - BOX.y - 20];
  const [width, height] = [Math.max(...xs) + BOX.x + 12 - left, Math.max(...ys) + BOX.y + 20 - top];
  const said = arrows
    .map(({ from, to, label }) => t("{from} to {to}: {chance}", { from: from.name, to: to.name, chance: label }))
    .join("; ");
  return (
    <Card
      title={t("Moves between states")}
      note={t(
        "Deaths and lapses leave every state, and are not drawn. Nor are riders' claims, or a basis's own transitions.",
      )}
    >
      <Scroll label={t("Diagram of states")} tall>
        <svg
          role="img"
          aria-label={said || t("No moves")}
          viewBox={`${left} ${top} ${width} ${height}`}
          width={width}
          height={height}
          style={{ display: "block", margin: "auto" }}
          fontSize={12}
          textAnchor="middle"
          dominantBaseline="central"
        >
          <marker id={marker} viewBox="0 0 8 8" refX={7} refY={4} markerWidth={8} markerHeight={8} orient="auto">
            <path d="M0 0L8 4L0 8z" fill={COLOURS.muted} />
          </marker>
          {arrows.map((arrow) => (
            <Arrow key={JSON.stringify([arrow.from.name, arrow.to.name])} {...arrow} marker={marker} />
          ))}
          {states.map(({ x, y, name, detail }, index) => (
            <g key={name} transform={`translate(${x} ${y})`}>
              <title>{name}</title>
              <rect
                x={-BOX.x}
                y={-BOX.y}
                width={2 * BOX.x}
                height={2 * BOX.y}
                rx={8}
                fill="#fff"
                stroke={seriesColour(index)}
                strokeWidth={2}
              />
              <text y={-7} fontWeight={600} fill={COLOURS.ink}>
                {name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name}
              </text>
              <text y={9} fontSize={11} fill={COLOURS.muted}>
                {detail}
              </text>
            </g>
          ))}
        </svg>
      </Scroll>
    </Card>
  );
}
