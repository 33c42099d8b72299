code: YUNITA-LINK
name: Unit link of Yunita et al.
description: >-
  The plan that Yunita, Widana and Harini (2018) test, with a premium of 4,000,000 and a top-up of 2,000,000. The paper
  gives the cost of insurance for four pairs of age and sum assured only, so every other policy is declined;
  SAVER-LINK is a like plan for any age. A monthly fee becomes yearly as twelve payments in advance at 6.5%. The first
  year's charges are taken in year 3, with interest.
kind: unit-linked
currency: IDR
packs: [seojk-5-2022]
term: { toAge: 99 }
premiumTerm: { years: 15 }
eligibility:
  - name: Published ages
    unless: { age: [25, 35, 45, 55] }
    outcome: decline
    reason: The paper gives charges for ages 25, 35, 45 and 55 only.
  - name: Published cover at 25
    when: { age: 25 }
    unless: { sumAssured: 560000000 }
    outcome: decline
    reason: At age 25 the paper gives charges for a sum assured of 560,000,000 only.
  - name: Published cover at 35
    when: { age: 35 }
    unless: { sumAssured: 380000000 }
    outcome: decline
    reason: At age 35 the paper gives charges for a sum assured of 380,000,000 only.
  - name: Published cover at 45
    when: { age: 45 }
    unless: { sumAssured: 280000000 }
    outcome: decline
    reason: At age 45 the paper gives charges for a sum assured of 280,000,000 only.
  - name: Published cover at 55
    when: { age: 55 }
    unless: { sumAssured: 180000000 }
    outcome: decline
    reason: At age 55 the paper gives charges for a sum assured of 180,000,000 only.
mortality:
  - { name: Taspen 2012, table: TMT-2012 }
allocation:
  - { name: First year, premium: regular, years: 1, rate: 0 }
  - { name: Second year, premium: regular, years: 2, rate: 0.40 }
  - { name: Years 3 to 5, premium: regular, years: 3-5, rate: 0.85 }
  - { name: Later years, premium: regular, years: 6+, rate: 1 }
  - { name: Top-ups, premium: topUp, rate: 0.95 }
charges:
  - { name: Fund management in year 1, years: 1, ofFund: 0.02, deferTo: 3, deferralInterest: 0.065 }
  - { name: Fund management, years: 2+, ofFund: 0.02 }
  - name: Administration in year 1
    years: 1
    perMonth: 27500
    accumulationInterest: 0.065
    deferTo: 3
    deferralInterest: 0.065
  - { name: Administration, years: 2+, perMonth: 27500, accumulationInterest: 0.065 }
  - name: Insurance at 25 in year 1
    when: { age: 25 }
    years: 1
    perMonth: 100800
    accumulationInterest: 0.065
    deferTo: 3
    deferralInterest: 0.065
  - { name: Insurance at 25, when: { age: 25 }, years: 2+, perMonth: 100800, accumulationInterest: 0.065 }
  - name: Insurance at 35 in year 1
    when: { age: 35 }
    years: 1
    perMonth: 72200
    accumulationInterest: 0.065
    deferTo: 3
    deferralInterest: 0.065
  - { name: Insurance at 35, when: { age: 35 }, years: 2+, perMonth: 72200, accumulationInterest: 0.065 }
  - name: Insurance at 45 in year 1
    when: { age: 45 }
    years: 1
    perMonth: 92167
    accumulationInterest: 0.065
    deferTo: 3
    deferralInterest: 0.065
  - { name: Insurance at 45, when: { age: 45 }, years: 2+, perMonth: 92167, accumulationInterest: 0.065 }
  - name: Insurance at 55 in year 1
    when: { age: 55 }
    years: 1
    perMonth: 120600
    accumulationInterest: 0.065
    deferTo: 3
    deferralInterest: 0.065
  - { name: Insurance at 55, when: { age: 55 }, years: 2+, perMonth: 120600, accumulationInterest: 0.065 }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1, fund: 1 } }
expenses:
  - { name: Acquisition, timing: issue, ofPremium: 1 }
  - { name: Second-year acquisition, timing: end, years: 2, ofPremium: 0.60 }
  - { name: Later acquisition, timing: end, years: 3-5, ofPremium: 0.15 }
bases:
  reserving: { interest: 0.065, fundReturn: 0.05 }
  profit:
    interest: 0.065
    riskDiscount: 0.065
    fundReturn: { model: lognormal, mu: 0.0348, sigma: 0.1688 }
