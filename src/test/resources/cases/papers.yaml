# The published results of Hendrawan et al., Dyatma et al. and Yunita et al., and input that must be refused.
# expect: a dotted path into the result, with [value, absolute tolerance]; a last step of # is a length.
# refused: text that the field or message of one problem must hold.
# The test gives each definition its code, name and currency.
# "An independent model" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: "Endowment with refund of premiums, age 30"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: &benefits1
        - { event: death, pays: { sumAssured: 1, premiumsPaid: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 30, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [1789260, 20]
    presentValues.annuity: [16.6584323, 1e-05]

- name: "Endowment with refund of premiums, age 35"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: *benefits1
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 35, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [1933460, 20]
    presentValues.annuity: [16.44274, 1e-05]

- name: "Endowment with refund of premiums, age 40"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: *benefits1
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 40, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [2179230, 20]
    presentValues.annuity: [16.10765, 1e-05]

- name: "Endowment with refund of premiums, age 45"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: *benefits1
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 45, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [2609210, 20]
    presentValues.annuity: [15.59947, 1e-05]

- name: "Endowment with refund of premiums, age 50"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: *benefits1
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 50, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [3386900, 20]
    presentValues.annuity: [14.85662, 1e-05]

- name: "Endowment with refund of premiums, age 55"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: *benefits1
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 55, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [4839430, 20]
    presentValues.annuity: [13.82777, 1e-05]

- name: "Endowment with refund of premiums, age 60"
  source: "Hendrawan et al., tables 2 and 4"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 30 }
      mortality:
        - { law: gompertz, b: 3.70912e-05, c: 1.101144 }
      benefits: *benefits1
      bases: { pricing: { interest: 0.045 } }
    policy: { age: 60, sex: male, sumAssured: 100000000 }
  expect:
    netPremium: [7569240, 20]
    presentValues.annuity: [12.50447, 1e-05]

- name: "Whole life: survival"
  source: "Dyatma et al., tables 2 and 4"
  request:
    type: reserve
    definition:
      kind: traditional
      term: whole-life
      mortality: &mortality2
        - { when: { sex: male }, table: TMI-2011-M }
        - { when: { sex: female }, table: TMI-2011-F }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: &expenses3
        - { name: "Commission, first year", years: 1, ofPremium: 0.1, perPolicy: 0 }
        - { name: "Commission, renewal", years: 2+, ofPremium: 0.02, perPolicy: 0 }
        - { name: "General, first year", years: 1, ofPremium: 0.04, perPolicy: 3 }
        - { name: "General, renewal", years: 2+, ofPremium: 0, perPolicy: 1 }
        - { name: "Tax and fees, first year", years: 1, ofPremium: 0.02, perPolicy: 0 }
        - { name: "Tax and fees, renewal", years: 2+, ofPremium: 0.02, perPolicy: 0 }
        - { name: "Maintenance, first year", years: 1, ofPremium: 0.02, perPolicy: 1 }
        - { name: "Maintenance, renewal", years: 2+, ofPremium: 0.02, perPolicy: 1 }
        - { name: "Issue, first year", years: 1, ofPremium: 0.02, perPolicy: 4 }
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: female, sumAssured: 1000000000 }
  expect:
    inForce.80: [1.88451e-05, 1e-10]

- name: "Whole life: premiums with expenses"
  source: "inputs of Dyatma et al. at a level 6%; computed by an independent model"
  request:
    type: pricing
    definition:
      kind: traditional
      term: whole-life
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: female, sumAssured: 1000000000 }
  expect:
    netPremium: [4497981.98493, 0.05]
    grossPremium: [4829035.21881, 0.06]

- name: "Whole life: gross reserves"
  source: "inputs of Dyatma et al. at a level 6%; computed by an independent model"
  request:
    type: reserve
    definition:
      kind: traditional
      term: whole-life
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: female, sumAssured: 1000000000 }
  expect:
    reserves.0: [0, 0.01]
    reserves.1: [3556934.12998, 0.05]
    reserves.10: [53305836.1244, 0.5]
    reserves.25: [190838189.223, 2]
    reserves.60: [738543244.828, 7]
    reserves.80: [921763410.979, 9]

- name: "40-year term: survival"
  source: "Dyatma et al., tables 2 and 4"
  request:
    type: reserve
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 25, sex: female, sumAssured: 1000000000 }
  expect:
    inForce.39: [0.88168697, 1e-08]

- name: "40-year term: premiums with expenses"
  source: "inputs of Dyatma et al. at a level 6%; computed by an independent model"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 25, sex: female, sumAssured: 1000000000 }
  expect:
    netPremium: [1602767.68389, 0.03]
    grossPremium: [1721377.80698, 0.03]

- name: "40-year term: gross reserves"
  source: "inputs of Dyatma et al. at a level 6%; computed by an independent model"
  request:
    type: reserve
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 25, sex: female, sumAssured: 1000000000 }
  expect:
    reserves.0: [0, 0.01]
    reserves.1: [1040156.76616, 0.02]
    reserves.10: [15430288.6013, 0.2]
    reserves.20: [36400427.5735, 0.4]
    reserves.39: [9834737.05012, 0.1]
    reserves.40: [0, 0.01]

