# One policy under a lognormal and a regime-switching market. Needs a server started with --demo.
type: model-comparison
product: YUNITA-LINK
policy: { age: 35, sumAssured: 380000000, premium: 4000000, topUp: 2000000 }
simulation: { scenarios: 10000, seed: 1 }
models:
  - { model: lognormal, mu: 0.0348, sigma: 0.1688 }
  - { model: rsln2, mu1: 0.08, sigma1: 0.11, mu2: -0.10, sigma2: 0.22, p12: 0.15, p21: 0.45 }
