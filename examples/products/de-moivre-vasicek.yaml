code: DE-MOIVRE-VASICEK
name: Whole life under De Moivre and Vasicek
description: >-
  The whole life of Anita, Rosita and Arsita, with a last age of 110. The short rate is the maximum likelihood fit to
  their Bank Indonesia rates for 2016 to 2020, rounded. The risk discount rate is illustrative.
kind: traditional
currency: IDR
term: whole-life
mortality:
  - { name: De Moivre, law: de-moivre, omega: 111 }
benefits:
  - { name: Death, event: death, pays: { sumAssured: 1 } }
bases:
  pricing:
    interest: &bankRate { model: vasicek, r0: 0.0375, speed: 0.83, mean: 0.0424, volatility: 0.008 }
  profit:
    interest: *bankRate
    riskDiscount: 0.08
