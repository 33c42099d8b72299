import { type ReactNode, useEffect, useRef } from "react";
import { moment } from "../format/words";
import { t } from "../language/t";

interface PageProps {
  title: string;
  /** Beside the title, such as a status. */
  badge?: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** On paper alone: when it was printed, and from where. */
function Imprint() {
  const line = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    const write = () => {
      const [when, address] = [moment(new Date().toISOString()), location.origin + location.pathname];
      line.current?.replaceChildren(t("Printed from Dwiguna on {when}: {address}", { when, address }));
    };
    addEventListener("beforeprint", write);
    return () => removeEventListener("beforeprint", write);
  }, []);
  return <p ref={line} className="imprint" />;
}

export function Page({ title, badge, subtitle, actions, children }: PageProps) {
  return (
    <div className="stack">
      <title>{`${title} · Dwiguna`}</title>
      <Imprint />
      <header className="page-header">
        <div>
          <div className="title">
            <h1>{title}</h1>
            {badge}
          </div>
          {subtitle && <p className="note">{subtitle}</p>}
        </div>
        <div className="actions no-print">{actions}</div>
      </header>
      {children}
    </div>
  );
}

interface CardProps {
  title?: string;
  note?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Card({ title, note, actions, children }: CardProps) {
  return (
    <section className="card" aria-label={title}>
      {title && (
        <header>
          <h2>{title}</h2>
          <div className="actions no-print">{actions}</div>
        </header>
      )}
      {children}
      {note && <p className="note">{note}</p>}
    </section>
  );
}

export type Tone = "neutral" | "good" | "bad" | "warn" | "info";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge ${tone}`}>{children}</span>;
}

export function Notice({ tone = "info", children }: { tone?: Tone; children: ReactNode }) {
  return (
    <div className={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      {children}
    </div>
  );
}

/** Labelled values, leaving out those that are missing. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => value !== undefined && value !== null && value !== false && value !== "")
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** A region that scrolls, which a keyboard must be able to reach. */
export function Scroll({ label, tall, children }: { label: string; tall?: boolean; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without the focus, the arrow keys cannot scroll it
    <figure className={tall ? "scroll tall" : "scroll"} aria-label={label} tabIndex={0}>
      {children}
    </figure>
  );
}

export function Code({ label, text }: { label: string; text: string }) {
  return (
    <Scroll label={label} tall>
      <pre>{text}</pre>
    </Scroll>
  );
}
