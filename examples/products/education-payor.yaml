code: EDUCATION-PAYOR
name: Education endowment with a payor waiver
description: >-
  Insures a child, and pays school and university fees in stages. If the parent who pays dies or is disabled, the premiums
  are waived and the benefits go on. Cash values are guaranteed, on a basis of their own. All rates are invented.
kind: traditional
currency: IDR
term: { toAge: 22 }
premiumTerm: { years: 10, offered: [5] }
eligibility:
  - { name: Child's age, unless: { age: { max: 8 } }, outcome: decline, reason: The child must be 8 or younger. }
  - name: Payor's age
    life: payor
    unless: { age: { min: 20, max: 55 } }
    outcome: decline
    reason: The payor must be from 20 to 55.
  - { name: Least cover, when: { sumAssured: { below: 50000000 } }, outcome: decline, reason: Cover starts at 50 million. }
mortality:
  - { name: Boys, when: { sex: male }, table: TMI-2019-M }
  - { name: Girls, when: { sex: female }, table: TMI-2019-F }
lookups:
  - { name: lien, keys: [attainedAge], rows: [[0-1, 0.2], [2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
benefits:
  - { name: Death of the child, event: death, formula: lien(attainedAge) * sumAssured }
  - { name: High school, event: survival, ages: 14, pays: { sumAssured: 0.15 } }
  - { name: Entering university, event: survival, ages: 17, pays: { sumAssured: 0.35 } }
  - { name: Years at university, event: survival, ages: 18-20, pays: { sumAssured: 0.10 } }
  - { name: Graduation, event: maturity, pays: { sumAssured: 0.20 } }
  - { name: Guaranteed cash value, event: surrender, years: 2+, pays: { reserve: 0.95 } }
riders:
  - { name: Payor's death, life: payor, when: { sex: male }, years: 1-9, table: TMI-2019-M, onClaim: waive-premiums }
  - { name: Payor's death, life: payor, when: { sex: female }, years: 1-9, table: TMI-2019-F, onClaim: waive-premiums }
  - name: Payor's disability
    life: payor
    years: 1-9
    fromAge: 18
    rates:
      [0.0002, 0.000213, 0.000227, 0.000242, 0.000257, 0.000274, 0.000292, 0.000311, 0.000331, 0.000353, 0.000375,
       0.0004, 0.000426, 0.000453, 0.000483, 0.000514, 0.000548, 0.000583, 0.000621, 0.000662, 0.000705, 0.000751,
       0.000799, 0.000851, 0.000907, 0.000966, 0.00103, 0.0011, 0.00117, 0.00124, 0.00132, 0.00141, 0.0015, 0.0016,
       0.0017, 0.00181, 0.00193, 0.00206, 0.00219, 0.00233, 0.00248, 0.00264, 0.00282, 0.003, 0.00319, 0.0034, 0.00362]
    onClaim: waive-premiums
expenses:
  - { name: Underwriting, category: acquisition, timing: issue, perPolicy: 400000 }
  - { name: First commission, category: commission, years: 1, ofPremium: 0.25 }
  - { name: Renewal commission, category: commission, years: 2-5, ofPremium: 0.05 }
  - { name: Maintenance, category: maintenance, perPolicy: 120000 }
rounding:
  - { name: Whole thousands, of: instalment, to: 1000, direction: up }
bases:
  pricing: { interest: 0.0525, expenseInflation: 0.03 }
  guaranteed: { interest: 0.0575, method: zillmer, zillmer: 0.02 }
  reserving: { interest: 0.045, expenseInflation: 0.03 }
  profit:
    interest: 0.0625
    riskDiscount: 0.10
    mortalityFactor: 0.85
    expenseInflation: 0.03
    lapses:
      - { name: First-year lapses, years: 1, rate: 0.10 }
      - { name: Later lapses, years: 2+, rate: 0.03 }
sales:
  policies: 1500
  mix: [{ weight: 1, policy: { age: 3, sex: female, sumAssured: 200000000, payor: { age: 35, sex: male } } }]
