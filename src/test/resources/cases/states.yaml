# States, transitions and riders. The form is that of unit-linked.yaml.
# "A second implementation" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: "Waiver of premium: reserves"
  source: "SOA ALTAM sample question 28, which rounds its factors"
  request:
    type: reserve
    policy: { age: 60, sumAssured: 50000, premium: 5000 }
    definition:
      kind: traditional
      term: { years: 10 }
      mortality:
        - { fromAge: 60, rates: [0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15] }
        - { in: sick, fromAge: 60, rates: [0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2] }
      benefits: [{ event: death, pays: { sumAssured: 1 } }]
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
      transitions:
        - { from: healthy, to: sick, formula: '0.05 / (1 - q)' }
        - { from: sick, to: healthy, formula: '(0.7 - 0.01 * (year - 1)) / (1 - q)' }
      bases:
        reserving: { interest: 0.06, expenses: [{ perPolicy: 150 }] }
        profit: { interest: 0.057, riskDiscount: 0.08, expenses: [{ perPolicy: 60 }] }
  expect:
    states.healthy.reserves.2: [417.4, 0.5]
    states.sick.reserves.2: [8881, 0.5]
    states.healthy.reserves.3: [1788, 0.5]

- name: "Waiver of premium: profit"
  source: "SOA ALTAM sample question 28, which rounds its factors"
  request:
    type: profit-test
    policy: { age: 60, sumAssured: 50000, premium: 5000 }
    definition:
      kind: traditional
      term: { years: 10 }
      mortality:
        - { fromAge: 60, rates: [0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15] }
        - { in: sick, fromAge: 60, rates: [0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2] }
      benefits: [{ event: death, pays: { sumAssured: 1 } }]
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
      transitions:
        - { from: healthy, to: sick, formula: '0.05 / (1 - q)' }
        - { from: sick, to: healthy, formula: '(0.7 - 0.01 * (year - 1)) / (1 - q)' }
      bases:
        reserving: { interest: 0.06, expenses: [{ perPolicy: 150 }] }
        profit: { interest: 0.057, riskDiscount: 0.08, expenses: [{ perPolicy: 60 }] }
  expect:
    states.healthy.profitVector.3: [79.33, 0.01]
    profitSignature.3: [70.01, 0.07]

- name: "A unit link as sold"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { toAge: 80 }
      premiumTerm: { years: 20 }
      attributes: [{ name: illnessSum, type: number, byDefault: 0 }]
      noLapse: { years: 1-5, recover: true }
      eligibility:
        - if: 'sumAssured < MAX(100000000, 5 * premium)'
          outcome: decline
          reason: 'Cover is at least Rp 100 million and five premiums.'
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
      benefits:
        - { event: death, formula: 'lien(attainedAge) * sumAssured - illnessSum * claimed("Illness") + fund' }
        - { event: surrender, formula: '(1 - surrenderCharge(year)) * basicFund + topUpFund' }
      riders:
        - name: Illness
          ages: 0-69
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
          charge: 'illnessSum * 0.0005 * 1.06 ^ attainedAge'
        - name: Waiver
          years: 1-19
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          multiplier: 0.5
          onClaim: waive-premiums
          charge: '2.5% * premium'
        - { name: Accident, ages: 0-69, rate: 0.0004, pays: { sumAssured: 1 }, charge: '0.1% * sumAssured' }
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
    policy:
      age: 35
      sex: female
      sumAssured: 400000000
      premium: 18000000
      topUp: 6000000
      frequency: 12
      attributes: { illnessSum: 100000000 }
  expect:
    npv: [29687840.9278, 3]
    margin: [0.254414721009, 0.00000013]
    profitSignature.0: [-700000, 0.12]
    profitSignature.1: [3077296.27313, 0.36]
    profitSignature.2: [3602762.67591, 0.41]
    profitSignature.3: [7654002.75465, 0.82]
    profitSignature.5: [5217114.05193, 0.57]
    profitSignature.7: [3306153.59808, 0.38]
    profitSignature.12: [2019220.14641, 0.25]
    profitSignature.20: [2283293.50878, 0.28]

