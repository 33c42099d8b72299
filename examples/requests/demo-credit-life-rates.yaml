# Single premiums for a loan of 500 million. Needs a server started with --demo.
type: rate-card
product: CREDIT-LIFE
policy: { sumAssured: 500000000 }
ages: [25, 35, 45, 55]
terms: [5, 10, 20]
