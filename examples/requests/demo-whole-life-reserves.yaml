# Reserves, with their envelope over level rates. Needs a server started with --demo.
type: reserve
product: WHOLE-LIFE
policy: { age: 30, sex: female, sumAssured: 1000000000 }
interestRange: { min: 0.05, max: 0.07 }
at: [10.5]
