import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams } from "react-router";
import { useSession } from "../access/session";
import { answer, api, type Schema } from "../api/client";
import { Badge, Card, Page } from "../components/Layout";
import { Paged } from "../components/Paged";
import { Empty, Loaded } from "../components/States";
import { remember } from "../components/state";
import { day } from "../format/words";
import { t } from "../language/t";
import { speakOf } from "../language/terms";
import { IllustrationButton } from "../papers/IllustrationButton";
import { describePolicy } from "../policy/sample";
import { address } from "../shell/addresses";
import { dueInWords, QuoteView } from "./QuoteView";
import "./quotes.css";

type StoredQuote = Schema<"StoredQuote">;

function Standing({ quote: { draft, expired, referrals } }: { quote: StoredQuote }) {
  return (
    <>
      {draft && <Badge tone="warn">{t("Draft")}</Badge>}
      {expired && <Badge tone="bad">{t("Expired")}</Badge>}
      {referrals.length > 0 && <Badge tone="warn">{t("Referred")}</Badge>}
    </>
  );
}

const describe = ({ policy, age, currency }: StoredQuote) => describePolicy({ ...policy, age }, currency);

function Stored({ quote }: { quote: StoredQuote }) {
  speakOf(quote);
  const { name, can } = useSession();
  const navigate = useNavigate();
  const again = () => {
    remember(`quote.${name}.${quote.product}`, quote.policy);
    navigate(`/quotes?${new URLSearchParams({ product: quote.product ?? "" })}`);
  };
  return (
    <Page
      title={t("Quote {number}", { number: quote.number })}
      subtitle={describe(quote)}
      badge={<Standing quote={quote} />}
    >
      <Card title={quote.name} note={t("Saved by {createdBy}.", { createdBy: quote.createdBy })}>
        <QuoteView quote={quote} />
      </Card>
      <div className="actions no-print">
        <IllustrationButton quote={quote.number} />
        <button type="button" onClick={again}>
          {t("Quote it again")}
        </button>
        <Link className="button" to="/quotes/saved">
          {t("Saved quotes")}
        </Link>
        {can("designer", "approver", "auditor") && (
          <Link className="button" to={address.run(quote.number)}>
            {t("Its run")}
          </Link>
        )}
      </div>
    </Page>
  );
}

export function StoredQuotePage() {
  const number = Number(useParams().number);
  const quote = useQuery({
    queryKey: ["quote", number],
    queryFn: () => answer(api.GET("/api/v1/quotes/stored/{number}", { params: { path: { number } } })),
  });
  return (
    <div className="quoting narrow">
      <Loaded of={quote}>{(found) => <Stored quote={found} />}</Loaded>
    </div>
  );
}

export function StoredQuotesPage() {
  const actions = (
    <Link className="button primary" to="/quotes">
      {t("New quote")}
    </Link>
  );
  return (
    <div className="quoting narrow">
      <Page title={t("Saved quotes")} actions={actions}>
        <Paged
          queryKey={["quotes"]}
          read={(before) => answer(api.GET("/api/v1/quotes/stored", { params: { query: { before } } }))}
        >
          {(quotes) =>
            quotes.length === 0 ? (
              <Empty>{t("No quote has been saved yet.")}</Empty>
            ) : (
              quotes.map((quote) => (
                <Card key={quote.number}>
                  <div className="title">
                    <Link to={`/quotes/${quote.number}`}>
                      {t("Quote {number}: {name}", { number: quote.number, name: quote.name })}
                    </Link>
                    <Standing quote={quote} />
                  </div>
                  <p>{dueInWords(quote)}</p>
                  <p className="note">
                    {t("{quote}. Quoted on {date}.", { quote: describe(quote), date: day(quote.date) })}
                  </p>
                </Card>
              ))
            )
          }
        </Paged>
      </Page>
    </div>
  );
}
