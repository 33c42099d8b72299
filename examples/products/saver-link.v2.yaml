code: SAVER-LINK
name: Saver Link
description: >-
  The second version invests more of the early premiums, and pays for that with less commission and higher charges.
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
  - { name: Years 1 to 3, premium: regular, years: 1-3, rate: 0.60 }
  - { name: Years 4 to 6, premium: regular, years: 4-6, rate: 0.80 }
  - { name: Years 7 to 10, premium: regular, years: 7-10, rate: 0.95 }
  - { name: Later years, premium: regular, years: 11+, rate: 1 }
  - { name: Top-ups, premium: topUp, rate: 0.95 }
charges:
  - { name: Fund management, ofFund: 0.0225 }
  - { name: Administration, years: 2+, perPolicy: 360000 }
  - { name: Cost of insurance, years: 2+, costOfInsurance: 1.3 }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, fund: 1 } }
  - { name: Early surrender, event: surrender, years: 1-3, pays: { fund: 0.8 } }
expenses:
  - { name: Issue, timing: issue, perPolicy: 1500000 }
  - { name: First-year commission, years: 1, ofPremium: 0.30 }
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
