# A monthly plan with a holiday, a top-up and withdrawals. Needs a server started with --demo.
type: profit-test
product: MULTI-FUND-LINK
policy:
  age: 40
  sex: male
  sumAssured: 300000000
  premium: 18000000
  frequency: 12
  premiumHolidays: [8]
  topUps: [{ years: 5, amount: 25000000 }]
  withdrawals: [{ years: 15-16, amount: 20000000 }]
simulation: { scenarios: 2000, seed: 1 }
