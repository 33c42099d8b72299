# PSAK 117 at issue. The form is that of unit-linked.yaml. The IASB's examples are in whole currency units.
# "A second implementation" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: A profitable group
  source: IASB, IFRS 17 Illustrative Examples, example 1A and 2
  request:
    type: psak117
    policy: {age: 40, premium: 900}
    riskAdjustment:
      amounts: [120, 80, 40]
    coverageUnits: in-force
    definition:
      kind: traditional
      term: {years: 3}
      mortality:
      - fromAge: 40
        rates: [0, 0, 0, 0]
      benefits:
      - event: survival
        pays: {amount: 200}
      premiumTerm: {years: 1}
      bases:
        profit: {interest: 0.05, riskDiscount: 0.05, reserves: none}
  expect:
    presentValues.outflows: [545, 0.5]
    csm: [235, 0.5]
    lossComponent: [0, 0]
    runOff.interest.1: [12, 0.5]
    runOff.release.1: [82, 0.5]
    runOff.release.2: [86, 0.5]
    runOff.release.3: [91, 0.5]
    runOff.csm.1: [165, 0.5]

- name: An onerous group
  source: IASB, IFRS 17 Illustrative Examples, example 1B
  request:
    type: psak117
    policy: {age: 40, premium: 900}
    riskAdjustment:
      amounts: [120, 80, 40]
    coverageUnits: in-force
    definition:
      kind: traditional
      term: {years: 3}
      mortality:
      - fromAge: 40
        rates: [0, 0, 0, 0]
      benefits:
      - event: survival
        pays: {amount: 400}
      premiumTerm: {years: 1}
      bases:
        profit: {interest: 0.05, riskDiscount: 0.05, reserves: none}
  expect:
    presentValues.outflows: [1089, 0.5]
    csm: [0, 0]
    lossComponent: [309, 0.5]

- name: IASB example 9, before its guarantee's time value
  source: a second implementation
  request:
    type: psak117
    policy: {age: 40, premium: 15000}
    riskAdjustment:
      amounts: [25]
    coverageUnits: in-force
    discount: 0.1
    definition:
      kind: unit-linked
      term: {years: 3}
      mortality:
      - fromAge: 40
        rates: [0.01, 0.010101010101010102, 0.01020408163265306, 0.010309278350515464]
      benefits:
      - event: death
        pays: {fund: 1}
        atLeast: {amount: 17000}
      premiumTerm: {years: 1}
      allocation:
      - {premium: regular, rate: 1}
      charges:
      - {ofFund: 0.02}
      bases:
        profit: {interest: 0.1, riskDiscount: 0.1, fundReturn: 0.1}
  expect:
    presentValues.inflows: [15000, 0.052]
    presentValues.outflows: [14134.1278545, 0.051]
    riskAdjustment: [25, 0.05]
    fulfilmentCashFlows: [-840.872145455, 0.05]
    csm: [840.872145455, 0.05]
    lossComponent: [0, 0.05]
    runOff.csm.0: [840.872145455, 0.05]
    runOff.csm.1: [613.525232054, 0.05]
    runOff.csm.2: [335.725989926, 0.05]
    runOff.csm.3: [0, 0.05]
    runOff.interest.0: [0, 0.05]
    runOff.interest.1: [84.0872145455, 0.05]
    runOff.interest.2: [61.3525232054, 0.05]
    runOff.interest.3: [33.5725989926, 0.05]
    runOff.release.0: [0, 0.05]
    runOff.release.1: [311.434127946, 0.05]
    runOff.release.2: [339.151765333, 0.05]
    runOff.release.3: [369.298588919, 0.05]

