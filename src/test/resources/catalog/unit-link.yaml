code: CODE
name: Test link
kind: unit-linked
currency: IDR
term: { years: 10 }
mortality:
  - { name: Everyone, table: TABLE }
  - { name: Smoker loading, when: { smoker: true }, multiplier: 1.5 }
allocation:
  - { premium: regular, years: 1-3, rate: 0.6 }
  - { premium: regular, years: 4+, rate: 0.95 }
charges:
  - { name: Fund management, ofFund: 0.02 }
benefits:
  - { event: death, pays: { sumAssured: 1, fund: 1 } }
bases:
  profit:
    interest: 0.065
    riskDiscount: 0.1
    fundReturn: { model: lognormal, mu: 0.05, sigma: 0.15 }
    lapses: [{ rate: 0.05 }]
