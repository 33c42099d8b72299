import { Link } from "react-router";
import type { Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Badge, Card, Notice } from "../components/Layout";
import { day } from "../format/words";
import { t } from "../language/t";
import { Standing, standingWords } from "../products/Status";

type Place = Schema<"VersionPlace">;
export type Placed = Place & Schema<"SetVersionSummary">;

const DAY = 86_400_000;

/** The share of the way along the timeline, as a percentage. Its ends leave room for a version that has no end. */
function scale(places: Place[], today: string) {
  const days = [today, ...places.flatMap(({ from, until }) => [from ?? today, until ?? today])].map(Date.parse);
  const [first, last] = [Math.min(...days), Math.max(...days)];
  const room = Math.max((last - first) * 0.15, 7 * DAY);
  const [start, end] = [first - room / 3, last + room];
  return (date: string | undefined) => (date ? ((Date.parse(date) - start) / (end - start)) * 100 : 100);
}

/** The days between two versions, or after the last, on which none is in force. */
function gaps(places: Place[]) {
  const spans = places
    .filter(({ from }) => from)
    .toSorted((one, other) => `${one.from}`.localeCompare(`${other.from}`));
  return spans.flatMap(({ until }, index) => {
    const next = spans[index + 1]?.from;
    return until && until !== next ? [{ from: until, until: next }] : [];
  });
}

interface Props {
  versions: Placed[];
  today: string;
  pageOf(version: Placed): string;
}

export function Timeline({ versions, today, pageOf }: Props) {
  const at = scale(versions, today);
  const bar = ({ from, until, standing }: Place) => (
    <div className="tenure" aria-hidden="true">
      {from && <span className={standing} style={{ left: `${at(from)}%`, width: `${at(until) - at(from)}%` }} />}
      <i style={{ left: `${at(today)}%` }} />
    </div>
  );
  const from = ({ from, effectiveDate }: Placed) =>
    from ? day(from) : effectiveDate && t("Never (approved for {date})", { date: day(effectiveDate) });
  return (
    <Card
      title={t("Timeline")}
      note={t("The upright line is today, {today}. A version is no longer in force on the day on which it ends.", {
        today: day(today),
      })}
    >
      {gaps(versions)
        .filter(({ until }) => !until || until > today)
        .map(({ from, until }) => (
          <Notice key={from} tone="warn">
            {until
              ? t("No version is in force from {from} until {until}.", { from: day(from), until: day(until) })
              : t("No version is in force from {from}.", { from: day(from) })}
          </Notice>
        ))}
      <DataTable<Placed>
        title={t("Timeline")}
        rows={versions.toReversed()}
        columns={[
          {
            label: t("Version"),
            value: ({ version }) => `v${version}`,
            render: (each) => <Link to={pageOf(each)}>{t("Version {version}", { version: each.version })}</Link>,
          },
          {
            label: t("Standing"),
            value: standingWords,
            render: (each) => (
              <>
                <Standing {...each} /> {each.flagged && <Badge tone="bad">{t("Flagged")}</Badge>}
              </>
            ),
          },
          { label: t("In force from"), value: from },
          { label: t("Ends on"), value: ({ until }) => until && day(until) },
          { label: t("Replaces"), value: ({ replaces, from }) => (from && replaces ? `v${replaces}` : "") },
          { label: t("Written by"), value: ({ authors }) => authors.join(", ") },
          { label: t("In force"), value: () => "", render: bar },
        ]}
      />
    </Card>
  );
}
