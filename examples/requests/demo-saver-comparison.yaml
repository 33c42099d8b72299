# What each change from version 1 to version 2 of Saver Link is worth. Needs a server started with --demo.
type: comparison
product: SAVER-LINK
from: 1
to: 2
policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
measure: npv
