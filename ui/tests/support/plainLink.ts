/** A unit link simple enough to value in a few lines, from the textbook and not through the engine. */
export const PLAIN_LINK = `
code: PLAIN-LINK
name: Plain <b>Link</b>
kind: unit-linked
currency: IDR
term: { years: 5 }
eligibility:
  - { unless: { age: { min: 30, max: 40 } }, outcome: decline, reason: Entry is from 30 to 40. }
mortality:
  - { fromAge: 30, rates: [${Array(20).fill(0.01)}] }
allocation:
  - { name: All years, premium: regular, rate: 0.95 }
  - { name: Top-ups, premium: topUp, rate: 1 }
charges:
  - { name: "<img src=x onerror=alert(1)>", ofFund: 0.01 }
expenses:
  - { name: Issue, timing: issue, perPolicy: 2000000 }
bases:
  profit:
    interest: 0.06
    riskDiscount: 0.10
    fundReturn: { model: lognormal, mu: 0.05, sigma: 0.2 }
    lapses: [{ rate: 0.05 }]
`;

export interface Plan {
  /** For each of the five years. */
  allocation: number[];
  fee: number;
}

/** That of the app's sample policy. */
const PREMIUM = 9_000_000;
export const GROWTH = Math.exp(0.05 + 0.2 ** 2 / 2);

/** Every exit pays just the fund, so the insurer keeps what is not allocated, with interest, and the fee. */
export function npvOf({ allocation, fee }: Plan, premium = PREMIUM): number {
  let [npv, fund, inForce] = [-2_000_000, 0, 1];
  allocation.forEach((rate, index) => {
    const grown = (fund + rate * premium) * GROWTH;
    npv += (inForce * ((1 - rate) * premium * 1.06 + fee * grown)) / 1.1 ** (index + 1);
    fund = grown * (1 - fee);
    inForce *= 0.99 * 0.95;
  });
  return npv;
}

/** As a table writes it. */
export function digits(amount: number, locale = "en-GB"): string {
  return Math.round(amount).toLocaleString(locale).replace("-", "−");
}

/** As a headline writes an amount of some millions. */
export function millions(amount: number): string {
  return `Rp ${Number((Math.abs(amount) / 1e6).toPrecision(3))} million`;
}
