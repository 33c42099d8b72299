# Options that the acceptance cases leave out. Each request's workbook is compared with the engine.

- name: Several funds, charges at both edges, bonuses, withdrawals and dynamic lapses
  request:
    type: profit-test
    policy: &saver
      age: 40
      sumAssured: 50000
      premium: 5000
      topUp: 500
      topUps: [{ years: 3, amount: 2000 }]
      withdrawals: [{ years: 6-7, amount: 1500 }]
      premiumHolidays: [4]
    definition: &link
      kind: unit-linked
      term: { years: 12 }
      premiumTerm: { years: 8 }
      funds: [{ name: Shares, share: 0.7 }, { name: Bonds, share: 0.3 }]
      mortality: [{ table: TMI-2019-M }, { flatExtra: 0.001, years: 1-3 }, { improvement: { rate: 0.01 } }]
      allocation: [{ premium: regular, rate: 0.9, bidOfferSpread: 0.05 }, { premium: topUp, rate: 0.97 }]
      charges:
        - { ofFund: 0.02, fund: Shares }
        - { ofFund: 0.005, fund: Bonds, timing: start }
        - { perMonth: 5, costOfInsurance: 1.1, table: TMI-2011-M, timing: start }
        - { years: 1-2, perPolicy: 90, ofFund: 0.01, timing: start, deferTo: 3, deferralInterest: 0.05 }
      loyaltyBonuses: [{ years: 5+, perPolicy: 10, ofPremium: 0.01, ofFund: 0.002 }]
      benefits:
        - { event: death, pays: { fund: 1.05 }, atLeast: { sumAssured: 1 } }
        - { event: surrender, pays: { fund: 1 }, less: { premium: 0.5 } }
        - { event: survival, years: 10, pays: { fund: 0.01 } }
        - { event: maturity, pays: { fund: 1 }, atLeast: { premiumsPaid: 1 }, refundInterest: 0.04 }
      expenses: [{ timing: issue, perPolicy: 300, ofTopUp: 0.02 }, { timing: claim, ofSumAssured: 0.001, ofPremium: 0.01 }]
      bases:
        reserving: { interest: 0.03, fundReturn: 0.01, mortalityFactor: 1.2 }
        profit:
          interest: { model: path, rates: [0.03, 0.04, 0.05] }
          riskDiscount: 0.1
          reserves: reserving
          fundReturns: { Shares: { model: path, returns: [0.1, -0.2, 0.08] }, Bonds: 0.04 }
          lapses: [{ rate: 0.05, dynamic: { sensitivity: 2, min: 0.02, max: 0.09 } }]
- { name: The same plan's reserves, request: { type: reserve, policy: *saver, definition: *link } }

- name: A unit link priced to a margin
  request:
    type: pricing
    targetMargin: 0.05
    policy: { age: 40, sumAssured: 50000 }
    definition:
      kind: unit-linked
      term: { years: 15 }
      mortality: [{ table: TMI-2019-M }]
      allocation: [{ premium: regular, rate: 0.9 }]
      charges: [{ perPolicy: 20, costOfInsurance: 1 }]
      benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
      expenses: [{ timing: issue, perPolicy: 800 }]
      bases: { profit: { interest: 0.05, riskDiscount: 0.1, fundReturn: 0.06, reserves: zeroised } }

- name: A last survivor, with a loan, changing cover and a rider that ends the policy
  request:
    type: profit-test
    policy: &couple { age: 50, secondLife: { age: 45 }, sumAssured: 1000000, frequency: 4 }
    definition: &joint
      kind: traditional
      term: { years: 15 }
      lives: last-survivor
      claims: immediate
      mortality: [{ table: TMI-2019-M }]
      bonuses: [{ rate: 0.02, vests: start }]
      benefits:
        - { event: death, pays: { loanBalance: 1, bonus: 1 }, loanInterest: 0.1, loanYears: 12 }
        - { event: death, years: 3+, pays: { amount: 10000 }, growth: 0.03 }
        - { event: survival, years: 5+, pays: { sumAssured: 0.01 }, increase: -0.2 }
        - { event: maturity, pays: { premiumsPaid: 0.5 }, atLeast: { amount: 90000 }, refundInterest: 0.02 }
        - { event: surrender, pays: { reserve: 0.9 } }
      riders: [{ name: Illness, rate: 0.002, pays: { amount: 200000 }, onClaim: end-policy }]
      expenses: [{ ofPremium: 0.05, perPolicy: 100 }]
      rounding: [{ of: rate, to: 0.01, direction: up }, { of: premium, to: 10, direction: down }]
      bases:
        pricing: { interest: 0.05, lapses: [{ rate: 0.03 }] }
        profit: { interest: 0.06, riskDiscount: 0.1, mortalityFactor: 0.9, lapses: [{ rate: 0.05 }] }
- { name: The same plan's premium, request: { type: pricing, policy: *couple, definition: *joint } }

- name: A tariff on a first death, with listed reserves
  request:
    type: profit-test
    policy: { age: 50, secondLife: { age: 45 }, sumAssured: 1000000 }
    definition:
      kind: traditional
      term: { years: 5 }
      lives: first-death
      claims: start-of-step
      mortality: [{ table: TMI-2019-M }]
      benefits: [{ event: death, pays: { sumAssured: 1 } }]
      premiumRates: [{ per: 1000, rate: 14 }]
      bases: { profit: { interest: 0.06, riskDiscount: 0.1, reserves: [100, 900, 1200] } }
