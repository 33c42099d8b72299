# The fund management fee that gives version 2 of Saver Link a margin of 12%. Needs a server started with --demo.
type: goal-seek
product: SAVER-LINK
version: 2
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: margin
target: 0.12
vary: charges[0].ofFund
min: 0
max: 0.05
