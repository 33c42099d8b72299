# The premium of the refund endowment at age 30. Hendrawan et al. print 1,789,260.
type: pricing
policy: { age: 30, sex: male, sumAssured: 100000000 }
definition:
  code: REFUND-ENDOWMENT
  name: Endowment with refund of premiums
  kind: traditional
  currency: IDR
  term: { years: 30 }
  mortality:
    - { law: gompertz, b: 0.0000370912, c: 1.101144 }
  benefits:
    - { event: death, pays: { sumAssured: 1, premiumsPaid: 1 } }
    - { event: maturity, pays: { sumAssured: 1 } }
  bases:
    pricing: { interest: 0.045 }
