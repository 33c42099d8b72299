code: SAMPLE-ENDOWMENT
name: Twenty-year endowment
kind: traditional
currency: IDR
term: { years: 20 }
mortality:
  - { when: { sex: male }, table: TMI-2019-M }
  - { when: { sex: female }, table: TMI-2019-F }
benefits:
  - { event: death, pays: { sumAssured: 1 } }
  - { event: maturity, pays: { sumAssured: 1 } }
expenses:
  - { name: Commission, years: 1, ofPremium: 0.3 }
bases:
  pricing: { interest: 0.05 }
