code: WHOLE-LIFE
name: Whole life with itemised expenses
description: >-
  The whole life of Dyatma, Purnaba and Sumarno at a level 6%. The expenses are the paper's, its tiny amounts for each
  policy included. The profit basis is illustrative.
kind: traditional
currency: IDR
term: whole-life
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2011-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2011-F }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1 } }
expenses:
  - { name: First-year commission, years: 1, ofPremium: 0.10 }
  - { name: Renewal commission, years: 2+, ofPremium: 0.02 }
  - { name: First-year general expenses, years: 1, ofPremium: 0.04, perPolicy: 3 }
  - { name: Renewal general expenses, years: 2+, perPolicy: 1 }
  - { name: Tax and fees, ofPremium: 0.02 }
  - { name: Maintenance, ofPremium: 0.02, perPolicy: 1 }
  - { name: Issue, years: 1, ofPremium: 0.02, perPolicy: 4 }
bases:
  pricing: { interest: 0.06 }
  profit:
    interest: { model: normal, mean: 0.065, sd: 0.01 }
    riskDiscount: 0.10
    mortalityFactor: 0.9
