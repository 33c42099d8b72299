# Both versions of Saver Link for a sales mix, in the same markets. Needs a server started with --demo.
type: side-by-side
product: SAVER-LINK
versions: [1, 2]
mix:
  - { weight: 5, policy: { age: 28, sex: male, sumAssured: 200000000, premium: 6000000 } }
  - { weight: 3, policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 } }
  - { weight: 2, policy: { age: 50, sex: male, smoker: true, sumAssured: 300000000, premium: 24000000 } }
simulation: { scenarios: 2000, seed: 1 }
