# Traditional plans: textbook and examination answers, and fits.
# expect: a dotted path into the result, with [value, absolute tolerance]; a last step of # is a length.
# refused: text that the field or message of one problem must hold.
# The test gives each definition its code, name and currency.
# "An independent model" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: Standard Ultimate life table at 40
  source: SOA Standard Ultimate Life Table
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { law: makeham, a: 0.00022, b: 2.7e-06, c: 1.124 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      bases: { pricing: { interest: 0.05 } }
    policy: { age: 40, sex: male, sumAssured: 1 }
  expect:
    presentValues.annuity: [18.4578, 6e-05]
    presentValues.benefits: [0.12106, 6e-06]

- name: Term with refund
  source: SOA FAM-L sample question 6.1
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 2 }
      mortality:
        - { law: makeham, a: 0.00022, b: 2.7e-06, c: 1.124 }
      benefits:
        - { event: death, pays: { sumAssured: 1, premiumsPaid: 1 } }
      bases: { pricing: { interest: 0.03 } }
    policy: { age: 80, sex: male, sumAssured: 1000 }
  expect:
    netPremium: [35.36, 0.005]

- name: Full preliminary term
  source: SOA FAM-L sample question 7.13
  request:
    type: reserve
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: makeham, a: 0.00022, b: 2.7e-06, c: 1.124 }
      benefits: &benefits1
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
      bases: { pricing: { interest: 0.05 }, reserving: { interest: 0.05, method: fpt } }
    policy: { age: 40, sex: male, sumAssured: 1000 }
  expect:
    reserves.10: [180.107, 0.001]
    reserves.1: [0, 1e-09]

- name: "Monthly premiums, claims paid at once"
  source: "SOA FAM-L sample question 6.49 (86 a month)"
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { law: makeham, a: 0.00022, b: 2.7e-06, c: 1.124 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      premiumTerm: { years: 20 }
      claims: immediate
      expenses:
        - { years: 1, perPolicy: 200 }
        - { ofPremium: 0.04 }
      bases: { pricing: { interest: 0.05 } }
    policy: { age: 40, sex: male, sumAssured: 100000, frequency: 12 }
  expect:
    grossPremium: [1033.92, 0.01]

- name: "Term profit test, net premium reserves"
  source: "after the emerging-costs example of Dickson, Hardy and Waters; recomputed"
  request:
    type: profit-test
    definition:
      kind: traditional
      term: { years: 10 }
      mortality:
        - { fromAge: 60, rates: [0.01, 0.011, 0.012, 0.013, 0.014, 0.015, 0.016, 0.017, 0.018, 0.019] }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: &expenses2
        - { timing: issue, perPolicy: 400, ofPremium: 0.2 }
        - { ofPremium: 0.035 }
      bases:
        reserving:
          interest: 0.04
          method: net
          mortality:
            - { fromAge: 60, rates: [0.011, 0.012, 0.013, 0.014, 0.015, 0.016, 0.017, 0.018, 0.019, 0.02] }
        profit: { interest: 0.055, riskDiscount: 0.1, reserves: reserving }
    policy: { age: 60, sex: male, sumAssured: 100000, premium: 1500 }
  expect:
    npv: [74.13, 0.01]
    irrs.0: [0.1243, 0.0001]
    margin: [0.00765, 1e-05]
    profitVector.0: [-700, 0.01]
    profitVector.1: [121.17, 0.01]
    profitVector.2: [126.99, 0.01]
    profitVector.3: [131.7, 0.01]
    profitVector.4: [135.26, 0.01]
    profitVector.5: [137.61, 0.01]
    profitVector.6: [138.68, 0.01]
    profitVector.7: [138.41, 0.01]
    profitVector.8: [136.72, 0.01]
    profitVector.9: [133.52, 0.01]
    profitVector.10: [128.71, 0.01]

- name: "Term profit test, zeroised"
  source: "after the emerging-costs example of Dickson, Hardy and Waters; recomputed"
  request:
    type: profit-test
    definition:
      kind: traditional
      term: { years: 10 }
      mortality:
        - { fromAge: 60, rates: [0.01, 0.011, 0.012, 0.013, 0.014, 0.015, 0.016, 0.017, 0.018, 0.019] }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses2
      bases:
        reserving:
          interest: 0.04
          method: net
          mortality:
            - { fromAge: 60, rates: [0.011, 0.012, 0.013, 0.014, 0.015, 0.016, 0.017, 0.018, 0.019, 0.02] }
        profit: { interest: 0.055, riskDiscount: 0.1, reserves: zeroised }
    policy: { age: 60, sex: male, sumAssured: 100000, premium: 1500 }
  expect:
    npv: [189.31, 0.01]

- name: A signature with two rates of return
  source: SOA ALTAM sample question 34
  request:
    type: profit-test
    definition:
      kind: traditional
      term: { years: 2 }
      mortality:
        - { fromAge: 70, rates: [0.05, 0.1] }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses:
        - { timing: issue, perPolicy: 3000, ofPremium: 0.15 }
        - { perPolicy: 100, ofPremium: 0.05 }
      bases:
        profit: { interest: 0.07, riskDiscount: 0.2, reserves: none, lapses: [{ years: 1, rate: 0.1 }] }
    policy: { age: 70, sex: male, sumAssured: 1000000, premium: 80000 }
  expect:
    npv: [-143.95, 0.005]
    "irrs.#": [2, 0]
    irrs.0: [-0.0675, 0.0001]
    irrs.1: [0.1483, 0.0001]

- name: Given reserves and yearly rates
  source: SOA ALTAM sample question 27
  request:
    type: profit-test
    definition:
      kind: traditional
      term: { years: 3 }
      mortality:
        - { fromAge: 65, rates: [0.00592, 0.00642, 0.00697] }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { amount: 1100 } }
      expenses:
        - { timing: issue, perPolicy: 155 }
        - { ofPremium: 0.05 }
      bases:
        profit:
          interest: { model: path, rates: [0.01, 0.02, 0.03] }
          riskDiscount: 0.14
          reserves: [0, 400, 800]
    policy: { age: 65, sex: male, sumAssured: 100000, premium: 1100 }
  expect:
    npv: [5.08, 0.005]
    profitVector.1: [65.82, 0.005]
    profitVector.2: [37.04, 0.005]
    profitVector.3: [111.02, 0.005]