- name: "An education plan with a payor waiver"
  source: "a second implementation"
  request:
    type: pricing
    definition:
      kind: traditional
      term: { years: 18 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: survival, ages: 11, pays: { sumAssured: 0.15 } }
        - { event: survival, ages: 17, pays: { sumAssured: 0.35 } }
        - { event: maturity, pays: { sumAssured: 0.5 } }
      premiumTerm: { years: 10 }
      expenses:
        - { years: 1, ofPremium: 0.3 }
        - { ofPremium: 0.05 }
      riders:
        - name: 'Payor, male'
          life: payor
          when: { sex: male }
          years: 1-9
          table: TMI-2019-M
          onClaim: waive-premiums
        - name: 'Payor, female'
          life: payor
          when: { sex: female }
          years: 1-9
          table: TMI-2019-F
          onClaim: waive-premiums
      bases: { pricing: { interest: 0.05 } }
    policy: { age: 2, sex: female, sumAssured: 200000000, payor: { age: 50, sex: male } }
  expect:
    grossPremium: [12820383.1669, 1.3]

- name: "Random product with states, 1"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 15 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { in: sick, multiplier: 3 }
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
        - { perPolicy: 360000 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
        - { event: transition, from: healthy, to: sick, pays: { sumAssured: 0.2 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      loyaltyBonuses: []
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: []
          riskDiscount: 0.1
          fundReturn: 0.08
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
      transitions: [{ from: healthy, to: sick, rate: 0.03 }]
    policy:
      age: 2
      sex: male
      smoker: false
      sumAssured: 100000000
      frequency: 4
      premium: 30000000
      topUp: 4000000
  expect:
    npv: [23249329.2343, 2.4]
    margin: [0.13362321123, 0.00000011]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [2771013.9662, 0.33]
    profitSignature.2: [2298310.42958, 0.28]
    profitSignature.3: [10738438.1526, 1.1]
    profitSignature.5: [366587.087017, 0.087]
    profitSignature.7: [-103302.010506, 0.06]
    profitSignature.12: [4693100.72872, 0.52]
    states.healthy.inForce.0: [1, 0.0000002]
    states.healthy.inForce.1: [0.96951112, 0.0000002]
    states.healthy.inForce.2: [0.940042092679, 0.00000019]
    states.healthy.inForce.3: [0.91152350929, 0.00000019]
    states.healthy.inForce.5: [0.857148244093, 0.00000019]
    states.healthy.inForce.7: [0.806094038178, 0.00000018]
    states.healthy.inForce.12: [0.691415008985, 0.00000017]
    states.sick.inForce.0: [0, 0.0000001]
    states.sick.inForce.1: [0.0299709361943, 0.0000001]
    states.sick.inForce.2: [0.0589967759974, 0.00000011]
    states.sick.inForce.3: [0.0871175830293, 0.00000011]
    states.sick.inForce.5: [0.14077364514, 0.00000011]
    states.sick.inForce.7: [0.191174653153, 0.00000012]
    states.sick.inForce.12: [0.304115699444, 0.00000013]

- name: "Random product with states, 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 15 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { in: sick, multiplier: 3 }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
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
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
        - { event: transition, from: healthy, to: sick, pays: { sumAssured: 0.2 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      loyaltyBonuses: []
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.1
          fundReturn: 0.04
          transitions:
            - { from: healthy, to: sick, rate: 0.03 }
            - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
            - { from: healthy, to: holiday, years: 2+, rate: 0.1 }
            - { from: holiday, to: healthy, rate: 0.2 }
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
        - { name: holiday, premiums: stopped }
      transitions:
        - { from: healthy, to: sick, rate: 0.03 }
        - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
    policy:
      age: 55
      sex: female
      smoker: true
      sumAssured: 600000000
      frequency: 12
      premium: 12000000
      topUp: 0
  expect:
    npv: [-11504426.5546, 1.2]
    margin: [-0.274375009556, 0.00000013]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [-2263608.15937, 0.28]
    profitSignature.2: [-2161105.48326, 0.27]
    profitSignature.3: [340475.910336, 0.084]
    profitSignature.5: [-1819938.90939, 0.23]
    profitSignature.7: [-1642302.74295, 0.21]
    profitSignature.12: [-1917363.17927, 0.24]
    states.healthy.inForce.0: [1, 0.0000002]
    states.healthy.inForce.1: [0.824761047224, 0.00000018]
    states.healthy.inForce.2: [0.622823034775, 0.00000016]
    states.healthy.inForce.3: [0.568861046775, 0.00000016]
    states.healthy.inForce.5: [0.502907815062, 0.00000015]
    states.healthy.inForce.7: [0.466049106823, 0.00000015]
    states.healthy.inForce.12: [0.366741032055, 0.00000014]
    states.sick.inForce.0: [0, 0.0000001]
    states.sick.inForce.1: [0.0201925880927, 0.0000001]
    states.sick.inForce.2: [0.0270949617649, 0.0000001]
    states.sick.inForce.3: [0.0317126146116, 0.0000001]
    states.sick.inForce.5: [0.034496320699, 0.0000001]
    states.sick.inForce.7: [0.0348034315881, 0.0000001]
    states.sick.inForce.12: [0.034518433818, 0.0000001]
    states.holiday.inForce.0: [0, 0.0000001]
    states.holiday.inForce.1: [0, 0.0000001]
    states.holiday.inForce.2: [0.0634926260054, 0.00000011]
    states.holiday.inForce.3: [0.107613950603, 0.00000011]
    states.holiday.inForce.5: [0.159308189, 0.00000012]
    states.holiday.inForce.7: [0.183228765278, 0.00000012]
    states.holiday.inForce.12: [0.053681719811, 0.00000011]

- name: "Random product with states, 3"
  source: "a second implementation"
  request:
    type: pricing
    definition:
      kind: traditional
      step: annual
      term: { years: 8 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { in: sick, multiplier: 3 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { in: sick, perPolicy: 200000 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: survival, years: 4-5, pays: { sumAssured: 0.05 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      riders: []
      bases:
        pricing: { interest: 0.06, mortalityFactor: 1.2, expenseInflation: 0.04, lapses: [] }
        reserving:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.09
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
      transitions:
        - from: healthy
          to: sick
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
    policy: { age: 2, sex: male, smoker: false, sumAssured: 100000000 }
  expect:
    grossPremium: [12072058.0212, 1.3]

- name: "Random product with states, 4"
  source: "a second implementation"
  request:
    type: reserve
    definition:
      kind: traditional
      step: monthly
      term: { years: 8 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
        - { in: sick, multiplier: 3 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
      riders: []
      bases:
        pricing:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        reserving:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.09
      states:
        - { name: healthy }
        - { name: sick, premiums: paid }
      transitions:
        - from: healthy
          to: sick
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
    policy: { age: 40, sex: female, smoker: false, sumAssured: 100000000, frequency: 1 }
  expect:
    reserves.0: [-4088290.60035, 0.46]
    reserves.1: [3439203.20436, 0.39]
    reserves.2: [11597054.1478, 1.2]
    reserves.3: [24092679.5973, 2.5]
    reserves.5: [51580379.0985, 5.2]
    reserves.7: [82921279.3505, 8.3]
    states.healthy.reserves.0: [-4088290.60035, 0.46]
    states.healthy.reserves.1: [3434820.33144, 0.39]
    states.healthy.reserves.2: [11590072.1265, 1.2]
    states.healthy.reserves.3: [24084489.588, 2.5]
    states.healthy.reserves.5: [51574340.9031, 5.2]
    states.healthy.reserves.7: [82920565.5424, 8.3]
    states.sick.reserves.1: [4501559.97222, 0.5]
    states.sick.reserves.2: [12418000.5379, 1.3]
    states.sick.reserves.3: [24715370.0163, 2.5]
    states.sick.reserves.5: [51839350.3025, 5.2]
    states.sick.reserves.7: [82941823.6237, 8.3]

- name: "Random product with states, 5"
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
        - { in: sick, multiplier: 3 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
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
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.08
          transitions:
            - { from: healthy, to: sick, rate: 0.03 }
            - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
            - { from: healthy, to: holiday, years: 2+, rate: 0.1 }
            - { from: holiday, to: healthy, rate: 0.2 }
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
        - { name: holiday, premiums: stopped }
      transitions:
        - { from: healthy, to: sick, rate: 0.03 }
        - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
    policy: { age: 25, sex: female, smoker: false, sumAssured: 600000000, premium: 3000000, topUp: 0 }
  expect:
    npv: [985170.377753, 0.15]
    margin: [0.109905970653, 0.00000011]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1044546.08, 0.15]
    profitSignature.2: [728366.435623, 0.12]
    profitSignature.3: [468930.266279, 0.097]
    profitSignature.5: [-139707.41424, 0.064]
    profitSignature.7: [-227756.206942, 0.073]
    states.healthy.inForce.0: [1, 0.0000002]
    states.healthy.inForce.1: [0.824124028, 0.00000018]
    states.healthy.inForce.2: [0.61756918092, 0.00000016]
    states.healthy.inForce.3: [0.535760593832, 0.00000015]
    states.healthy.inForce.5: [0.43268483917, 0.00000014]
    states.healthy.inForce.7: [0.368868166286, 0.00000014]
    states.healthy.profitVector.1: [1044546.08, 0.15]
    states.healthy.profitVector.2: [1072404.768, 0.16]
    states.healthy.profitVector.3: [1101202.84575, 0.16]
    states.healthy.profitVector.5: [269195.88613, 0.077]
    states.healthy.profitVector.7: [-150437.288849, 0.065]
    states.sick.inForce.0: [0, 0.0000001]
    states.sick.inForce.1: [0.025488372, 0.0000001]
    states.sick.inForce.2: [0.034200309784, 0.0000001]
    states.sick.inForce.3: [0.0377016300857, 0.0000001]
    states.sick.inForce.5: [0.0365163987786, 0.0000001]
    states.sick.inForce.7: [0.0331146864001, 0.0000001]
    states.sick.profitVector.2: [-6098000.352, 0.66]
    states.sick.profitVector.3: [-6186330.28065, 0.67]
    states.sick.profitVector.5: [-7219752.01896, 0.77]
    states.sick.profitVector.7: [-4781324.18202, 0.53]
    states.holiday.inForce.0: [0, 0.0000001]
    states.holiday.inForce.1: [0, 0.0000001]
    states.holiday.inForce.2: [0.0700152369066, 0.00000011]
    states.holiday.inForce.3: [0.111818894116, 0.00000011]
    states.holiday.inForce.5: [0.148430829992, 0.00000011]
    states.holiday.inForce.7: [0.154562535618, 0.00000012]
    states.holiday.profitVector.3: [6223.4857472, 0.051]
    states.holiday.profitVector.5: [34470.8802574, 0.053]
    states.holiday.profitVector.7: [-9191.49492658, 0.051]

- name: "Random product with states, 6"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 15 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
        - { in: sick, multiplier: 3 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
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
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      loyaltyBonuses: []
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.1
          fundReturn: -0.02
          transitions:
            - from: healthy
              to: sick
              fromAge: 0
              rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638,
                0.000676, 0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142,
                0.00121, 0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045,
                0.002167, 0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662,
                0.003881, 0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558,
                0.006951, 0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744,
                0.012448, 0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031,
                0.022293, 0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663,
                0.039923, 0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449,
                0.071496, 0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791,
                0.128039]
            - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
            - { from: healthy, to: holiday, years: 2+, rate: 0.1 }
            - { from: holiday, to: healthy, rate: 0.2 }
      states:
        - { name: healthy }
        - { name: sick, premiums: paid }
        - { name: holiday, premiums: stopped }
      transitions:
        - from: healthy
          to: sick
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
        - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
    policy:
      age: 2
      sex: female
      smoker: true
      sumAssured: 100000000
      frequency: 4
      premium: 30000000
      topUp: 4000000
  expect:
    npv: [40635970.8821, 4.1]
    margin: [0.339711379089, 0.00000013]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [13002717.9124, 1.4]
    profitSignature.2: [12960111.2969, 1.3]
    profitSignature.3: [12064643.0459, 1.3]
    profitSignature.5: [3920928.07667, 0.44]
    profitSignature.7: [1442485.11729, 0.19]
    profitSignature.12: [888957.409372, 0.14]
    states.healthy.inForce.0: [1, 0.0000002]
    states.healthy.inForce.1: [0.999244190523, 0.0000002]
    states.healthy.inForce.2: [0.908219532677, 0.00000019]
    states.healthy.inForce.3: [0.800708367178, 0.00000018]
    states.healthy.inForce.5: [0.653363920108, 0.00000017]
    states.healthy.inForce.7: [0.557217516538, 0.00000016]
    states.healthy.inForce.12: [0.40903434592, 0.00000014]
    states.sick.inForce.0: [0, 0.0000001]
    states.sick.inForce.1: [0.000358866782802, 0.0000001]
    states.sick.inForce.2: [0.000601184461863, 0.0000001]
    states.sick.inForce.3: [0.000710370744392, 0.0000001]
    states.sick.inForce.5: [0.000789645804363, 0.0000001]
    states.sick.inForce.7: [0.000818647461727, 0.0000001]
    states.sick.inForce.12: [0.000914392887467, 0.0000001]
    states.holiday.inForce.0: [0, 0.0000001]
    states.holiday.inForce.1: [0, 0.0000001]
    states.holiday.inForce.2: [0.0904749647896, 0.00000011]
    states.holiday.inForce.3: [0.147656633825, 0.00000011]
    states.holiday.inForce.5: [0.201925764748, 0.00000012]
    states.holiday.inForce.7: [0.214129589776, 0.00000012]
    states.holiday.inForce.12: [0.186772056755, 0.00000012]

- name: "Random product with states, 7"
  source: "a second implementation"
  request:
    type: pricing
    definition:
      kind: traditional
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
        - { in: sick, multiplier: 3 }
      expenses:
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { in: sick, perPolicy: 200000 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 1 } }
        - { event: transition, from: healthy, to: sick, pays: { sumAssured: 0.2 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      riders: []
      bases:
        pricing:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
        reserving: { interest: 0.06, mortalityFactor: 1, expenseInflation: 0, lapses: [{ years: 1-2, rate: 0.15 }] }
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.09
      states:
        - { name: healthy }
        - { name: sick, premiums: paid }
      transitions: [{ from: healthy, to: sick, rate: 0.03 }]
    policy: { age: 55, sex: male, smoker: false, sumAssured: 100000000 }
  expect:
    grossPremium: [12989122.3786, 1.3]

- name: "Random product with riders, 1"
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
        - { in: sick, multiplier: 3 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: claim, perPolicy: 1000000 }
      benefits:
        - { event: death, pays: { sumAssured: 1 } }
        - { event: maturity, pays: { sumAssured: 0.5 } }
        - { event: survival, years: 4-5, pays: { sumAssured: 0.05 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
        - { event: transition, from: healthy, to: sick, pays: { sumAssured: 0.2 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
        - { name: Payor, life: payor, years: 1-7, table: TMI-2019-M, multiplier: 1.5, onClaim: waive-premiums }
        - { name: Accident, rate: 0.0004, pays: { sumAssured: 1 } }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving: { interest: 0.03, mortalityFactor: 1, expenseInflation: 0, lapses: [{ years: 1-2, rate: 0.15 }] }
        profit:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.09
          incidenceFactor: 1
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
      transitions:
        - from: healthy
          to: sick
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
    policy:
      age: 2
      sex: male
      smoker: false
      sumAssured: 100000000
      frequency: 12
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 100000000 }
  expect:
    grossPremium: [6306914.93369, 0.68]

- name: "Random product with riders, 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: traditional
      step: monthly
      term: { years: 15 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { in: sick, multiplier: 3 }
      expenses: [{ timing: claim, perPolicy: 1000000 }]
      benefits:
        - { event: death, formula: 'sumAssured - illnessSum * claimed("Illness")' }
        - { event: maturity, pays: { sumAssured: 0.5 } }
        - { event: transition, from: healthy, to: sick, pays: { sumAssured: 0.2 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
        - { name: Payor, life: payor, years: 1-7, table: TMI-2019-M, multiplier: 1.5, onClaim: waive-premiums }
        - { name: Accident, rate: 0.0004, pays: { sumAssured: 1 } }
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
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.09
          incidenceFactor: 1
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
      states:
        - { name: healthy }
        - { name: sick, premiums: waived }
      transitions:
        - from: healthy
          to: sick
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
    policy:
      age: 25
      sex: female
      smoker: true
      sumAssured: 600000000
      frequency: 4
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 50000000 }
  expect:
    npv: [-25608550.8362, 2.6]
    margin: [-0.411910460313, 0.00000014]
    profitSignature.0: [-341975.094473, 0.084]
    profitSignature.1: [-2069653.75961, 0.26]
    profitSignature.2: [-5936880.25124, 0.64]
    profitSignature.3: [-1443445.8005, 0.19]
    profitSignature.5: [-2493500.43529, 0.3]
    profitSignature.7: [-2924643.59663, 0.34]
    profitSignature.12: [-3782184.7641, 0.43]
    states.healthy.inForce.0: [1, 0.0000002]
    states.healthy.inForce.1: [0.997979521968, 0.0000002]
    states.healthy.inForce.2: [0.995828488403, 0.0000002]
    states.healthy.inForce.3: [0.943864688412, 0.00000019]
    states.healthy.inForce.5: [0.847568464393, 0.00000018]
    states.healthy.inForce.7: [0.760608829448, 0.00000018]
    states.healthy.inForce.12: [0.578302145759, 0.00000016]
    states.sick.inForce.0: [0, 0.0000001]
    states.sick.inForce.1: [0.00171599925521, 0.0000001]
    states.sick.inForce.2: [0.00352942215836, 0.0000001]
    states.sick.inForce.3: [0.00517286726203, 0.0000001]
    states.sick.inForce.5: [0.00823569663007, 0.0000001]
    states.sick.inForce.7: [0.0110208312676, 0.0000001]
    states.sick.inForce.12: [0.0169147184019, 0.0000001]

- name: "Random product with riders, 3"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 15 }
      premiumTerm: { years: 8 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
        - { in: sick, multiplier: 3 }
      expenses:
        - { perPolicy: 120000 }
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
      benefits:
        - { event: death, pays: { sumAssured: 1, fund: 1 } }
        - { event: transition, from: healthy, to: sick, pays: { sumAssured: 0.2 } }
        - { event: survival, in: sick, pays: { amount: 6000000 } }
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.1
          fundReturn: -0.02
          incidenceFactor: 1
          transitions:
            - from: healthy
              to: sick
              fromAge: 0
              rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638,
                0.000676, 0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142,
                0.00121, 0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045,
                0.002167, 0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662,
                0.003881, 0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558,
                0.006951, 0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744,
                0.012448, 0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031,
                0.022293, 0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663,
                0.039923, 0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449,
                0.071496, 0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791,
                0.128039]
            - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
            - { from: healthy, to: holiday, years: 2+, rate: 0.1 }
            - { from: holiday, to: healthy, rate: 0.2 }
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
          charge: 'illnessSum * 0.0005 * 1.06 ^ attainedAge'
        - name: Payor
          life: payor
          years: 1-7
          table: TMI-2019-M
          multiplier: 1.5
          onClaim: waive-premiums
          charge: '2% * premium'
        - { name: Accident, rate: 0.0004, pays: { sumAssured: 1 }, charge: '0.1% * sumAssured' }
      states:
        - { name: healthy }
        - { name: sick, premiums: paid }
        - { name: holiday, premiums: stopped }
      transitions:
        - from: healthy
          to: sick
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
        - { from: sick, to: healthy, formula: '0.4 - 0.01 * (year - 1)' }
    policy:
      age: 25
      sex: female
      smoker: false
      sumAssured: 100000000
      premium: 30000000
      topUp: 4000000
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 50000000 }
  expect:
    npv: [48447990.6206, 4.9]
    margin: [0.30400580529, 0.00000013]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [13887594.3392, 1.4]
    profitSignature.2: [14152373.4633, 1.5]
    profitSignature.3: [13086113.2021, 1.4]
    profitSignature.5: [4255379.38837, 0.48]
    profitSignature.7: [2986293.88057, 0.35]
    profitSignature.12: [1550001.67243, 0.21]
    states.healthy.inForce.0: [1, 0.0000002]
    states.healthy.inForce.1: [0.997979521968, 0.0000002]
    states.healthy.inForce.2: [0.896732819969, 0.00000019]
    states.healthy.inForce.3: [0.784761910649, 0.00000018]
    states.healthy.inForce.5: [0.636171707097, 0.00000016]
    states.healthy.inForce.7: [0.541971897627, 0.00000015]
    states.healthy.inForce.12: [0.397971932483, 0.00000014]
    states.healthy.profitVector.1: [13887594.3392, 1.4]
    states.healthy.profitVector.2: [14162990.2937, 1.5]
    states.healthy.profitVector.3: [14409227.2867, 1.5]
    states.healthy.profitVector.5: [5571445.98145, 0.61]
    states.healthy.profitVector.7: [4650652.13719, 0.52]
    states.healthy.profitVector.12: [2564614.03861, 0.31]
    states.sick.inForce.0: [0, 0.0000001]
    states.sick.inForce.1: [0.001716478032, 0.0000001]
    states.sick.inForce.2: [0.00286170861705, 0.0000001]
    states.sick.inForce.3: [0.00332638852423, 0.0000001]
    states.sick.inForce.5: [0.003575286102, 0.0000001]
    states.sick.inForce.7: [0.00360065767571, 0.0000001]
    states.sick.inForce.12: [0.0038298422088, 0.0000001]
    states.sick.profitVector.2: [10486111.6742, 1.1]
    states.sick.profitVector.3: [10669133.71, 1.1]
    states.sick.profitVector.5: [1746860.36483, 0.22]
    states.sick.profitVector.7: [688057.396734, 0.12]
    states.sick.profitVector.12: [-1574850.7659, 0.21]
    states.holiday.inForce.0: [0, 0.0000001]
    states.holiday.inForce.1: [0, 0.0000001]
    states.holiday.inForce.2: [0.0997644200849, 0.00000011]
    states.holiday.inForce.3: [0.160951325269, 0.00000012]
    states.holiday.inForce.5: [0.216064219936, 0.00000012]
    states.holiday.inForce.7: [0.22607430566, 0.00000012]
    states.holiday.inForce.12: [0.193485314807, 0.00000012]
    states.holiday.profitVector.3: [1346714.90792, 0.18]
    states.holiday.profitVector.5: [1748490.92158, 0.22]
    states.holiday.profitVector.7: [1182122.56131, 0.17]
    states.holiday.profitVector.12: [2353778.69346, 0.29]

- name: "Random product with riders, 4"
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
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
      benefits:
        - { event: death, formula: 'sumAssured - illnessSum * claimed("Illness")' }
        - { event: maturity, pays: { sumAssured: 0.5 } }
        - { event: surrender, years: 3+, pays: { premiumsPaid: 0.4 } }
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
        - { name: Payor, life: payor, years: 1-7, table: TMI-2019-M, multiplier: 1.5, onClaim: waive-premiums }
      bases:
        pricing:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.03
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.09
          incidenceFactor: 0.8
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
    policy:
      age: 40
      sex: female
      smoker: false
      sumAssured: 600000000
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 50000000 }
  expect:
    npv: [-8643827.00174, 0.91]
    margin: [-0.120415144259, 0.00000011]
    profitSignature.0: [-5089961.24679, 0.56]
    profitSignature.1: [-2181925.06661, 0.27]
    profitSignature.2: [-4079351.80333, 0.46]
    profitSignature.3: [220875.940782, 0.072]
    profitSignature.5: [242133.906303, 0.074]
    profitSignature.7: [266981.080778, 0.077]
    profitSignature.12: [227864.000713, 0.073]
    profitSignature.20: [220692.451816, 0.072]

- name: "Random product with riders, 5"
  source: "a second implementation"
  request:
    type: pricing
    definition:
      kind: traditional
      step: annual
      term: { years: 8 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
      benefits:
        - { event: death, formula: 'sumAssured - illnessSum * claimed("Illness")' }
        - { event: maturity, pays: { sumAssured: 0.5 } }
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
        - { name: Payor, life: payor, years: 1-7, table: TMI-2019-M, multiplier: 1.5, onClaim: waive-premiums }
        - { name: Accident, rate: 0.0004, pays: { sumAssured: 1 } }
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        reserving:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: []
          riskDiscount: 0.09
          incidenceFactor: 0.8
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
    policy:
      age: 40
      sex: female
      smoker: false
      sumAssured: 100000000
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 50000000 }
  expect:
    grossPremium: [6587340.07154, 0.71]

- name: "Random product with riders, 6"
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
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3 }
        - { perPolicy: 360000 }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, formula: 'sumAssured - illnessSum * claimed("Illness") + fund' }]
      loyaltyBonuses: []
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.08
          incidenceFactor: 1
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
          charge: 'illnessSum * 0.0005 * 1.06 ^ attainedAge'
        - name: Payor
          life: payor
          years: 1-7
          table: TMI-2019-M
          multiplier: 1.5
          onClaim: waive-premiums
          charge: '2% * premium'
        - { name: Accident, rate: 0.0004, pays: { sumAssured: 1 }, charge: '0.1% * sumAssured' }
    policy:
      age: 40
      sex: male
      smoker: false
      sumAssured: 600000000
      premium: 30000000
      topUp: 4000000
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 100000000 }
  expect:
    npv: [26144447.8487, 2.7]
    margin: [0.233031716569, 0.00000012]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [5270805.89686, 0.58]
    profitSignature.2: [4767302.36952, 0.53]
    profitSignature.3: [10926109.3767, 1.1]
    profitSignature.5: [4520518.55214, 0.5]
    profitSignature.7: [2546899.91433, 0.3]

- name: "Random product with riders, 7"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 25 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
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
      benefits: [{ event: death, formula: 'sumAssured - illnessSum * claimed("Illness") + fund' }]
      loyaltyBonuses: []
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.08
          incidenceFactor: 0.8
      attributes: [{ name: illnessSum, type: number, byDefault: 50000000 }]
      riders:
        - name: Illness
          ages: 0-64
          fromAge: 0
          rates: [0.0004, 0.000424, 0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676,
            0.000716, 0.000759, 0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121,
            0.001283, 0.00136, 0.001441, 0.001528, 0.00162, 0.001717, 0.00182, 0.001929, 0.002045, 0.002167,
            0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074, 0.003259, 0.003454, 0.003662, 0.003881,
            0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951,
            0.007368, 0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448,
            0.013195, 0.013987, 0.014826, 0.015716, 0.016658, 0.017658, 0.018717, 0.019841, 0.021031, 0.022293,
            0.02363, 0.025048, 0.026551, 0.028144, 0.029833, 0.031623, 0.03352, 0.035531, 0.037663, 0.039923,
            0.042318, 0.044858, 0.047549, 0.050402, 0.053426, 0.056632, 0.060029, 0.063631, 0.067449, 0.071496,
            0.075786, 0.080333, 0.085153, 0.090262, 0.095678, 0.101419, 0.107504, 0.113954, 0.120791, 0.128039]
          formula: illnessSum
          onClaim: end-rider
          charge: 'illnessSum * 0.0005 * 1.06 ^ attainedAge'
        - name: Payor
          life: payor
          years: 1-7
          table: TMI-2019-M
          multiplier: 1.5
          onClaim: waive-premiums
          charge: '2% * premium'
    policy:
      age: 40
      sex: male
      smoker: false
      sumAssured: 100000000
      frequency: 4
      premium: 3000000
      topUp: 4000000
      payor: { age: 42, sex: male }
      attributes: { illnessSum: 50000000 }
  expect:
    npv: [6187435.10787, 0.67]
    margin: [0.288866300509, 0.00000013]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1580308.35927, 0.21]
    profitSignature.2: [1415252.75158, 0.19]
    profitSignature.3: [1321386.44339, 0.18]
    profitSignature.5: [735004.139624, 0.12]
    profitSignature.7: [475138.605766, 0.098]
    profitSignature.12: [394108.782477, 0.089]
    profitSignature.20: [294251.360557, 0.079]
