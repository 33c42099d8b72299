# The product that docs/guides/design-a-unit-link.md builds, and that later guides change.
code: LINK-20
name: Twenty-year unit link
description: A plain unit link with one fund and no riders. All amounts are invented.
kind: unit-linked
currency: IDR
term: { years: 20 }
eligibility:
  - { unless: { age: { min: 18, max: 55 } }, outcome: decline, reason: Entry is from age 18 to 55. }
mortality:
  - { when: { sex: male }, table: TMI-2019-M }
  - { when: { sex: female }, table: TMI-2019-F }
allocation:
  - { premium: regular, years: 1, rate: 0.4 }
  - { premium: regular, years: 2+, rate: 0.95 }
charges:
  - { ofFund: 0.015 }
  - { costOfInsurance: 1.4 }
benefits:
  - { event: death, pays: { sumAssured: 1, fund: 1 } }
expenses:
  - { years: 1, ofPremium: 0.6 }
  - { perPolicy: 700000 }
bases:
  profit:
    interest: 0.06
    riskDiscount: 0.1
    fundReturn: { model: lognormal, mu: 0.06, sigma: 0.15 }
    lapses: [{ rate: 0.08 }]
