# Formulas, lookups, accounts and no-lapse years. The form is that of unit-linked.yaml.
# "A second implementation" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: "Random product with formulas, 1"
  source: "a second implementation"
  request:
    type: reserve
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
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: claim, perPolicy: 1000000 }
      benefits:
        - { event: death, formula: 'MAX(lien(attainedAge) * sumAssured, 110% * premiumsPaid)' }
        - { event: maturity, pays: { sumAssured: 0.8 } }
        - { event: surrender, formula: 'factor(sex, year) * premiumsPaid' }
        - { event: survival, formula: 'if(and(year >= term - 2, year < term), roundup(sumAssured / 7, -3), 0)' }
      bases:
        pricing:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.09
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 40, sex: female, smoker: false, sumAssured: 100000000 }
  expect:
    reserves.0: [-8161182.95346, 0.87]
    reserves.1: [-3911012.71734, 0.44]
    reserves.2: [1884138.57807, 0.24]
    reserves.3: [10148009.892, 1.1]
    reserves.5: [28936968.2102, 2.9]
    reserves.7: [51365880.1246, 5.2]
    reserves.12: [89778813.4217, 9]

- name: "Random product with formulas, 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 8 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { timing: issue, formula: 'MIN(0.2% * sumAssured, 750000)' }
        - { timing: end, formula: '0.4% * fund' }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
        - { perPolicy: 100000, timing: start }
        - { formula: 'IF(fund < 40000000, 420000, 0)' }
        - { years: 1-7, formula: '5% * basicFund' }
      benefits:
        - { event: death, formula: 'lien(attainedAge) * sumAssured + fund' }
        - { event: surrender, formula: 'basicFund * MIN(1, 0.15 + 0.2 * (year - 1)) + topUpFund' }
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.04
          withdrawals: [{ years: 5+, ofFund: 0.04 }]
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 2, sex: male, smoker: true, sumAssured: 100000000, premium: 12000000, topUp: 4000000 }
  expect:
    npv: [23114108.2043, 2.4]
    margin: [0.434025850391, 0.00000014]
    profitSignature.0: [-200000, 0.07]
    profitSignature.1: [7521253.59965, 0.8]
    profitSignature.2: [7129660.76919, 0.76]
    profitSignature.3: [5844124.56955, 0.63]
    profitSignature.5: [3234067.24173, 0.37]
    profitSignature.7: [1548202.38952, 0.2]

- name: "Random product with formulas, 3"
  source: "a second implementation"
  request:
    type: reserve
    definition:
      kind: traditional
      step: monthly
      term: { years: 25 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
      benefits:
        - { event: death, formula: 'MAX(lien(attainedAge) * sumAssured, 110% * premiumsPaid)' }
        - { event: maturity, pays: { sumAssured: 0.8 } }
        - { event: surrender, formula: 'factor(sex, year) * premiumsPaid' }
        - { event: survival, ages: 6-7, pays: { sumAssured: 0.1 } }
        - { event: survival, formula: 'if(and(year >= term - 2, year < term), roundup(sumAssured / 7, -3), 0)' }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.09
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 2, sex: female, smoker: true, sumAssured: 100000000, frequency: 12 }
  expect:
    reserves.0: [8505331.49691, 0.9]
    reserves.1: [14577009.685, 1.5]
    reserves.2: [22139485.64, 2.3]
    reserves.3: [28714435.5104, 2.9]
    reserves.5: [33042941.0229, 3.4]
    reserves.7: [37269841.7301, 3.8]
    reserves.12: [55282168.052, 5.6]
    reserves.20: [84856309.6312, 8.5]

- name: "Random product with formulas, 4"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
        - { years: 2+, formula: '=50000 * 1.03 ^ (year - 1)' }
      benefits:
        - { event: death, formula: 'MAX(lien(attainedAge) * sumAssured, 110% * premiumsPaid)' }
        - { event: maturity, pays: { sumAssured: 0.8 } }
        - { event: surrender, formula: 'factor(sex, year) * premiumsPaid' }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.09
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 55, sex: female, smoker: true, sumAssured: 100000000 }
  expect:
    npv: [-4218554.85593, 0.47]
    margin: [-0.277840279291, 0.00000013]
    profitSignature.0: [-1166887.01503, 0.17]
    profitSignature.1: [-114694.546964, 0.061]
    profitSignature.2: [-172489.304506, 0.067]
    profitSignature.3: [-254604.342892, 0.075]
    profitSignature.5: [-403115.831748, 0.09]
    profitSignature.7: [-384043.615226, 0.088]
    profitSignature.12: [-350161.392952, 0.085]
    profitSignature.20: [-329142.655938, 0.083]