- name: "No interest, a table that stops short, a multiplier"
  source: everyone dies once
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { fromAge: 90, rates: [0.2, 0.3, 0.4] }
        - { multiplier: 0.75 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      claims: immediate
      bases: { pricing: { interest: 0 } }
    policy: { age: 90, sex: male, sumAssured: 1, frequency: 2 }
  expect:
    presentValues.benefits: [1, 1e-12]

- name: "Zillmer reserves, limited premiums"
  source: computed by an independent model
  request:
    type: reserve
    definition:
      kind: traditional
      term: { years: 20 }
      mortality:
        - { table: TMI-2019-M }
      benefits: *benefits1
      premiumTerm: { years: 10 }
      bases: { pricing: { interest: 0.05 }, reserving: { interest: 0.04, method: zillmer, zillmer: 0.03 } }
    policy: { age: 35, sex: male, sumAssured: 100000000 }
  expect:
    reserves.0: [-3000000, 0.03]
    reserves.1: [2922725.70135, 0.03]
    reserves.5: [29063249.3034, 0.3]
    reserves.10: [68100270.913, 0.7]
    reserves.19: [96153846.1538, 1]
    reserves.20: [100000000, 1]

- name: Education endowment with staged payments
  source: computed by an independent model
  request:
    type: reserve
    definition:
      kind: traditional
      term: { years: 18 }
      mortality:
        - { table: TMI-2019-M }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: survival, years: 12-15, pays: { sumAssured: 0.15 } }
        - { event: maturity, pays: { sumAssured: 0.4 } }
      premiumTerm: { years: 8 }
      expenses:
        - { timing: issue, ofSumAssured: 0.02 }
        - { perPolicy: 120000, ofPremium: 0.03 }
      bases: { pricing: { interest: 0.055 } }
    policy: { age: 30, sex: male, sumAssured: 200000000 }
  expect:
    reserves.0: [-2.98023223877e-08, 0.002]
    reserves.1: [10663847.3177, 0.1]
    reserves.8: [138751146.29, 1]
    reserves.12: [141046764.451, 1]
    reserves.15: [69595128.0199, 0.7]
    reserves.18: [80000000, 0.8]

- name: Endowment profit test under random earned interest
  source: computed by an independent model
  request:
    type: profit-test
    definition:
      kind: traditional
      term: { years: 20 }
      mortality:
        - { table: TMI-2019-M }
      benefits: *benefits1
      expenses:
        - { timing: issue, ofPremium: 0.5 }
        - { ofPremium: 0.04 }
      bases:
        pricing: { interest: 0.05 }
        reserving: { interest: 0.045, method: net }
        profit: { interest: { model: normal, mean: 0.055, sd: 0.02 }, riskDiscount: 0.1 }
    policy: { age: 35, sex: male, sumAssured: 100000000 }
    simulation: { scenarios: 20000, seed: 1 }
  expect:
    distribution.mean: [439894.8, 40000]
    distribution.sd: [1130942, 30000]
    distribution.lossProbability: [0.3489038, 0.019]
    distribution.p05: [-1421726, 85000]
    distribution.p50: [439838.9, 50000]
    distribution.p95: [2301977, 86000]
    distribution.cte95: [-1891777, 99000]

