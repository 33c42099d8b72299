# Unit-linked plans, and fits of return models.
# expect: a dotted path into the result, with [value, absolute tolerance]; a last step of # is a length.
# refused: text that the field or message of one problem must hold.
# The test gives each definition its code, name and currency.
# "An independent model" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: "Maturity guarantee, level return"
  source: "after the equity-linked example of Dickson, Hardy and Waters; recomputed"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { fromAge: 55, rates: [0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005] }
      benefits: &benefits1
        - { event: death, pays: { fund: 1.1 } }
        - { event: maturity, pays: { fund: 1 }, atLeast: { premiumsPaid: 1 } }
      allocation: &allocation2
        - { premium: regular, years: 1, rate: 0.95 }
        - { premium: regular, years: 2+, rate: 0.99 }
      charges:
        - { ofFund: 0.0075 }
      expenses: &expenses3
        - { timing: issue, perPolicy: 150, ofPremium: 0.1 }
        - { years: 2+, ofPremium: 0.005 }
      bases:
        profit:
          interest: 0.06
          riskDiscount: 0.15
          fundReturn: 0.09
          lapses:
            - { years: 1, rate: 0.1 }
            - { years: 2, rate: 0.05 }
    policy: { age: 55, sex: male, premium: 5000 }
  expect:
    npv: [531.98, 0.01]
    fund.10: [77812.45, 0.01]
    profitVector.0: [-650, 0.01]
    profitVector.1: [301.26, 0.01]
    profitVector.2: [103.52, 0.01]
    profitVector.3: [147.61, 0.01]
    profitVector.4: [195.31, 0.01]
    profitVector.5: [246.91, 0.01]
    profitVector.6: [302.73, 0.01]
    profitVector.7: [363.12, 0.01]
    profitVector.8: [428.46, 0.01]
    profitVector.9: [499.14, 0.01]
    profitVector.10: [575.6, 0.01]

- name: Maturity guarantee in the money
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { fromAge: 55, rates: [0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005] }
      benefits: *benefits1
      allocation: *allocation2
      charges:
        - { ofFund: 0.0075 }
      expenses: *expenses3
      bases:
        profit:
          interest: 0.06
          riskDiscount: 0.15
          fundReturn: { model: path, returns: [0.1, 0.05, -0.2, 0.08, 0.02, -0.1, 0.04, 0.03, -0.25, 0.01] }
          lapses:
            - { years: 1, rate: 0.1 }
            - { years: 2, rate: 0.05 }
    policy: { age: 55, sex: male, premium: 5000 }
  expect:
    npv: [-2464.52817779, 2e-05]
    profitVector.10: [-13135.572191, 0.0001]
    fund.10: [36512.8327763, 0.0004]

- name: "Maturity guarantee, lognormal"
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { fromAge: 55, rates: [0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005] }
      benefits: *benefits1
      allocation: *allocation2
      charges:
        - { ofFund: 0.0075 }
      expenses: *expenses3
      bases:
        profit:
          interest: 0.06
          riskDiscount: 0.15
          fundReturn: { model: lognormal, mu: 0.074928, sigma: 0.15 }
          lapses:
            - { years: 1, rate: 0.1 }
            - { years: 2, rate: 0.05 }
    policy: { age: 55, sex: male, premium: 5000 }
    simulation: { scenarios: 20000, seed: 1 }
  expect:
    distribution.mean: [401.0635, 18]
    distribution.sd: [578.8553, 37]
    distribution.lossProbability: [0.0840525, 0.009]
    distribution.p05: [-754.5013, 190]
    distribution.p50: [508.3821, 8.5]
    distribution.p95: [848.8702, 16]
    distribution.cte95: [-1759.629, 160]

- name: "Maturity guarantee, monthly RSLN-2"
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { fromAge: 55, rates: [0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005] }
      benefits: *benefits1
      allocation: *allocation2
      charges:
        - { ofFund: 0.0075 }
      expenses: *expenses3
      bases:
        profit:
          interest: 0.06
          riskDiscount: 0.15
          fundReturn:
            model: rsln2
            mu1: 0.0126
            sigma1: 0.035
            mu2: -0.0185
            sigma2: 0.0748
            p12: 0.0398
            p21: 0.3798
            periodsPerYear: 12
          lapses:
            - { years: 1, rate: 0.1 }
            - { years: 2, rate: 0.05 }
    policy: { age: 55, sex: male, premium: 5000 }
    simulation: { scenarios: 20000, seed: 1 }
  expect:
    distribution.mean: [651.9079, 14]
    distribution.sd: [377.8125, 49]
    distribution.lossProbability: [0.02155375, 0.0049]
    distribution.p05: [359.1196, 15]
    distribution.p50: [663.6593, 10]
    distribution.p95: [1072.928, 17]
    distribution.cte95: [-355.1095, 200]

