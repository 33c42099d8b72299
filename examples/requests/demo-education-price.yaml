# A quotation with riders, loadings and simulated lifetimes. Needs a server started with --demo.
type: pricing
product: EDUCATION
policy: { age: 30, sex: male, sumAssured: 200000000, frequency: 12, attributes: { criticalIllness: true } }
simulation: { scenarios: 100000, seed: 1 }
