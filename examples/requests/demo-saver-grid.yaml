# Where version 2 of Saver Link earns more or less than version 1. Needs a server started with --demo.
type: grid
product: SAVER-LINK
from: 1
to: 2
policy: { age: 35, sex: female, premium: 9000000 }
rows: { by: age, values: [25, 35, 45, 55, 65] }
columns: { by: sumAssured, values: [50000000, 100000000, 250000000, 500000000] }
measure: npv
