# The product that docs/guides/design-an-endowment.md builds.
code: ENDOWMENT-15
name: Fifteen-year endowment
description: Pays the sum assured on death or at maturity, and has cash values. All amounts are invented.
kind: traditional
currency: IDR
term: { years: 15 }
eligibility:
  - { unless: { age: { min: 18, max: 55 } }, outcome: decline, reason: Entry is from age 18 to 55. }
mortality:
  - { when: { sex: male }, table: TMI-2019-M }
  - { when: { sex: female }, table: TMI-2019-F }
benefits:
  - { event: death, pays: { sumAssured: 1 } }
  - { event: maturity, pays: { sumAssured: 1 } }
  - { event: surrender, years: 2+, pays: { reserve: 0.9 } }
expenses:
  - { years: 1, ofPremium: 0.3 }
  - { perPolicy: 200000 }
bases:
  pricing: { interest: 0.05 }
  guaranteed: { interest: 0.06, method: net }
  profit: { interest: 0.065, riskDiscount: 0.1, lapses: [{ rate: 0.05 }] }
