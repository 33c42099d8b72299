# Version 1 of Saver Link across 10,000 markets. Needs a server started with --demo.
type: profit-test
product: SAVER-LINK
version: 1
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
simulation: { scenarios: 10000, seed: 1 }
