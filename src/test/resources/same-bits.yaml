# Requests whose results must have the same bits everywhere. 7,100 scenarios give seven threads a block each, and leave
# a short one over. Terms are short because the interpreter has to get through them too.
lognormal fund that often runs out, with a guarantee:
  type: profit-test
  policy: { age: 60, sumAssured: 500000000, premium: 20000000 }
  simulation: { scenarios: 7100, seed: 1 }
  scenario: worst
  definition:
    kind: unit-linked
    term: { years: 10 }
    premiumTerm: { years: 4 }
    mortality: [{ table: TMI-2019-M }]
    allocation: [{ premium: regular, rate: 0.9 }]
    charges: [{ ofFund: 0.02 }, { perPolicy: 330000 }, { costOfInsurance: 1.2 }]
    benefits:
      - { event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }
      - { event: maturity, pays: { fund: 1 }, atLeast: { premiumsPaid: 0.5 } }
    bases:
      profit: { interest: 0.06, riskDiscount: 0.1, fundReturn: { model: lognormal, mu: 0.03, sigma: 0.35 } }
monthly RSLN-2 with dynamic lapses and CIR interest:
  type: profit-test
  policy: { age: 40, sumAssured: 100000000, premium: 12000000, frequency: 12 }
  simulation: { scenarios: 7100, seed: 2 }
  definition:
    kind: unit-linked
    step: monthly
    term: { years: 2 }
    mortality: [{ table: TMI-2019-F }]
    allocation: [{ premium: regular, rate: 0.95 }]
    charges: [{ ofFund: 0.02 }, { timing: start, perMonth: 27500 }]
    benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
    bases:
      profit:
        interest: { model: cir, r0: 0.05, speed: 0.3, mean: 0.06, volatility: 0.1 }
        riskDiscount: 0.1
        fundReturn:
          { model: rsln2, mu1: 0.012, sigma1: 0.04, mu2: -0.015, sigma2: 0.09, p12: 0.04, p21: 0.2, periodsPerYear: 12 }
        lapses: [{ rate: 0.05, dynamic: { sensitivity: 1.5, min: 0.02, max: 0.15 } }]
reserves under Vasicek:
  type: reserve
  policy: { age: 40, sumAssured: 10000000 }
  simulation: { scenarios: 7100, seed: 3 }
  definition: &endowment
    kind: traditional
    term: { years: 5 }
    mortality: [{ table: TMI-2011-M }]
    benefits: [{ event: death, pays: { sumAssured: 1 } }, { event: maturity, pays: { sumAssured: 1 } }]
    bases:
      pricing:
        interest: { model: vasicek, r0: 0.0375, speed: 0.83, mean: 0.0424, volatility: 0.008 }
premium from simulated lifetimes:
  type: pricing
  policy: { age: 40, sumAssured: 10000000 }
  simulation: { scenarios: 7100, seed: 4 }
  definition: *endowment
Makeham calibration: { type: calibration, model: makeham, table: TMI-2011-M, ages: 31-100 }
RSLN-2 calibration:
  type: calibration
  model: rsln2
  periodsPerYear: 12
  valuesAre: prices
  values: [100, 102, 103, 106, 105, 108, 111, 112, 101, 88, 97, 84, 90, 92, 95, 96, 99, 98, 102, 104, 107, 108, 95, 103,
           91, 94, 96, 99, 100, 103]
