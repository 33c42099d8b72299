# Percentiles of the reserve under a random short rate. Needs a server started with --demo.
type: reserve
product: DE-MOIVRE-VASICEK
policy: { age: 40, sumAssured: 10000000 }
simulation: { scenarios: 2000, seed: 1 }
