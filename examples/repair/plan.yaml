code: HEMAT-LINK
name: Hemat Link
description: A unit link whose charges do not pay for its commission. All amounts are illustrative.
kind: unit-linked
currency: IDR
term: { toAge: 75 }
premiumTerm: { years: 20 }
eligibility:
  - { name: Entry age, unless: { age: { min: 18, max: 55 } }, outcome: decline, reason: Entry is from age 18 to 55. }
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
allocation:
  - { premium: regular, years: 1, rate: 0.90 }
  - { premium: regular, years: 2+, rate: 1 }
  - { premium: topUp, rate: 0.95 }
charges:
  - { name: Fund management, ofFund: 0.01 }
  - { name: Administration, perPolicy: 330000 }
  - { name: Cost of insurance, costOfInsurance: 1.2 }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, fund: 1 } }
expenses:
  - { name: Issue, timing: issue, perPolicy: 1500000 }
  - { name: First-year commission, years: 1, ofPremium: 0.50 }
  - { name: Renewal commission, years: 2-5, ofPremium: 0.10 }
  - { name: Maintenance, perPolicy: 300000 }
bases:
  reserving: { interest: 0.05, fundReturn: 0.04, expenseInflation: 0.04 }
  profit:
    interest: 0.065
    riskDiscount: 0.10
    expenseInflation: 0.03
    fundReturn: { model: lognormal, mu: 0.06, sigma: 0.1688 }
    lapses:
      - { years: 1, rate: 0.15 }
      - { years: 2+, rate: 0.05 }
