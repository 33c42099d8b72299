# With the higher fee, the first-year allocation that gives a margin of 5%.
type: goal-seek
product: HEMAT-LINK
version: 2
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: margin
target: 0.05
vary: allocation[0].rate
min: 0.3
max: 1
