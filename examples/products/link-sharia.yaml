code: LINK-SHARIA
name: Sharia unit link
description: >-
  The operator takes ujrah from the contributions and the units. Most of each charge for cover goes to the tabarru' fund,
  which pays the claims and shares its surplus each year. It passes the SEOJK and sharia packs. All rates are invented.
kind: unit-linked
currency: IDR
step: monthly
term: { years: 20, offered: [10, 15] }
sharia:
  akad: Wakalah bil ujrah
  surplus: { fund: 0.3, participants: 0.5, operator: 0.2 }
packs: [seojk-5-2022, pojk-sharia]
funds:
  - { name: Sukuk, share: 0.5, negativeReturn: -0.01, positiveReturn: 0.05 }
  - { name: Sharia equity, share: 0.5, negativeReturn: -0.01, positiveReturn: 0.08 }
attributes:
  - { name: illnessSum, type: number, byDefault: 100000000 }
eligibility:
  - { name: Entry age, unless: { age: { min: 18, max: 55 } }, outcome: decline, reason: Entry is from age 18 to 55. }
  - name: Least cover
    if: sumAssured < MAX(100000000, 5 * premium)
    outcome: decline
    reason: Cover must be at least 100,000,000, and at least five yearly contributions.
  - name: Least contribution
    if: premium < MAX(6000000, 3% * sumAssured)
    outcome: decline
    reason: The yearly contribution must be at least 6,000,000, and at least 3% of the cover.
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
lookups:
  - name: illnessRate
    keys: [attainedAge]
    rows: [[0-29, 1.4], [30-39, 2.8], [40-49, 5.8], [50-59, 12], [60+, 24]]
allocation:
  - { name: Years 1 to 3, premium: regular, years: 1-3, rate: 0.60 }
  - { name: Years 4 to 6, premium: regular, years: 4-6, rate: 0.80 }
  - { name: Years 7 to 10, premium: regular, years: 7-10, rate: 0.95 }
  - { name: Later years, premium: regular, years: 11+, rate: 1 }
  - { name: Top-ups, premium: topUp, rate: 0.95 }
charges:
  - { name: Ujrah for managing the funds, ofFund: 0.0175 }
  - { name: Ujrah for administration, perMonth: 30000 }
  - { name: Cover on death, costOfInsurance: 1.4, toTabarru: 0.7 }
riders:
  - name: Critical illness
    when: { illnessSum: { above: 0 } }
    ages: 0-69
    fromAge: 18
    rates:
      [0.00045, 0.000484, 0.00052, 0.000559, 0.000601, 0.000646, 0.000694, 0.000747, 0.000803, 0.000863, 0.000927,
       0.000997, 0.00107, 0.00115, 0.00124, 0.00133, 0.00143, 0.00154, 0.00165, 0.00178, 0.00191, 0.00205, 0.00221,
       0.00237, 0.00255, 0.00274, 0.00295, 0.00317, 0.00341, 0.00366, 0.00394, 0.00424, 0.00455, 0.00489, 0.00526,
       0.00566, 0.00608, 0.00654, 0.00703, 0.00755, 0.00812, 0.00873, 0.00938, 0.0101, 0.0108, 0.0117, 0.0125, 0.0135,
       0.0145, 0.0156, 0.0167, 0.018]
    formula: illnessSum
    onClaim: end-rider
    charge: illnessRate(attainedAge) * illnessSum / 1000
    toTabarru: 0.75
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, fund: 1 } }
expenses:
  - { name: Issue, category: acquisition, timing: issue, perPolicy: 2500000 }
  - { name: First commission, category: commission, years: 1, ofPremium: 0.45 }
  - { name: Renewal commission, category: commission, years: 2-3, ofPremium: 0.30 }
  - { name: Service commission, category: commission, years: 4-10, ofPremium: 0.05 }
  - { name: Top-up commission, category: commission, ofTopUp: 0.03 }
  - { name: Maintenance, category: maintenance, perPolicy: 720000 }
bases:
  reserving: { interest: 0.05, fundReturn: 0.04, expenseInflation: 0.04 }
  profit:
    interest: 0.055
    riskDiscount: 0.10
    mortalityFactor: 0.9
    expenseInflation: 0.03
    fundReturns:
      Sukuk: { model: lognormal, mu: 0.052, sigma: 0.04 }
      Sharia equity: { model: lognormal, mu: 0.065, sigma: 0.2 }
    correlations: [{ between: [Sukuk, Sharia equity], value: 0.3 }]
    lapses:
      - { name: Early lapses, years: 1-2, rate: 0.15 }
      - { name: Later lapses, years: 3+, rate: 0.06 }
sales:
  policies: 1000
  mix: [{ weight: 1, policy: { age: 35, sex: female, sumAssured: 250000000, premium: 12000000, frequency: 12 } }]
