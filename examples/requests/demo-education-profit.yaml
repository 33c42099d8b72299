# An endowment under random earned interest, with capital and tax. Needs a server started with --demo.
type: profit-test
product: EDUCATION
policy: { age: 30, sex: male, sumAssured: 200000000 }
simulation: { scenarios: 10000, seed: 1 }
