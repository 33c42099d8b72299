code: EDUCATION
name: Education endowment
description: >-
  Pays school and university fees in stages, with an assumed bonus and two riders. The life insured is the parent.
  All amounts, the critical illness rates included, are illustrative.
kind: traditional
currency: IDR
term: { years: 18 }
premiumTerm: { years: 10, offered: [1, 5] }
attributes:
  - { name: channel, type: text, values: [agency, bank], byDefault: agency }
  - { name: criticalIllness, type: flag, byDefault: false }
eligibility:
  - { name: Entry age, unless: { age: { min: 20, max: 50 } }, outcome: decline, reason: Entry is from age 20 to 50. }
  - name: Large cover
    when: { sumAssured: { above: 2000000000 } }
    outcome: refer
    reason: Cover above 2,000,000,000 needs a medical examination.
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
  - { name: Smoker loading, when: { smoker: true }, multiplier: 1.5 }
bonuses:
  - { name: Reversionary bonus, rate: 0.01, compound: true }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, bonus: 1 } }
  - { name: Primary school, event: survival, years: 6, pays: { sumAssured: 0.10 } }
  - { name: Secondary school, event: survival, years: 12, pays: { sumAssured: 0.15 } }
  - { name: High school, event: survival, years: 15, pays: { sumAssured: 0.25 } }
  - { name: University, event: maturity, pays: { sumAssured: 0.50, bonus: 1 } }
  - { name: Surrender value, event: surrender, years: 2+, pays: { reserve: 0.9 }, less: { amount: 250000 } }
  - { name: Paid-up value, event: paid-up, years: 2+, pays: { reserve: 0.95 } }
riders:
  - { name: Accidental death, rate: 0.0004, pays: { sumAssured: 1 } }
  - name: Critical illness
    when: { criticalIllness: true }
    table: TMI-2019-M
    multiplier: 1.5
    pays: { sumAssured: 0.5 }
    onClaim: end-rider
expenses:
  - { name: Underwriting, timing: issue, perPolicy: 400000, ofSumAssured: 0.002 }
  - { name: Agency commission, when: { channel: agency, premiumTerm: { above: 1 } }, years: 1, ofPremium: 0.30 }
  - { name: Bank commission, when: { channel: bank, premiumTerm: { above: 1 } }, years: 1, ofPremium: 0.20 }
  - { name: Collection, ofPremium: 0.03 }
  - { name: Maintenance, perPolicy: 120000 }
premiumAdjustments:
  - { name: Policy fee, perPolicy: 60000 }
  - { name: Size discount, when: { sumAssured: { min: 500000000 } }, ofSumAssured: -0.0002 }
  - { name: Half-yearly loading, when: { frequency: 2 }, ofPremium: 0.01 }
  - { name: Quarterly or monthly loading, when: { frequency: [4, 12] }, ofPremium: 0.02 }
rounding:
  - { name: Whole thousands, of: instalment, to: 1000, direction: up }
bases:
  pricing: { interest: 0.05, expenseInflation: 0.03 }
  reserving: { interest: 0.05, method: zillmer, zillmer: 0.025 }
  profit:
    interest: { model: vasicek, r0: 0.06, speed: 0.3, mean: 0.062, volatility: 0.012 }
    riskDiscount: 0.10
    mortalityFactor: 0.85
    expenseInflation: 0.03
    capital: { ofReserve: 0.04, ofSumAtRisk: 0.001 }
    tax: 0.22
    lapses:
      - { name: First-year lapses, years: 1, rate: 0.10 }
      - { name: Later lapses, years: 2+, rate: 0.03 }
