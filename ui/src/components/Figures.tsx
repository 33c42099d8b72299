import { type ReactNode, useContext } from "react";
import { changeIn, inFull, MISSING, signed, type Unit } from "../format/numbers";
import { t } from "../language/t";
import { relabelled } from "../language/terms";
import { ExplainContext } from "./explain";

export interface Figure {
  label: string;
  /** Its field in the result, where a stored run can explain it. */
  name?: string;
  value: number | null | undefined;
  unit: Unit;
  /** What to say when there is no value. Without it, the figure is left out. */
  otherwise?: string;
  /** Written to the last rupiah, not shortened. */
  full?: boolean;
  detail?: ReactNode;
  /** The same figure in what it is being set against. */
  before?: number | null;
  better?: "higher" | "lower";
}

export function Change({ by, unit, better }: { by: number } & Pick<Figure, "unit" | "better">) {
  const text = signed(by, changeIn(unit).text);
  if (!/[1-9]/.test(text)) {
    return <span className="muted">{t("No change")}</span>;
  }
  return <span className={better && (by > 0 === (better === "higher") ? "gain" : "loss")}>{text}</span>;
}

function Tile({ label, name, value, unit, otherwise, full, detail, before, better }: Figure) {
  const explain = useContext(ExplainContext);
  const known = typeof value === "number";
  const text = known ? (full ? inFull(value, unit) : unit.text(value)) : (otherwise ?? MISSING);
  return (
    <div>
      <dt>{relabelled(label)}</dt>
      <dd className="value" title={known ? inFull(value, unit) : undefined}>
        {explain && name ? (
          <button type="button" className="explainable" onClick={() => explain({ name, year: 0 })}>
            {text}
          </button>
        ) : (
          text
        )}
      </dd>
      {known && typeof before === "number" && (
        <dd>
          <Change by={value - before} unit={unit} better={better} />
        </dd>
      )}
      {detail && <dd className="muted">{detail}</dd>}
    </div>
  );
}

/** A row of headline figures. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="figures">
      {figures
        .filter(({ value, otherwise }) => typeof value === "number" || otherwise)
        .map((figure) => (
          <Tile key={figure.label} {...figure} />
        ))}
    </dl>
  );
}

/** The plain sentence that a result leads with, over its figures. */
export function Headline({
  sentence,
  figures = [],
  action,
}: {
  sentence: string;
  figures?: Figure[];
  action?: ReactNode;
}) {
  return (
    <section className="card" aria-label={t("Summary")}>
      <header>
        <p className="lead">{sentence}</p>
        {action}
      </header>
      {figures.length > 0 && <Figures figures={figures} />}
    </section>
  );
}