- name: "Random product with formulas, 5"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 8 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses: [{ timing: issue, perPolicy: 400000 }]
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
        - { formula: 'IF(fund < 40000000, 420000, 0)' }
        - { years: 1-7, formula: '5% * basicFund' }
      benefits:
        - { event: death, formula: 'lien(attainedAge) * sumAssured + fund' }
        - { event: surrender, formula: 'basicFund * MIN(1, 0.15 + 0.2 * (year - 1)) + topUpFund' }
      loyaltyBonuses:
        - { years: 6-7, ofFund: 0.01 }
        - { years: 8, formula: '2% * averageFund(3)' }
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
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy:
      age: 55
      sex: female
      smoker: false
      sumAssured: 600000000
      premium: 12000000
      topUp: 0
      withdrawals: [{ years: 4, amount: 2000000 }]
  expect:
    npv: [17791779.6403, 1.8]
    margin: [0.449551034749, 0.00000014]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [6907102.87163, 0.74]
    profitSignature.2: [6047886.53086, 0.65]
    profitSignature.3: [5028654.63674, 0.55]
    profitSignature.5: [2319003.60019, 0.28]
    profitSignature.7: [-1092350.723, 0.16]

- name: "Random product with formulas, 6"
  source: "a second implementation"
  request:
    type: pricing
    definition:
      kind: traditional
      step: monthly
      term: { years: 15 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
      benefits:
        - { event: death, formula: 'MAX(lien(attainedAge) * sumAssured, 110% * premiumsPaid)' }
        - { event: maturity, pays: { sumAssured: 0.8 } }
        - { event: surrender, formula: 'factor(sex, year) * premiumsPaid' }
        - { event: survival, ages: 6-7, pays: { sumAssured: 0.1 } }
        - { event: survival, formula: 'if(and(year >= term - 2, year < term), roundup(sumAssured / 7, -3), 0)' }
      riders:
        - { name: Rider, fromAge: 0, rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676, 0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121, 0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167, 0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881, 0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951, 0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448, 0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293, 0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923, 0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496, 0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039], pays: { sumAssured: 0.3 }, onClaim: end-rider }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        reserving:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit: { interest: 0.03, mortalityFactor: 1.2, expenseInflation: 0.04, lapses: [], riskDiscount: 0.09 }
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 55, sex: male, smoker: false, sumAssured: 100000000, frequency: 1 }
  expect:
    grossPremium: [13384543.9895, 1.4]

- name: "Random product with formulas, 7"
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
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { perPolicy: 120000 }
        - { timing: claim, perPolicy: 1000000 }
        - { timing: issue, formula: 'MIN(0.2% * sumAssured, 750000)' }
        - { years: 2+, formula: '=50000 * 1.03 ^ (year - 1)' }
        - { timing: end, formula: '0.4% * fund' }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 100000, timing: start }
        - { ages: 45+, perPolicy: 200000 }
      benefits:
        - { event: death, formula: 'lien(attainedAge) * sumAssured + fund' }
        - { event: surrender, formula: 'basicFund * MIN(1, 0.15 + 0.2 * (year - 1)) + topUpFund' }
      loyaltyBonuses:
        - { years: 6-7, ofFund: 0.01 }
        - { years: 8, formula: '2% * averageFund(3)' }
        - { years: 4-6, formula: 'IF(withdrawn > 0, 0, 5% * premium)' }
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses: [{ formula: 'IF(fund < 0.8 * premiumsPaid, 12%, 4%)' }]
          riskDiscount: 0.1
          fundReturn: 0.04
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 55, sex: female, smoker: false, sumAssured: 100000000, premium: 3000000, topUp: 4000000 }
  expect:
    npv: [8161784.05924, 0.87]
    margin: [0.23100853267, 0.00000012]
    profitSignature.0: [-200000, 0.07]
    profitSignature.1: [2042482.89663, 0.25]
    profitSignature.2: [1871488.59567, 0.24]
    profitSignature.3: [1716974.19661, 0.22]
    profitSignature.5: [756859.127029, 0.13]
    profitSignature.7: [563407.894059, 0.11]
    profitSignature.12: [810721.506286, 0.13]