- name: "Whole life: De Moivre, level interest"
  source: computed by an independent model
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { law: de-moivre, omega: 111 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      bases: { pricing: { interest: 0.05 } }
    policy: { age: 40, sex: male, sumAssured: 10000000 }
  expect:
    netPremium: [178702.58632, 0.002]
    presentValues.annuity: [15.2696685497, 2e-07]

- name: "Whole life: De Moivre, Vasicek"
  source: computed by an independent model
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { law: de-moivre, omega: 111 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      bases:
        pricing: { interest: { model: vasicek, r0: 0.0375, speed: 0.83, mean: 0.0424, volatility: 0.008 } }
    policy: { age: 40, sex: male, sumAssured: 10000000 }
  expect:
    netPremium: [185915.599867, 0.002]
    presentValues.annuity: [16.739162214, 2e-07]

- name: "Whole life: Weibull, CIR"
  source: computed by an independent model
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { law: weibull, k: 1.2e-14, n: 6.7 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      bases:
        pricing: { interest: { model: cir, r0: 0.0375, speed: 0.83, mean: 0.0424, volatility: 0.04 } }
    policy: { age: 40, sex: male, sumAssured: 10000000 }
  expect:
    netPremium: [114213.316101, 0.001]
    presentValues.annuity: [19.0101503853, 2e-07]

- name: "Whole life: Normal yearly rates"
  source: computed by an independent model
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality:
        - { table: TMI-2019-M }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      bases: { pricing: { interest: { model: normal, mean: 0.06, sd: 0.01 } } }
    policy: { age: 40, sex: male, sumAssured: 10000000 }
  expect:
    netPremium: [84489.0406008, 0.0009]
    presentValues.annuity: [15.3920288277, 2e-07]

- name: "Endowment with refund, simulated lifetimes"
  source: "Hendrawan et al., table 4, within sampling error"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits:
        - { event: death, pays: { sumAssured: 1, premiumsPaid: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 45, sex: male, sumAssured: 100000000 }
    simulation: { scenarios: 1000000, seed: 1 }
  expect:
    simulated.grossPremium: [2609210, 15000]

- name: Gompertz fit to TMI 2011
  source: "Hendrawan et al., equation 17"
  request: { type: calibration, model: gompertz, table: TMI-2011-M, ages: 31-110 }
  expect:
    parameters.b: [3.70912e-05, 1e-09]
    parameters.c: [1.101144, 1e-06]

- name: Vasicek fit to the Bank Indonesia rate
  source: "data of Anita et al., table 1; exact maximum likelihood"
  request:
    type: calibration
    model: vasicek
    values: [0.0725, 0.07, 0.0675, 0.0675, 0.0675, 0.065, 0.065, 0.0525, 0.05, 0.0475, 0.0475, 0.0475, 0.0475, 0.0475,
      0.0475, 0.0475, 0.0475, 0.0475, 0.0475, 0.045, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425,
      0.045, 0.0525, 0.0525, 0.055, 0.0575, 0.0575, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.0575, 0.055,
      0.0525, 0.05, 0.05, 0.05, 0.05, 0.0475, 0.045, 0.045, 0.045, 0.0425, 0.04, 0.04, 0.04, 0.04, 0.0375, 0.0375]
    valuesAre: rates
    periodsPerYear: 12
  expect:
    parameters.speed: [0.829678, 1e-06]
    parameters.mean: [0.0423912, 1e-06]
    parameters.volatility: [0.0080389, 1e-06]

- name: CIR fit to the Bank Indonesia rate
  source: "Anita et al., section 4 (k is monthly there); weighted least squares"
  request:
    type: calibration
    model: cir
    values: [0.0725, 0.07, 0.0675, 0.0675, 0.0675, 0.065, 0.065, 0.0525, 0.05, 0.0475, 0.0475, 0.0475, 0.0475, 0.0475,
      0.0475, 0.0475, 0.0475, 0.0475, 0.0475, 0.045, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425,
      0.045, 0.0525, 0.0525, 0.055, 0.0575, 0.0575, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.0575, 0.055,
      0.0525, 0.05, 0.05, 0.05, 0.05, 0.0475, 0.045, 0.045, 0.045, 0.0425, 0.04, 0.04, 0.04, 0.04, 0.0375, 0.0375]
    valuesAre: rates
    periodsPerYear: 12
  expect:
    parameters.speed: [0.74079, 0.0001]
    parameters.mean: [0.04166166, 1e-07]
