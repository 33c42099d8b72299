code: CREDIT-LIFE
name: Credit life
description: >-
  Repays what is owed on a mortgage at 11%, for a single premium. The sum assured is the amount lent. Illustrative.
kind: traditional
currency: IDR
step: monthly
term: { years: 15, offered: [1-25] }
premiumTerm: { years: 1 }
claims: immediate
eligibility:
  - { name: Entry age, when: { age: { below: 21 } }, outcome: decline, reason: Borrowers are at least 21. }
  - { name: Expiry age, when: { expiryAge: { above: 70 } }, outcome: decline, reason: The loan must end by age 70. }
  - { name: One payment, when: { frequency: { above: 1 } }, outcome: decline, reason: The premium is paid at once. }
mortality:
  - { name: Male rates, when: { sex: male }, table: TMI-2019-M }
  - { name: Female rates, when: { sex: female }, table: TMI-2019-F }
benefits:
  - { name: Loan balance, event: death, pays: { loanBalance: 1 }, loanInterest: 0.11 }
  - { name: Refund on early repayment, event: surrender, pays: { reserve: 0.6 } }
expenses:
  - { name: Bank's fee, timing: issue, ofPremium: 0.20 }
  - { name: Maintenance, perPolicy: 24000 }
  - { name: Claim handling, timing: claim, perPolicy: 750000 }
rounding:
  - { name: Rate for each thousand, of: rate, to: 0.01, direction: up }
bases:
  pricing: { interest: 0.055, mortalityFactor: 1.1 }
  profit:
    interest: 0.065
    riskDiscount: 0.10
    lapses:
      - { name: Early repayment, rate: 0.04 }