- name: "Random product with formulas, 8"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
        - { years: 2+, formula: '=50000 * 1.03 ^ (year - 1)' }
      benefits:
        - { event: death, formula: 'MAX(lien(attainedAge) * sumAssured, 110% * premiumsPaid)' }
        - { event: maturity, pays: { sumAssured: 0.8 } }
        - { event: surrender, formula: 'factor(sex, year) * premiumsPaid' }
        - { event: survival, ages: 6-7, pays: { sumAssured: 0.1 } }
        - { event: survival, formula: 'if(and(year >= term - 2, year < term), roundup(sumAssured / 7, -3), 0)' }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        reserving:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.09
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 55, sex: male, smoker: false, sumAssured: 100000000 }
  expect:
    npv: [-3761532.59643, 0.43]
    margin: [-0.156826868803, 0.00000012]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [4356845.21091, 0.49]
    profitSignature.2: [3573825.07202, 0.41]
    profitSignature.3: [137719.864493, 0.064]
    profitSignature.5: [-459893.368385, 0.096]
    profitSignature.7: [-898089.063086, 0.14]
    profitSignature.12: [-1554722.84552, 0.21]
    profitSignature.20: [-2902030.72468, 0.34]

- name: "Random product with formulas, 9"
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
        - { years: 1-2, ofPremium: 0.3 }
        - { timing: end, perPolicy: 50000 }
        - { timing: end, formula: '0.4% * fund' }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 100000, timing: start }
      benefits:
        - { event: death, formula: 'lien(attainedAge) * sumAssured + fund' }
        - { event: surrender, formula: 'basicFund * MIN(1, 0.15 + 0.2 * (year - 1)) + topUpFund' }
      loyaltyBonuses:
        - { years: 6-7, ofFund: 0.01 }
        - { years: 4-6, formula: 'IF(withdrawn > 0, 0, 5% * premium)' }
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: [{ formula: 'IF(fund < 0.8 * premiumsPaid, 12%, 4%)' }]
          riskDiscount: 0.1
          fundReturn: 0.04
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy:
      age: 55
      sex: female
      smoker: true
      sumAssured: 600000000
      frequency: 1
      premium: 3000000
      topUp: 4000000
  expect:
    npv: [3993137.79979, 0.45]
    margin: [0.139246224275, 0.00000011]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [983363.517247, 0.15]
    profitSignature.2: [893646.44621, 0.14]
    profitSignature.3: [1561166.49384, 0.21]
    profitSignature.5: [593131.138476, 0.11]
    profitSignature.7: [506282.404692, 0.1]

- name: "Random product with formulas, 10"
  source: "a second implementation"
  request:
    type: reserve
    definition:
      kind: traditional
      step: monthly
      term: { years: 8 }
      premiumTerm: { years: 25 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
        - { timing: issue, formula: 'MIN(0.2% * sumAssured, 750000)' }
      benefits:
        - { event: death, formula: 'MAX(lien(attainedAge) * sumAssured, 110% * premiumsPaid)' }
        - { event: maturity, pays: { sumAssured: 0.8 } }
        - { event: surrender, formula: 'factor(sex, year) * premiumsPaid' }
      bases:
        pricing:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        reserving:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
        profit:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.09
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: factor, keys: [sex, year], rows: [[male, 1-2, 0], [male, 3+, 0.5], [female, 1-2, 0], [female, 3+, 0.55]] }
    policy: { age: 55, sex: female, smoker: false, sumAssured: 100000000, frequency: 1 }
  expect:
    reserves.0: [-1794266.96886, 0.23]
    reserves.1: [4304390.06641, 0.48]
    reserves.2: [10783520.4036, 1.1]
    reserves.3: [20670592.9738, 2.1]
    reserves.5: [42252863.0339, 4.3]
    reserves.7: [66687474.6588, 6.7]

- name: "A fund that is empty in its first years, unguaranteed"
  source: "a second implementation"
  request:
    type: profit-test
    policy: { age: 55, sex: male, sumAssured: 300000000, premium: 12000000 }
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: 'sumAssured + fund' }]
      allocation: [{ premium: regular, formula: 'IF(year <= 2, 20%, 95%)' }]
      charges:
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
      bases: { profit: { interest: 0.06, riskDiscount: 0.1, fundReturn: 0.07 } }
  expect:
    npv: [9433636.36364, 0.99]
    margin: [0.786136363636, 0.00000018]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [10377000, 1.1]
    profitSignature.2: [0, 0.05]
    profitSignature.3: [0, 0.05]
    profitSignature.5: [0, 0.05]
    profitSignature.7: [0, 0.05]

- name: "A fund that is empty in its first years, guaranteed"
  source: "a second implementation"
  request:
    type: profit-test
    policy: { age: 55, sex: male, sumAssured: 300000000, premium: 12000000 }
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: 'sumAssured + fund' }]
      noLapse: { years: 1-3 }
      allocation: [{ premium: regular, formula: 'IF(year <= 2, 20%, 95%)' }]
      charges:
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
      bases: { profit: { interest: 0.06, riskDiscount: 0.1, fundReturn: 0.07 } }
  expect:
    npv: [25756028.1636, 2.6]
    margin: [0.328301335831, 0.00000013]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [10377000, 1.1]
    profitSignature.2: [10122498.33, 1.1]
    profitSignature.3: [1774803.85962, 0.23]
    profitSignature.5: [1805798.11178, 0.23]
    profitSignature.7: [1815560.84871, 0.23]

