# Whether better experience would be enough.
type: sensitivities
product: HEMAT-LINK
version: 1
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: npv
