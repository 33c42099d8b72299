code: REFUND-ENDOWMENT
name: Endowment with refund of premiums
description: >-
  The 30-year endowment of Hendrawan, Widana and Jayanegara, which also returns the premiums on death.
  The Gompertz law and the pricing rate are the paper's; the reserving and profit bases are illustrative.
kind: traditional
currency: IDR
term: { years: 30 }
mortality:
  - { name: Gompertz fit to TMI 2011 males, law: gompertz, b: 0.0000370912, c: 1.101144 }
benefits:
  - { name: Sum assured and refund, event: death, pays: { sumAssured: 1, premiumsPaid: 1 } }
  - { name: Maturity, event: maturity, pays: { sumAssured: 1 } }
bases:
  pricing: { interest: 0.045 }
  reserving: { interest: 0.045, method: net }
  profit:
    interest: { model: normal, mean: 0.055, sd: 0.02 }
    riskDiscount: 0.10
