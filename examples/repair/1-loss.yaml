# What version 1 loses, and where.
type: profit-test
product: HEMAT-LINK
version: 1
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
simulation: { scenarios: 10000, seed: 1 }