- name: "Unit link to 99, yearly RSLN-2"
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { toAge: 99 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: &allocation4
        - { premium: regular, years: 1, rate: 0 }
        - { premium: regular, years: 2, rate: 0.4 }
        - { premium: regular, years: 3-5, rate: 0.85 }
        - { premium: regular, years: 6+, rate: 1 }
        - { premium: topUp, rate: 0.95 }
      charges: &charges5
        - { name: "Fund management, first year", ofFund: 0.02, years: 1, deferTo: 3, deferralInterest: 0.065 }
        - { name: "Insurance and administration at 25, first year", when: { age: 25 }, perPolicy: 1593289, years: 1, deferTo: 3, deferralInterest: 0.065 }
        - { name: "Insurance and administration at 35, first year", when: { age: 35 }, perPolicy: 1238121, years: 1, deferTo: 3, deferralInterest: 0.065 }
        - { name: "Insurance and administration at 45, first year", when: { age: 45 }, perPolicy: 1486080, years: 1, deferTo: 3, deferralInterest: 0.065 }
        - { name: "Insurance and administration at 55, first year", when: { age: 55 }, perPolicy: 1839174, years: 1, deferTo: 3, deferralInterest: 0.065 }
        - { name: Fund management, ofFund: 0.02, years: 2+ }
        - { name: Insurance and administration at 25, when: { age: 25 }, perPolicy: 1593289, years: 2+ }
        - { name: Insurance and administration at 35, when: { age: 35 }, perPolicy: 1238121, years: 2+ }
        - { name: Insurance and administration at 45, when: { age: 45 }, perPolicy: 1486080, years: 2+ }
        - { name: Insurance and administration at 55, when: { age: 55 }, perPolicy: 1839174, years: 2+ }
      expenses: &expenses6
        - { timing: issue, ofPremium: 1 }
        - { timing: end, years: 2, ofPremium: 0.6 }
        - { timing: end, years: 3-5, ofPremium: 0.15 }
      bases:
        profit:
          interest: 0.065
          riskDiscount: 0.065
          fundReturn: { model: rsln2, mu1: 0.09, sigma1: 0.12, mu2: -0.15, sigma2: 0.25, p12: 0.12, p21: 0.55 }
    policy: { age: 35, sex: male, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
    simulation: { scenarios: 20000, seed: 1 }
  expect:
    distribution.mean: [-1628575, 320000]
    distribution.sd: [10365490, 720000]
    distribution.lossProbability: [0.6787775, 0.018]
    distribution.p05: [-12451040, 180000]
    distribution.p50: [-3988671, 340000]
    distribution.p95: [17567060, 1600000]
    distribution.cte95: [-13557270, 180000]

- name: "The fund runs out: lapse"
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { toAge: 99 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      whenFundRunsOut: lapse
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.01 } }
    policy: { age: 35, sex: male, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [-11253617.7768, 0.1]
    margin: [-0.18964083187, 2e-09]
    fund.15: [57033361.251, 0.6]
    fund.64: [0, 0.004]
    profitVector.64: [0, 0.004]

- name: "The fund runs out: continue"
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { toAge: 99 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      whenFundRunsOut: continue
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.01 } }
    policy: { age: 35, sex: male, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [-13042605.7654, 0.1]
    margin: [-0.219788041157, 2e-09]
    fund.15: [57033361.251, 0.6]
    fund.64: [0, 0.004]
    profitVector.64: [-141943300, 1]

- name: "Cost of insurance, surrender charge, zeroised"
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { toAge: 80 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1 }, atLeast: { fund: 1 } }
        - { event: surrender, years: 1-5, pays: { fund: 0.7 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges:
        - { ofFund: 0.015 }
        - { perPolicy: 330000 }
        - { costOfInsurance: 0.9 }
      expenses:
        - { timing: issue, ofPremium: 0.8 }
        - { perPolicy: 300000 }
        - { timing: claim, perPolicy: 1000000 }
      bases:
        profit:
          interest: 0.065
          riskDiscount: 0.11
          fundReturn: 0.08
          mortalityFactor: 0.8
          expenseInflation: 0.08
          reserves: zeroised
          lapses:
            - { years: 1-2, rate: 0.2 }
            - { years: 3+, rate: 0.04 }
    policy: { age: 45, sex: male, sumAssured: 280000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [5641986.35695, 0.06]
    margin: [0.191703312732, 2e-09]
    fund.20: [110679412.751, 1]
    profitVector.1: [4546954.5242, 0.05]
    profitVector.10: [729799.175307, 0.01]
    profitVector.30: [0, 0.003]

- name: Unit and non-unit reserves
  source: computed by an independent model
  request:
    type: reserve
    definition:
      kind: unit-linked
      term: { toAge: 99 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      bases:
        profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 }
        reserving: { interest: 0.05, fundReturn: 0.05 }
    policy: { age: 35, sex: male, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
  expect:
    unitReserves.1: [1995000, 0.02]
    unitReserves.10: [44405249.3164, 0.4]
    unitReserves.40: [112465213.022, 1]
    nonUnitReserves.1: [20706232.4397, 0.2]
    nonUnitReserves.10: [45827286.3665, 0.5]
    nonUnitReserves.40: [211612271.351, 2]
    reserves.1: [22701232.4397, 0.2]
    reserves.10: [90232535.6829, 0.9]
    reserves.40: [324077484.373, 3]

- name: Lognormal fit
  source: "Yunita et al., table 3"
  request:
    type: calibration
    model: lognormal
    values: [0.1039, -0.0254, 0.2697, -0.194, 0.081]
    valuesAre: returns
    periodsPerYear: 1
  expect:
    parameters.mu: [0.0348, 5e-05]
    parameters.sigma: [0.1688, 5e-05]