- name: Random product under PSAK 117, 4
  source: a second implementation
  request:
    type: psak117
    definition:
      kind: traditional
      step: monthly
      term: {years: 25}
      premiumTerm: {years: 5}
      mortality:
      - when: {sex: male}
        table: TMI-2019-M
      - when: {sex: female}
        table: TMI-2019-F
      - when: {smoker: true}
        multiplier: 1.6
      expenses:
      - {timing: issue, perPolicy: 400000}
      - {timing: end, perPolicy: 50000}
      - {timing: claim, perPolicy: 1000000}
      - {perPolicy: 80000, attributable: false}
      benefits:
      - event: death
        pays: {sumAssured: 1}
      - event: maturity
        pays: {sumAssured: 0.5}
      - event: survival
        years: 4-5
        pays: {sumAssured: 0.05}
      - event: surrender
        years: 3+
        pays: {premiumsPaid: 0.4}
      riders: []
      bases:
        pricing:
          interest: 0.06
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
          - {years: 1-2, rate: 0.15}
          - {years: 3+, rate: 0.05}
        reserving:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0
          lapses:
          - {years: 1-2, rate: 0.15}
        profit:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses:
          - {years: 1-2, rate: 0.15}
          - {years: 3+, rate: 0.05}
          riskDiscount: 0.09
          reinsurance:
          - {retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1}
    policy: {age: 25, sex: male, smoker: false, sumAssured: 100000000, frequency: 1}
    discount: 0.065
    riskAdjustment: {ofClaims: 0.08}
    coverageUnits: in-force
    discountUnits: true
  expect:
    presentValues.inflows: [10800471.2279, 1.1]
    presentValues.outflows: [10060498.6998, 1.1]
    riskAdjustment: [65599.2569845, 0.057]
    fulfilmentCashFlows: [-674373.271159, 0.12]
    csm: [674373.271159, 0.12]
    lossComponent: [0, 0.05]
    runOff.csm.0: [674373.271159, 0.12]
    runOff.csm.1: [618765.249754, 0.11]
    runOff.csm.2: [574511.79375, 0.11]
    runOff.csm.3: [540100.232155, 0.1]
    runOff.csm.5: [475387.878208, 0.098]
    runOff.csm.7: [415574.740827, 0.092]
    runOff.csm.12: [283250.400993, 0.078]
    runOff.csm.20: [104096.977311, 0.06]
    runOff.interest.0: [0, 0.05]
    runOff.interest.1: [43834.2626254, 0.054]
    runOff.interest.2: [40219.741234, 0.054]
    runOff.interest.3: [37343.2665938, 0.054]
    runOff.interest.5: [32960.7681499, 0.053]
    runOff.interest.7: [28919.2241714, 0.053]
    runOff.interest.12: [20023.3839645, 0.052]
    runOff.interest.20: [8138.91108808, 0.051]
    runOff.release.0: [0, 0.05]
    runOff.release.1: [99442.2840302, 0.06]
    runOff.release.2: [84473.1972383, 0.058]
    runOff.release.3: [71754.8281889, 0.057]
    runOff.release.5: [64661.6307103, 0.056]
    runOff.release.7: [58255.6244422, 0.056]
    runOff.release.12: [44825.0439644, 0.054]
    runOff.release.20: [29255.9505171, 0.053]

- name: Random product under PSAK 117, 6
  source: a second implementation
  request:
    type: psak117
    definition:
      kind: traditional
      step: monthly
      term: {years: 25}
      premiumTerm: {years: 8}
      mortality:
      - when: {sex: male}
        table: TMI-2019-M
      - when: {sex: female}
        table: TMI-2019-F
      - when: {smoker: true}
        multiplier: 1.6
      expenses:
      - {years: 1-2, ofPremium: 0.3}
      - {perPolicy: 120000}
      - {timing: claim, perPolicy: 1000000}
      - {perPolicy: 80000, attributable: false}
      benefits:
      - event: death
        pays: {sumAssured: 1}
      - event: maturity
        pays: {sumAssured: 0.5}
      - event: surrender
        years: 3+
        pays: {premiumsPaid: 0.4}
      riders: []
      bases:
        pricing:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses:
          - {years: 1-2, rate: 0.15}
          - {years: 3+, rate: 0.05}
        reserving:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses:
          - {years: 1-2, rate: 0.15}
          - {years: 3+, rate: 0.05}
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses:
          - {years: 1-2, rate: 0.15}
          - {years: 3+, rate: 0.05}
          riskDiscount: 0.09
          reinsurance:
          - {retention: 50000000, share: 0.7, table: TMI-2019-M, multiplier: 1.1}
    policy: {age: 40, sex: male, smoker: false, sumAssured: 100000000, frequency: 12}
    discount: 0.065
    riskAdjustment: {ofClaims: 0.08}
    coverageUnits: benefit
    discountUnits: true
  expect:
    presentValues.inflows: [11957905.8105, 1.2]
    presentValues.outflows: [8885248.19564, 0.94]
    riskAdjustment: [247506.695687, 0.075]
    fulfilmentCashFlows: [-2825150.91917, 0.33]
    csm: [2825150.91917, 0.33]
    lossComponent: [0, 0.05]
    runOff.csm.0: [2825150.91917, 0.33]
    runOff.csm.1: [2583674.9411, 0.31]
    runOff.csm.2: [2391019.79312, 0.29]
    runOff.csm.3: [2240641.02878, 0.27]
    runOff.csm.5: [1958336.2345, 0.25]
    runOff.csm.7: [1698389.43114, 0.22]
    runOff.csm.12: [1130651.82251, 0.16]
    runOff.csm.20: [398125.349352, 0.09]
    runOff.interest.0: [0, 0.05]
    runOff.interest.1: [183634.809746, 0.068]
    runOff.interest.2: [167938.871171, 0.067]
    runOff.interest.3: [155416.286553, 0.066]
    runOff.interest.5: [136274.475157, 0.064]
    runOff.interest.7: [118672.301012, 0.062]
    runOff.interest.12: [80334.9025195, 0.058]
    runOff.interest.20: [31286.814978, 0.053]
    runOff.release.0: [0, 0.05]
    runOff.release.1: [425110.78782, 0.093]
    runOff.release.2: [360594.019151, 0.086]
    runOff.release.3: [305795.050892, 0.081]
    runOff.release.5: [274468.627691, 0.077]
    runOff.release.7: [246010.577742, 0.075]
    runOff.release.12: [185604.657233, 0.069]
    runOff.release.20: [114497.080672, 0.061]
