# The standard shocks, and two more, on version 2 of Saver Link. Needs a server started with --demo.
type: sensitivities
product: SAVER-LINK
version: 2
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: mean
simulation: { scenarios: 2000, seed: 1 }
shocks:
  - { name: Lapses double, input: lapses, times: 2 }
  - { name: Fee cut by a quarter of a point, field: "charges[0].ofFund", plus: -0.0025 }
