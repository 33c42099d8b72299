# The fee that gives a margin of 5%, if the market bears no more than 1.5%.
type: goal-seek
product: HEMAT-LINK
version: 1
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: margin
target: 0.05
vary: charges[0].ofFund
min: 0
max: 0.015
