# With no interest the net premium is 1100 x (0.1 + 0.9 x 0.1) / (1 + 0.9) = 110.
type: pricing
definition:
  code: TWO-YEAR-TERM
  name: Dua tahun – berjangka
  kind: traditional
  currency: IDR
  term: { years: 2 }
  mortality:
    - { fromAge: 40, rates: [0.1, 0.1] }
  benefits:
    - { event: death, pays: { sumAssured: 1 } }
  bases:
    pricing: { interest: 0 }
policy: { age: 40, sex: female, sumAssured: 1100 }