- name: "Unit link to 99, age 25"
  source: "Yunita et al., tables 2 and 6"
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
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 25, sex: male, sumAssured: 560000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [3316182, 300]

- name: "Unit link to 99, age 35"
  source: "Yunita et al., tables 2 and 6"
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
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 35, sex: male, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [-7258475, 300]

- name: "Unit link to 99, age 45"
  source: "Yunita et al., tables 2 and 6"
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
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 45, sex: male, sumAssured: 280000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [-16643320, 300]

- name: "Unit link to 99, age 55"
  source: "Yunita et al., tables 2 and 6"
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
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 55, sex: male, sumAssured: 180000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [-18729422, 300]

- name: "Unit link 10 years, age 25"
  source: "Yunita et al., tables 2 and 6"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 25, sex: male, sumAssured: 560000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [11422275, 300]

- name: "Unit link 10 years, age 35"
  source: "Yunita et al., tables 2 and 6"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 35, sex: male, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [6903947, 300]

- name: "Unit link 10 years, age 45"
  source: "Yunita et al., tables 2 and 6"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 45, sex: male, sumAssured: 280000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [4261191, 300]

- name: "Unit link 10 years, age 55"
  source: "Yunita et al., tables 2 and 6"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation: *allocation4
      charges: *charges5
      expenses: *expenses6
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 55, sex: male, sumAssured: 180000000, premium: 4000000, topUp: 2000000 }
  expect:
    npv: [1497675, 300]

- name: "Unit link to 99, lognormal, age 25"
  source: "inputs of Yunita et al.; computed by an independent model"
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
      bases:
        profit:
          interest: 0.065
          riskDiscount: 0.065
          fundReturn: { model: lognormal, mu: 0.0348, sigma: 0.1688 }
    policy: { age: 25, sex: male, sumAssured: 560000000, premium: 4000000, topUp: 2000000 }
    simulation: { scenarios: 10000, seed: 1 }
  expect:
    distribution.mean: [8293043, 340000]
    distribution.sd: [7289770, 1500000]
    distribution.lossProbability: [0.05853, 0.01]
    distribution.p05: [-223197.8, 230000]
    distribution.p50: [7530881, 370000]
    distribution.p95: [18743830, 1600000]
    distribution.cte95: [-1236437, 230000]

- name: "Unit link to 99, lognormal, age 55"
  source: "inputs of Yunita et al.; computed by an independent model"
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
      bases:
        profit:
          interest: 0.065
          riskDiscount: 0.065
          fundReturn: { model: lognormal, mu: 0.0348, sigma: 0.1688 }
    policy: { age: 55, sex: male, sumAssured: 180000000, premium: 4000000, topUp: 2000000 }
    simulation: { scenarios: 10000, seed: 1 }
  expect:
    distribution.mean: [-17881750, 150000]
    distribution.sd: [2958981, 270000]
    distribution.lossProbability: [0.9988575, 0.0024]
    distribution.p05: [-21260140, 92000]
    distribution.p50: [-18538140, 160000]
    distribution.p95: [-12362030, 460000]
    distribution.cte95: [-21680340, 100000]

- name: Negative sum assured
  source: bad input
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: male, sumAssured: -5 }
  refused: sumAssured

- name: Age past the table
  source: bad input
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 125, sex: male, sumAssured: 1000000000 }
  refused: age

- name: Unknown table
  source: bad input
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality:
        - { table: TMI-2011 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: male, sumAssured: 1000000000 }
  refused: "mortality[0].table"

- name: Two mortality sources
  source: bad input
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality:
        - { table: TMI-2011-M }
        - { table: TMI-2019-M }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses: *expenses3
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: male, sumAssured: 1000000000 }
  refused: mortality

- name: Misspelt field
  source: bad input
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses:
        - { ofPremum: 0.1 }
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: male, sumAssured: 1000000000 }
  refused: ofPremium

- name: Expenses that no premium can cover
  source: bad input
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 40 }
      mortality: *mortality2
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
      expenses:
        - { ofPremium: 1 }
      bases: { pricing: { interest: 0.06 }, reserving: { interest: 0.06 } }
    policy: { age: 30, sex: male, sumAssured: 1000000000 }
  refused: premium

- name: A year with no allocation
  source: bad input
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { table: TMT-2012 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
      premiumTerm: { years: 15 }
      allocation:
        - { premium: regular, years: 1, rate: 0 }
        - { premium: regular, years: 3-5, rate: 0.85 }
        - { premium: regular, years: 6+, rate: 1 }
        - { premium: topUp, rate: 0.95 }
      charges: *charges5
      expenses: *expenses6
      bases: { profit: { interest: 0.065, riskDiscount: 0.065, fundReturn: 0.05 } }
    policy: { age: 25, sex: male, sumAssured: 560000000, premium: 4000000, topUp: 2000000 }
  refused: allocation
