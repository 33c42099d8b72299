# A unit link's profit across 10,000 markets.
type: profit-test
policy: { age: 35, sex: female, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
simulation: { scenarios: 10000, seed: 1 }
definition:
  code: SIMPLE-LINK
  name: Simple unit link
  kind: unit-linked
  currency: IDR
  term: { toAge: 80 }
  premiumTerm: { years: 15 }
  mortality:
    - { when: { sex: male }, table: TMI-2019-M }
    - { when: { sex: female }, table: TMI-2019-F }
  allocation:
    - { premium: regular, years: 1-3, rate: 0.60 }
    - { premium: regular, years: 4+, rate: 0.95 }
    - { premium: topUp, rate: 0.95 }
  charges:
    - { name: Fund management, ofFund: 0.02 }
    - { name: Administration, when: { premium: { below: 12000000 } }, perPolicy: 330000 }
    - { name: Cost of insurance, costOfInsurance: 1.2 }
  benefits:
    - { event: death, pays: { sumAssured: 1, fund: 1 } }
  expenses:
    - { name: Issue, timing: issue, perPolicy: 500000 }
    - { name: Commission, years: 1-2, ofPremium: 0.30 }
  bases:
    profit:
      interest: 0.065
      riskDiscount: 0.10
      fundReturn: { model: lognormal, mu: 0.0348, sigma: 0.1688 }
      lapses: [{ years: 1, rate: 0.15 }, { years: 2+, rate: 0.05 }]
