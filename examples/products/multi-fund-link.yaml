code: MULTI-FUND-LINK
name: Monthly unit link with four funds
description: >-
  A monthly plan with a bid-offer spread, a loyalty bonus, a maturity guarantee and lapses that follow the fund.
  The mixed and equity funds switch between a calm and a stormy regime. All amounts and parameters are illustrative.
kind: unit-linked
currency: IDR
step: monthly
term: { years: 20, offered: [10, 15] }
funds:
  - { name: Money market, share: 0.10 }
  - { name: Bond, share: 0.30 }
  - { name: Mixed, share: 0.20 }
  - { name: Equity, share: 0.40 }
eligibility:
  - { name: Entry age, unless: { age: { min: 18, max: 55 } }, outcome: decline, reason: Entry is from age 18 to 55. }
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
allocation:
  - { name: Years 1 to 3, premium: regular, years: 1-3, rate: 0.70, bidOfferSpread: 0.02 }
  - { name: Years 4 to 10, premium: regular, years: 4-10, rate: 0.98, bidOfferSpread: 0.02 }
  - { name: Later years, premium: regular, years: 11+, rate: 1.03, bidOfferSpread: 0.02 }
  - { name: Top-ups, premium: topUp, rate: 0.97 }
charges:
  - { name: Money market fee, fund: Money market, ofFund: 0.0075 }
  - { name: Bond fee, fund: Bond, ofFund: 0.0125 }
  - { name: Mixed fee, fund: Mixed, ofFund: 0.0175 }
  - { name: Equity fee, fund: Equity, ofFund: 0.0225 }
  - { name: Administration, timing: start, perMonth: 27500 }
  - { name: Cost of insurance, timing: start, costOfInsurance: 1, table: TMI-2011-M }
loyaltyBonuses:
  - { name: Tenth anniversary, years: 10, ofFund: 0.02 }
benefits:
  - { name: Death, event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }
  - { name: Maturity, event: maturity, pays: { fund: 1 }, atLeast: { premiumsPaid: 0.9 } }
  - { name: Early surrender, event: surrender, years: 1-5, pays: { fund: 1 }, less: { premium: 0.25 } }
expenses:
  - { name: Issue, timing: issue, perPolicy: 1000000 }
  - { name: Commission, years: 1-3, ofPremium: 0.20 }
  - { name: Top-up commission, ofTopUp: 0.02 }
  - { name: Maintenance, perPolicy: 300000 }
bases:
  reserving: { interest: 0.05, fundReturn: 0.04, expenseInflation: 0.04 }
  profit:
    interest: 0.06
    riskDiscount: 0.10
    expenseInflation: 0.03
    fundReturns:
      Money market: 0.045
      Bond: { model: lognormal, mu: 0.005, sigma: 0.015, periodsPerYear: 12 }
      Mixed:
        { model: rsln2, mu1: 0.009, sigma1: 0.022, mu2: -0.005, sigma2: 0.05, p12: 0.04, p21: 0.2, periodsPerYear: 12 }
      Equity:
        { model: rsln2, mu1: 0.012, sigma1: 0.04, mu2: -0.015, sigma2: 0.09, p12: 0.04, p21: 0.2, periodsPerYear: 12 }
    correlations:
      - { between: [Bond, Mixed], value: 0.55 }
      - { between: [Bond, Equity], value: 0.30 }
      - { between: [Mixed, Equity], value: 0.90 }
    lapses:
      - { name: Early lapses, years: 1-2, rate: 0.12 }
      - { name: Later lapses, years: 3+, rate: 0.05, dynamic: { sensitivity: 1.5, min: 0.02, max: 0.15 } }
