code: LINK-FAMILY
name: Family unit link with three riders
description: >-
  A regular-premium plan with accident, critical illness and waiver riders that are charged to the fund, a surrender charge
  on the basic account, and a bonus for making no withdrawal. It passes the SEOJK pack. All rates are invented.
kind: unit-linked
currency: IDR
step: monthly
term: { years: 20, offered: [10, 15] }
packs: [seojk-5-2022]
funds:
  - { name: Bond, share: 0.4, negativeReturn: -0.01, positiveReturn: 0.05 }
  - { name: Equity, share: 0.6, negativeReturn: -0.01, positiveReturn: 0.08 }
attributes:
  - { name: occupationClass, type: text, values: [office, field, manual], byDefault: office }
  - { name: accidentCover, type: flag, byDefault: true }
  - { name: illnessSum, type: number, byDefault: 100000000 }
  - { name: waiver, type: flag, byDefault: true }
eligibility:
  - { name: Entry age, unless: { age: { min: 18, max: 55 } }, outcome: decline, reason: Entry is from age 18 to 55. }
  - name: Least cover
    if: sumAssured < MAX(100000000, 5 * premium)
    outcome: decline
    reason: Cover must be at least 100,000,000, and at least five yearly premiums.
  - name: Least premium
    if: premium < MAX(6000000, 3% * sumAssured)
    outcome: decline
    reason: The yearly premium must be at least 6,000,000, and at least 3% of the cover.
  - name: Large cover
    when: { sumAssured: { above: 2000000000 } }
    outcome: refer
    reason: Cover above 2,000,000,000 needs a medical examination.
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
  - { name: Smoker loading, when: { smoker: true }, multiplier: 1.5 }
lookups:
  - { name: accidentRate, keys: [occupationClass], rows: [[office, 0.8], [field, 1.2], [manual, 1.8]] }
  - name: illnessRate
    keys: [attainedAge]
    rows: [[0-29, 1.2], [30-39, 2.4], [40-49, 5], [50-59, 10], [60+, 20]]
  - { name: waiverRate, keys: [attainedAge], rows: [[0-39, 0.01], [40-49, 0.016], [50+, 0.024]] }
  - { name: surrenderCharge, keys: [year], rows: [[1, 0.5], [2, 0.35], [3, 0.2], [4, 0.1], [5, 0.05], [6+, 0]] }
allocation:
  - { name: Years 1 to 3, premium: regular, years: 1-3, rate: 0.60 }
  - { name: Years 4 to 6, premium: regular, years: 4-6, rate: 0.85 }
  - { name: Years 7 to 10, premium: regular, years: 7-10, rate: 0.95 }
  - { name: Later years, premium: regular, years: 11+, rate: 1 }
  - { name: Top-ups, premium: topUp, rate: 0.95 }
charges:
  - { name: Bond fee, fund: Bond, ofFund: 0.0125 }
  - { name: Equity fee, fund: Equity, ofFund: 0.02 }
  - { name: Administration, perMonth: 30000 }
  - { name: Cost of insurance, costOfInsurance: 1.15 }
riders:
  - name: Accident
    when: { accidentCover: true, occupationClass: office }
    rate: 0.0004
    pays: { sumAssured: 1 }
    charge: accidentRate(occupationClass) * sumAssured / 1000
  - name: Accident
    when: { accidentCover: true, occupationClass: [field, manual] }
    rate: 0.0009
    pays: { sumAssured: 1 }
    charge: accidentRate(occupationClass) * sumAssured / 1000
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
  - name: Waiver on disability
    when: { waiver: true }
    ages: 0-64
    fromAge: 18
    rates:
      [0.0002, 0.000213, 0.000227, 0.000242, 0.000257, 0.000274, 0.000292, 0.000311, 0.000331, 0.000353, 0.000375,
       0.0004, 0.000426, 0.000453, 0.000483, 0.000514, 0.000548, 0.000583, 0.000621, 0.000662, 0.000705, 0.000751,
       0.000799, 0.000851, 0.000907, 0.000966, 0.00103, 0.0011, 0.00117, 0.00124, 0.00132, 0.00141, 0.0015, 0.0016,
       0.0017, 0.00181, 0.00193, 0.00206, 0.00219, 0.00233, 0.00248, 0.00264, 0.00282, 0.003, 0.00319, 0.0034, 0.00362]
    onClaim: waive-premiums
    charge: waiverRate(attainedAge) * (premium + topUp)
loyaltyBonuses:
  - { name: No withdrawals, years: 6-11, formula: "IF(withdrawn = 0, 5% * premium, 0)" }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, fund: 1 } }
  - { name: Surrender, event: surrender, formula: fund - surrenderCharge(year) * basicFund }
expenses:
  - { name: Issue, category: acquisition, timing: issue, perPolicy: 2500000 }
  - { name: First commission, category: commission, years: 1, ofPremium: 0.50 }
  - { name: Renewal commission, category: commission, years: 2-3, ofPremium: 0.30 }
  - { name: Service commission, category: commission, years: 4-10, ofPremium: 0.05 }
  - { name: Top-up commission, category: commission, ofTopUp: 0.03 }
  - { name: Maintenance, category: maintenance, perPolicy: 720000 }
bases:
  reserving: { interest: 0.05, fundReturn: 0.04, expenseInflation: 0.04, incidenceFactor: 1.1 }
  profit:
    interest: 0.06
    riskDiscount: 0.10
    mortalityFactor: 0.9
    expenseInflation: 0.03
    fundReturns:
      Bond: { model: lognormal, mu: 0.055, sigma: 0.05 }
      Equity: { model: lognormal, mu: 0.07, sigma: 0.2 }
    correlations: [{ between: [Bond, Equity], value: 0.3 }]
    lapses:
      - { name: Early lapses, years: 1-2, rate: 0.15 }
      - { name: Later lapses, years: 3+, rate: 0.06 }
sales:
  policies: 2000
  mix: [{ weight: 1, policy: { age: 35, sex: female, sumAssured: 250000000, premium: 12000000, frequency: 12 } }]
