# Reinsurance on the profit basis. The form is that of unit-linked.yaml.
# "A second implementation" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: "Reinsured unit link, annual, 15 years from age 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 15 }
      premiumTerm: { years: 25 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { perPolicy: 80000, attributable: false }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: -0.02
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 2, sex: male, smoker: false, sumAssured: 100000000, premium: 3000000, topUp: 0 }
  expect:
    npv: [1671126.43313, 0.22]
    margin: [0.101421083047, 0.00000011]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [145842.905105, 0.065]
    profitSignature.2: [150991.905617, 0.065]
    profitSignature.3: [839411.493799, 0.13]
    profitSignature.5: [197130.256, 0.07]
    profitSignature.7: [229047.8706, 0.073]
    profitSignature.12: [263571.912036, 0.076]

- name: "Reinsured endowment, annual, 15 years from age 40"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: annual
      term: { years: 15 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
        - { perPolicy: 80000, attributable: false }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
      bases:
        pricing: { interest: 0.06, mortalityFactor: 0.8, expenseInflation: 0, lapses: [{ years: 3+, rate: 0.05 }] }
        reserving:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.09
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 40, sex: male, smoker: false, sumAssured: 100000000 }
  expect:
    npv: [-347177.224302, 0.085]
    margin: [-0.0160770276451, 0.0000001]
    profitSignature.0: [-6030758.49122, 0.65]
    profitSignature.1: [287357.419821, 0.079]
    profitSignature.2: [402518.119461, 0.09]
    profitSignature.3: [506028.912883, 0.1]
    profitSignature.5: [688452.920623, 0.12]
    profitSignature.7: [858339.863321, 0.14]
    profitSignature.12: [956188.571325, 0.15]

- name: "Reinsured unit link, annual, 8 years from age 25"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 8 }
      premiumTerm: { years: 25 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
      benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.1
          fundReturn: 0.08
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 25, sex: male, smoker: false, sumAssured: 600000000, premium: 3000000, topUp: 4000000 }
  expect:
    npv: [6050074.67479, 0.66]
    margin: [0.18678598557, 0.00000012]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1651877.4, 0.22]
    profitSignature.2: [1509201.7117, 0.2]
    profitSignature.3: [1379185.78319, 0.19]
    profitSignature.5: [946148.742732, 0.14]
    profitSignature.7: [854421.917583, 0.14]

- name: "Reinsured endowment, annual, 8 years from age 55"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: annual
      term: { years: 8 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: claim, perPolicy: 1000000 }
        - { perPolicy: 80000, attributable: false }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: survival, years: 4-5, pays: { sumAssured: 0.05 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
      bases:
        pricing: { interest: 0.06, mortalityFactor: 0.8, expenseInflation: 0.04, lapses: [] }
        reserving:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0
          riskDiscount: 0.09
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 55, sex: female, smoker: false, sumAssured: 600000000 }
  expect:
    npv: [-10627171.7637, 1.1]
    margin: [-0.0228388821965, 0.0000001]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [20946799.0686, 2.1]
    profitSignature.2: [-26742801.9642, 2.7]
    profitSignature.3: [-2173370.93556, 0.27]
    profitSignature.5: [-1915233.67487, 0.24]
    profitSignature.7: [-1802219.02148, 0.23]

- name: "Reinsured unit link, monthly, 8 years from age 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 8 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { perPolicy: 80000, attributable: false }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.1
          fundReturn: 0.04
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 2, sex: male, smoker: false, sumAssured: 600000000, frequency: 4, premium: 12000000, topUp: 0 }
  expect:
    npv: [15237528.6682, 1.6]
    margin: [0.29061122318, 0.00000013]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [5004308.02634, 0.55]
    profitSignature.2: [4355650.16049, 0.49]
    profitSignature.3: [4029562.59958, 0.45]
    profitSignature.5: [1584862.40039, 0.21]
    profitSignature.7: [1457697.82749, 0.2]

- name: "Reinsured unit link, annual, 25 years from age 55"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.1
          fundReturn: 0.08
          reinsurance:
            - { retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }
            - { years: 2+, share: 0.2, rate: 0.002 }
    policy: { age: 55, sex: male, smoker: false, sumAssured: 600000000, premium: 3000000, topUp: 0 }
  expect:
    npv: [-3274346.64491, 0.38]
    margin: [-1.09144888164, 0.00000021]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [-3161781.3094, 0.37]
    profitSignature.2: [0, 0.05]
    profitSignature.3: [0, 0.05]
    profitSignature.5: [0, 0.05]
    profitSignature.7: [0, 0.05]
    profitSignature.12: [0, 0.05]
    profitSignature.20: [0, 0.05]

- name: "Reinsured endowment, monthly, 25 years from age 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: monthly
      term: { years: 25 }
      premiumTerm: { years: 25 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { perPolicy: 80000, attributable: false }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: survival, years: 4-5, pays: { sumAssured: 0.05 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.09
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 2, sex: male, smoker: false, sumAssured: 600000000, frequency: 12 }
  expect:
    npv: [-55306573.7081, 5.6]
    margin: [-0.627965029906, 0.00000016]
    profitSignature.0: [-22481143.9485, 2.3]
    profitSignature.1: [-31196.7386193, 0.053]
    profitSignature.2: [-20655.0648214, 0.052]
    profitSignature.3: [-1862844.05865, 0.24]
    profitSignature.5: [-1464707.61057, 0.2]
    profitSignature.7: [-1124072.02374, 0.16]
    profitSignature.12: [-3510126.35183, 0.4]
    profitSignature.20: [-10361177.8215, 1.1]

- name: "Reinsured endowment, monthly, 25 years from age 25"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: monthly
      term: { years: 25 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
        - { perPolicy: 80000, attributable: false }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: survival, years: 4-5, pays: { sumAssured: 0.05 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
      bases:
        pricing: { interest: 0.06, mortalityFactor: 0.8, expenseInflation: 0.04, lapses: [{ years: 3+, rate: 0.05 }] }
        reserving: { interest: 0.03, mortalityFactor: 1, expenseInflation: 0, lapses: [{ years: 3+, rate: 0.05 }] }
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.09
          reinsurance: [{ retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1 }]
    policy: { age: 25, sex: male, smoker: true, sumAssured: 100000000, frequency: 1 }
  expect:
    npv: [-9071470.21702, 0.96]
    margin: [-0.378775971157, 0.00000014]
    profitSignature.0: [-8504985.90104, 0.9]
    profitSignature.1: [3839.34095968, 0.05]
    profitSignature.2: [-6859.97804804, 0.051]
    profitSignature.3: [-17778.5341336, 0.052]
    profitSignature.5: [-37125.4981685, 0.054]
    profitSignature.7: [-52752.9459912, 0.055]
    profitSignature.12: [-85284.4088542, 0.059]
    profitSignature.20: [-121234.475799, 0.062]
