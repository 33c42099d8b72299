# The stochastic test of Yunita et al., with its worst scenario in full. Needs a server started with --demo.
type: profit-test
product: YUNITA-LINK
policy: { age: 25, sumAssured: 560000000, premium: 4000000, topUp: 2000000 }
simulation: { scenarios: 10000, seed: 1 }
scenario: worst
