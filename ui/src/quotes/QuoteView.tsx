import type { Schema } from "../api/client";
import { Figures } from "../components/Figures";
import { Facts, Notice } from "../components/Layout";
import { inFull, money } from "../format/numbers";
import { day } from "../format/words";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";

export type Quote = Schema<"Quote">;

const EACH: Record<number, string> = { 1: t("a year"), 2: t("a half-year"), 4: t("a quarter"), 12: t("a month") };

/** Such as "Rp 1,250,000 a month". */
export function dueInWords({ due, currency, frequency, premiumTerm }: Quote): string {
  return `${inFull(due, money(currency))} ${frequency === 1 && premiumTerm === 1 ? t("once") : EACH[frequency]}`;
}

export function QuoteView({ quote }: { quote: Quote }) {
  const unit = money(quote.currency);
  return (
    <>
      <p className="due">{dueInWords(quote)}</p>
      {quote.referrals.length > 0 && (
        <Notice tone="warn">
          <strong>{t("An underwriter must see this policy first.")}</strong>
          <ul>
            {quote.referrals.map((reason) => (
              <li key={reason}>{reason}</li>
            ))}
          </ul>
        </Notice>
      )}
      <Warnings {...quote} referrals={[]} />
      <Figures
        figures={[
          { label: t("Sum assured"), value: quote.sumAssured, unit, full: true },
          { label: t("Yearly premium"), value: quote.premium, unit, full: true },
          { label: t("Yearly top-up"), value: quote.topUp, unit, full: true },
        ]}
      />
      <Facts
        facts={{
          [t("Age at issue")]: quote.age,
          [t("Second life's age")]: quote.secondLifeAge,
          [t("Payor's age")]: quote.payorAge,
          [t("Term")]: t("{count, plural, one {# year} other {# years}}", { count: quote.term }),
          [t("Premiums for")]: t("{count, plural, one {# year} other {# years}}", { count: quote.premiumTerm }),
          [t("Riders")]: quote.riders.join(", "),
          [t("Version")]: quote.version,
          [t("Quoted on")]: day(quote.date),
          [t("Valid until")]: quote.validUntil && day(quote.validUntil),
        }}
      />
    </>
  );
}
