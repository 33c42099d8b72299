# What the repair does to the risk of loss, and to the customer.
type: side-by-side
product: HEMAT-LINK
versions: [1, 3]
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
simulation: { scenarios: 10000, seed: 1 }
