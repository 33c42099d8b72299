# What each of the two changes is worth.
type: comparison
product: HEMAT-LINK
from: 1
to: 3
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: npv
