code: SAVER-LINK
name: Saver Link
description: >-
  A unit link for any entry age from 18 to 60, with a cost-of-insurance charge and the allocation of Yunita et al. Its
  other amounts are illustrative. Nothing is allocated in year 1, so the policy charges start in year 2.
kind: unit-linked
currency: IDR
packs: [seojk-5-2022]
term: { toAge: 75 }
premiumTerm: { years: 20 }
eligibility:
  - { name: Entry age, unless: { age: { min: 18, max: 60 } }, outcome: decline, reason: Entry is from age 18 to 60. }
  - name: Least cover
    when: { sumAssured: { below: 100000000 } }
    outcome: decline
    reason: The sum assured is at least 100,000,000.
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
  - { name: Smoker loading, when: { smoker: true }, multiplier: 1.5 }
allocation:
  - { name: First year, premium: regular, years: 1, rate: 0 }
  - { name: Second year, premium: regular, years: 2, rate: 0.40 }
  - { name: Years 3 to 5, premium: regular, years: 3-5, rate: 0.85 }
  - { name: Later years, premium: regular, years: 6+, rate: 1 }
  - { name: Top-ups, premium: topUp, rate: 0.95 }
charges:
  - { name: Fund management, ofFund: 0.02 }
  - { name: Administration, years: 2+, perPolicy: 330000 }
  - { name: Cost of insurance, years: 2+, costOfInsurance: 1.2 }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, fund: 1 } }
  - { name: Early surrender, event: surrender, years: 1-3, pays: { fund: 0.8 } }
expenses:
  - { name: Issue, timing: issue, perPolicy: 1500000 }
  - { name: First-year commission, years: 1, ofPremium: 0.60 }
  - { name: Renewal commission, years: 2-5, ofPremium: 0.10 }
  - { name: Maintenance, perPolicy: 300000 }
  - { name: Claim handling, timing: claim, perPolicy: 1000000 }
bases:
  reserving: { interest: 0.05, fundReturn: 0.04, expenseInflation: 0.04 }
  profit:
    interest: 0.065
    riskDiscount: 0.10
    expenseInflation: 0.03
    fundReturn: { model: lognormal, mu: 0.06, sigma: 0.1688 }
    lapses:
      - { name: First-year lapses, years: 1, rate: 0.15 }
      - { name: Later lapses, years: 2+, rate: 0.05 }
