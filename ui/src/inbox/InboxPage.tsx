import { useEffect, useState } from "react";
import { Link, useLocation } from "react-router";
import { useSession } from "../access/session";
import { DataTable } from "../components/DataTable";
import { Badge, Card, Page } from "../components/Layout";
import { Loaded } from "../components/States";
import { remember } from "../components/state";
import type { Column } from "../components/table";
import { moment } from "../format/words";
import { stepWords } from "../history/HistoryPage";
import { t } from "../language/t";
import { setAddress } from "../sets/sets";
import { address } from "../shell/addresses";
import { type Item, isNew, lastSeen, seenKey, useInbox } from "./inbox";

const MOST = 500;

const pageOf = (item: Item) => (item.kind === "product" ? address.review(item) : `${setAddress(item)}?tab=review`);

function nameOf({ kind, name, version }: Item): string {
  return kind === "product"
    ? t("{name}, version {version}", { name, version })
    : t("Assumption set {name}, version {version}", { name, version });
}

const VERSION: Column<Item> = {
  label: t("Version"),
  value: nameOf,
  render: (item) => <Link to={pageOf(item)}>{nameOf(item)}</Link>,
};
const WHEN: Column<Item> = { label: t("When"), value: ({ at }) => moment(at) };
const reasonAs = (label: string): Column<Item> => ({
  label,
  value: ({ reason }) => reason,
  render: ({ reason }) => <span className="said">{reason}</span>,
});
const SUBMISSION = [{ label: t("Submitted by"), value: ({ actor }: Item) => actor }, WHEN, reasonAs(t("Reason"))];

export function Awaiting() {
  const inbox = useInbox();
  const review = (item: Item) => (
    <div className="actions end no-print">
      <Link className="button primary" to={pageOf(item)}>
        {t("verb|Review")}
      </Link>
    </div>
  );
  return (
    useSession().can("approver") && (
      <Card title={t("Awaiting your approval")}>
        <Loaded of={inbox}>
          {({ awaiting }) => (
            <DataTable<Item>
              title={t("Awaiting your approval")}
              empty={t("Nothing is waiting for you.")}
              rows={awaiting}
              columns={[
                { label: t("Version"), value: nameOf },
                ...SUBMISSION,
                { label: "", value: () => "", render: review },
              ]}
            />
          )}
        </Loaded>
      </Card>
    )
  );
}

export function InboxPage() {
  const { name, can } = useSession();
  const [limit, setLimit] = useState<number>();
  const inbox = useInbox(limit);
  const [seen] = useState(() => lastSeen(name));
  const newest = inbox.data?.news[0]?.at;
  useEffect(() => {
    if (newest) {
      remember(seenKey(name), Date.parse(newest));
    }
  }, [name, newest]);
  const step = (item: Item) => (
    <>
      {stepWords(item)} {isNew(item, seen) && <Badge tone="info">{t("New")}</Badge>}
    </>
  );
  return (
    <Page title={t("Inbox")}>
      <Awaiting />
      <Loaded of={inbox}>
        {({ submitted, news, more }) => (
          <>
            <Card
              title={t("Decisions and comments")}
              note={more && limit && t("Older ones are in the history of each product and assumption set.")}
              actions={
                more &&
                !limit && (
                  <button type="button" onClick={() => setLimit(MOST)}>
                    {t("Show older ones")}
                  </button>
                )
              }
            >
              <DataTable<Item>
                title={t("Decisions and comments")}
                empty={t("No one has decided or commented on your work yet.")}
                rows={news}
                columns={[
                  VERSION,
                  { label: t("Step"), value: stepWords, render: step },
                  { label: t("By"), value: ({ actor }) => actor },
                  WHEN,
                  reasonAs(t("Reason or comment")),
                ]}
              />
            </Card>
            {(can("designer") || submitted.length > 0) && (
              <Card title={t("Your work that awaits a decision")}>
                <DataTable<Item>
                  title={t("Your work that awaits a decision")}
                  empty={t("None of your work awaits a decision.")}
                  rows={submitted}
                  columns={[VERSION, ...SUBMISSION]}
                />
              </Card>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

/** Counts what awaits the user and the news that they have not seen, afresh with each move to another page. */
export function InboxCount() {
  const { name } = useSession();
  const { pathname } = useLocation();
  const { data, refetch } = useInbox();
  // A timer would keep an idle sign-in alive.
  useEffect(() => void refetch({ cancelRefetch: false }), [pathname]);
  const unseen = pathname === "/inbox" ? [] : (data?.news.filter((item) => isNew(item, lastSeen(name))) ?? []);
  const count = (data?.awaiting.length ?? 0) + unseen.length;
  return (
    count > 0 && (
      <>
        {" "}
        <Badge tone="warn">{count}</Badge>
      </>
    )
  );
}