- name: "A fund that is empty in its first years, with the arrears recovered"
  source: "a second implementation"
  request:
    type: profit-test
    policy: { age: 55, sex: male, sumAssured: 300000000, premium: 12000000 }
    definition:
      kind: unit-linked
      term: { years: 10 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: 'sumAssured + fund' }]
      noLapse: { years: 1-3, recover: true }
      allocation: [{ premium: regular, formula: 'IF(year <= 2, 20%, 95%)' }]
      charges:
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
      bases: { profit: { interest: 0.06, riskDiscount: 0.1, fundReturn: 0.07 } }
  expect:
    npv: [27207864.1467, 2.8]
    margin: [0.346807282852, 0.00000013]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [10377000, 1.1]
    profitSignature.2: [10122498.33, 1.1]
    profitSignature.3: [3707197.55313, 0.42]
    profitSignature.5: [1805798.11178, 0.23]
    profitSignature.7: [1815560.84871, 0.23]

- name: "Too little cover for the premium"
  source: "the rule itself"
  request:
    type: profit-test
    policy:
      age: 35
      sex: female
      sumAssured: 400000000
      premium: 90000000
      topUp: 6000000
      frequency: 12
      attributes: { illnessSum: 100000000 }
    definition:
      kind: unit-linked
      step: monthly
      term: { toAge: 80 }
      premiumTerm: { years: 20 }
      attributes: [{ name: illnessSum, type: number, byDefault: 0 }]
      noLapse: { years: 1-5, recover: true }
      eligibility:
        - { if: 'sumAssured < MAX(100000000, 5 * premium)', outcome: decline, reason: Cover is at least Rp 100 million and five premiums. }
      lookups:
        - { name: lien, keys: [attainedAge], rows: [[0-1, 0.2], [2, 0.4], [3, 0.6], [4, 0.8], [5+, 1]] }
        - { name: surrenderCharge, keys: [year], rows: [[1, 0.8], [2, 0.6], [3, 0.4], [4-5, 0.2], [6+, 0]] }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4-6, rate: 0.8 }
        - { premium: regular, years: 7-10, rate: 0.95 }
        - { premium: regular, years: 11+, rate: 1 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { name: Fund management, ofFund: 0.02 }
        - { name: Insurance, costOfInsurance: 1.3 }
        - { name: Administration, formula: 'IF(fund < 100000000, 420000, 0)' }
        - { name: Basic account, years: 1-7, formula: '3% * basicFund' }
      loyaltyBonuses: [{ years: 10, formula: 'IF(withdrawn > 0, 0, 3% * averageFund(5))' }]
      expenses:
        - { timing: issue, perPolicy: 700000 }
        - { years: 1-2, ofPremium: 0.35 }
        - { perPolicy: 180000 }
        - { timing: end, formula: '0.4% * fund' }
      bases:
        profit:
          interest: 0.06
          riskDiscount: 0.11
          fundReturn: 0.07
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.06 }
      benefits: [{ event: death, formula: 'sumAssured + fund' }]
  refused: five premiums

- name: "A misspelt name"
  source: "the rule itself"
  request:
    type: pricing
    policy: { age: 30, sex: male, sumAssured: 100000000 }
    definition:
      kind: traditional
      term: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: sumAsured }]
      bases: { pricing: { interest: 0.05 } }
  refused: sumAssured

- name: "A division by zero"
  source: "the rule itself"
  request:
    type: pricing
    policy: { age: 30, sex: male, sumAssured: 100000000 }
    definition:
      kind: traditional
      term: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: 'sumAssured / (year - 3) ^ 2' }]
      bases: { pricing: { interest: 0.05 } }
  refused: 'benefits[0]'

- name: "An unbracketed power"
  source: "the rule itself"
  request:
    type: pricing
    policy: { age: 30, sex: male, sumAssured: 100000000 }
    definition:
      kind: traditional
      term: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: 'sumAssured * (-1.1^2 + 3)' }]
      bases: { pricing: { interest: 0.05 } }
  refused: 'benefits[0].formula'

- name: "A key that a lookup lacks"
  source: "the rule itself"
  request:
    type: pricing
    policy: { age: 30, sex: male, sumAssured: 100000000 }
    definition:
      kind: traditional
      term: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits: [{ event: death, formula: 'scale(year) * sumAssured' }]
      bases: { pricing: { interest: 0.05 } }
      lookups: [{ name: scale, keys: [year], rows: [[1-4, 1]] }]
  refused: scale
