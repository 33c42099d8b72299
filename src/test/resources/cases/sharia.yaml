# Sharia plans: the tabarru' fund, qardh and the sharing of surplus. The form is that of unit-linked.yaml.
# "A second implementation" is a separate program, whose figures came with the specification from which the engine was
# built. It is the project's own, and is not in this repository. See the end of docs/explanation/papers.md.

- name: "Pure protection: qardh is lent, repaid over two years, and the rest is surplus"
  source: >-
    by hand. Year 1: 550 - 1,000 is lent. Year 2 repays 0.99 x (550 - 200). Year 3 gains 0.98802 x 350, of which 103.5
    is repaid. The operator also has 550 from each policy in force.
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 3 }
      sharia: { surplus: { fund: 0.2, participants: 0.5, operator: 0.3 } }
      mortality: [{ fromAge: 40, rates: [0.01, 0.002, 0.002, 0.002] }]
      allocation: [{ premium: regular, rate: 0, toTabarru: 0.5 }]
      benefits: [{ event: death, pays: { sumAssured: 1 } }]
      bases: { profit: { interest: 0.1, riskDiscount: 0, fundReturn: 0 } }
    policy: { age: 40, sumAssured: 100000, premium: 1000 }
  expect:
    tabarru.qardh.1: [450, 1.0e-9]
    tabarru.qardh.2: [103.5, 1.0e-9]
    tabarru.qardh.3: [0, 1.0e-9]
    tabarru.surplus.2: [0, 1.0e-9]
    tabarru.surplus.3: [242.307, 1.0e-9]
    tabarru.balance.3: [48.4614, 1.0e-9]
    tabarru.toParticipants.3: [121.1535, 1.0e-9]
    profitSignature.1: [100, 1.0e-9]
    profitSignature.2: [891, 1.0e-9]
    profitSignature.3: [719.6031, 1.0e-9]
    sources.ujrah: [1637.911, 1.0e-9]
    sources.qardh: [0, 1.0e-9]
    sources.surplus: [72.6921, 1.0e-9]
    sharia.operator.ujrah.2: [495, 1.0e-9]
    sharia.participant.benefits.1: [1000, 1.0e-9]

- name: "The tabarru' fund pays a waived contribution, which is split as if paid"
  source: >-
    by hand. In year 2 a tenth are waived, so the fund gets 0.2 x 1,000 and pays 100. The operator gets 0.1 x 1,000, and
    pays commission on the 900 that is really paid.
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 2 }
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      mortality: [{ fromAge: 40, rates: [0, 0, 0] }]
      allocation: [{ premium: regular, rate: 0.7, toTabarru: 0.2 }]
      riders: [{ name: Waiver, rate: 0.1, onClaim: waive-premiums }]
      expenses: [{ ofPremium: 0.05 }]
      bases: { profit: { interest: 0.1, riskDiscount: 0, fundReturn: 0 } }
    policy: { age: 40, premium: 1000 }
  expect:
    tabarru.balance.1: [220, 1.0e-9]
    tabarru.balance.2: [352, 1.0e-9]
    tabarru.claims.2: [100, 1.0e-9]
    profitSignature.2: [60.5, 1.0e-9]
    fund.2: [1400, 1.0e-9]

- name: "Charges that the units cannot pay are cut in proportion, and their arrears keep their split"
  source: >-
    by hand. Year 1 has 1,000 to pay 2,000, of which 600 is tabarru'. Year 2 has no charges of its own, and pays the
    arrears.
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 2 }
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      noLapse: { years: 1-2, recover: true }
      mortality: [{ fromAge: 40, rates: [0, 0, 0] }]
      allocation: [{ premium: regular, rate: 1 }]
      charges: [{ years: 1, perPolicy: 1200, toTabarru: 0.5 }, { years: 1, perPolicy: 800 }]
      bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0 } }
    policy: { age: 40, premium: 1000 }
  expect:
    tabarru.contributions.1: [300, 1.0e-9]
    tabarru.contributions.2: [300, 1.0e-9]
    npv: [1400, 1.0e-9]

- name: "A deferred charge keeps its split, interest included"
  source: "by hand: a quarter of 100 x 1.1, in year 2"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 2 }
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      mortality: [{ fromAge: 40, rates: [0, 0, 0] }]
      allocation: [{ premium: regular, rate: 1 }]
      charges: [{ years: 1, perPolicy: 100, deferTo: 2, deferralInterest: 0.1, toTabarru: 0.25 }]
      bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0 } }
    policy: { age: 40, premium: 1000 }
  expect:
    tabarru.contributions.1: [0, 1.0e-9]
    tabarru.contributions.2: [27.5, 1.0e-9]
    npv: [82.5, 1.0e-9]

- name: "The fund goes on sharing its return after the units have run out"
  source: >-
    by hand. The units pay 1,000 of a charge of 2,000, all tabarru'. Half of each surplus stays, so the balance is 500,
    525 and 551.25. Tax takes a fifth of the operator's 500 + 25 + 26.25.
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 3 }
      sharia: { surplus: { fund: 0.5, participants: 0, operator: 0.5 } }
      mortality: [{ fromAge: 40, rates: [0, 0, 0, 0] }]
      allocation: [{ premium: regular, rate: 1 }]
      charges: [{ perPolicy: 2000, toTabarru: 1 }]
      bases: { profit: { interest: 0.1, riskDiscount: 0, fundReturn: 0, tax: 0.2 } }
    policy: { age: 40, premium: 1000 }
    simulation: { scenarios: 2, seed: 1 }
  expect:
    inForce.1: [0, 0]
    tabarru.balance.3: [551.25, 1.0e-9]
    profitSignature.3: [26.25, 1.0e-9]
    npv: [551.25, 1.0e-9]
    vnb: [441, 1.0e-9]
    distribution.mean: [551.25, 1.0e-9]
    sources.surplus: [551.25, 1.0e-9]

- name: "Tabarru' beyond the part of a contribution that buys no units"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 3 }
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      allocation: [{ premium: regular, rate: 0.9, toTabarru: 0.2 }]
    policy: { age: 40, premium: 1000 }
  refused: "allocation[0].toTabarru"

- name: "An allocation's formula that leaves no room for its tabarru'"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      term: { years: 3 }
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      mortality: [{ table: TMI-2019-M }]
      allocation: [{ premium: regular, formula: 0.3 * year, toTabarru: 0.2 }]
      bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0 } }
    policy: { age: 40, premium: 1000 }
  refused: "fails in year 3"

- name: "Tabarru' in a conventional plan"
  request:
    type: profit-test
    definition: { kind: unit-linked, term: { years: 3 }, charges: [{ perPolicy: 1, toTabarru: 0.2 }] }
    policy: { age: 40, premium: 1000 }
  refused: "charges[0].toTabarru"

- name: "A fund that keeps no surplus"
  request:
    type: profit-test
    definition: { kind: unit-linked, term: { years: 3 }, sharia: { surplus: { fund: 0, participants: 0.5, operator: 0.5 } } }
    policy: { age: 40, premium: 1000 }
  refused: "sharia.surplus.fund"

- name: "Shares of surplus that do not add up"
  request:
    type: profit-test
    definition: { kind: unit-linked, term: { years: 3 }, sharia: { surplus: { fund: 0.2, participants: 0.5, operator: 0.5 } } }
    policy: { age: 40, premium: 1000 }
  refused: "must add up to 1"

- name: "A traditional sharia plan"
  request:
    type: pricing
    definition: { kind: traditional, term: { years: 3 }, sharia: { surplus: { fund: 1, participants: 0, operator: 0 } } }
    policy: { age: 40, sumAssured: 1000 }
  refused: "sharia"

- name: "Random product with sharia, 1"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses: [{ timing: end, perPolicy: 50000 }]
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9, toTabarru: 0.03 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.5 }
        - { perPolicy: 360000 }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0.04
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.1
          fundReturn: 0.04
      sharia: { surplus: { fund: 0.2, participants: 0.65, operator: 0.15 } }
      riders:
        - name: Illness
          fromAge: 2
          rates:
            [0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676, 0.000716, 0.000759,
             0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121, 0.001283, 0.00136, 0.001441,
             0.001528, 0.00162, 0.001717, 0.00182]
          pays: { sumAssured: 0.3 }
          onClaim: end-rider
          charge: '0.2% * sumAssured'
          toTabarru: 0.6
    policy: { age: 2, sex: female, smoker: false, sumAssured: 100000000, premium: 3000000, topUp: 0 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [20360.9490042, 0.052]
    tabarru.balance.2: [37827.9870825, 0.054]
    tabarru.balance.3: [52732.8119891, 0.055]
    tabarru.balance.5: [109261.519696, 0.061]
    tabarru.balance.7: [138920.049117, 0.064]
    tabarru.balance.12: [211557.266977, 0.071]
    tabarru.balance.20: [293393.761884, 0.079]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [0, 0.05]
    tabarru.qardh.2: [0, 0.05]
    tabarru.qardh.3: [0, 0.05]
    tabarru.qardh.5: [0, 0.05]
    tabarru.qardh.7: [0, 0.05]
    tabarru.qardh.12: [0, 0.05]
    tabarru.qardh.20: [0, 0.05]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [101804.745021, 0.06]
    tabarru.surplus.2: [87335.1903914, 0.059]
    tabarru.surplus.3: [74524.1245331, 0.057]
    tabarru.surplus.5: [141286.714946, 0.064]
    tabarru.surplus.7: [73987.4240481, 0.057]
    tabarru.surplus.12: [71184.2560972, 0.057]
    tabarru.surplus.20: [8710.99244325, 0.051]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [15270.7117531, 0.052]
    tabarru.toOperator.2: [13100.2785587, 0.051]
    tabarru.toOperator.3: [11178.61868, 0.051]
    tabarru.toOperator.5: [21193.0072418, 0.052]
    tabarru.toOperator.7: [11098.1136072, 0.051]
    tabarru.toOperator.12: [10677.6384146, 0.051]
    tabarru.toOperator.20: [1306.64886649, 0.05]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [66173.0842636, 0.057]
    tabarru.toParticipants.2: [56767.8737544, 0.056]
    tabarru.toParticipants.3: [48440.6809465, 0.055]
    tabarru.toParticipants.5: [91836.3647146, 0.059]
    tabarru.toParticipants.7: [48091.8256313, 0.055]
    tabarru.toParticipants.12: [46269.7664632, 0.055]
    tabarru.toParticipants.20: [5662.14508811, 0.051]
    npv: [6652653.43712, 0.72]
    margin: [0.651268218154, 1.7e-7]
    profitSignature.0: [0, 0.05]
    profitSignature.1: [1799424.45975, 0.23]
    profitSignature.2: [1543597.76802, 0.2]
    profitSignature.3: [1326323.91796, 0.18]
    profitSignature.5: [659913.133447, 0.12]
    profitSignature.7: [474070.315389, 0.097]
    profitSignature.12: [420932.00357, 0.092]
    profitSignature.20: [4908.12064586, 0.05]

- name: "Random product with sharia, 2"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 8 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9, toTabarru: 0.03 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.5 }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.04
      sharia: { surplus: { fund: 0.2, participants: 0.65, operator: 0.15 } }
      riders:
        - name: Illness
          fromAge: 25
          rates:
            [0.001717, 0.00182, 0.001929, 0.002045, 0.002167, 0.002297, 0.002435, 0.002581]
          pays: { sumAssured: 0.3 }
          onClaim: end-rider
          charge: '0.2% * sumAssured'
          toTabarru: 0.6
    policy: { age: 25, sex: female, smoker: true, sumAssured: 100000000, frequency: 4, premium: 12000000, topUp: 0 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [9072.12307791, 0.051]
    tabarru.balance.2: [16010.8654626, 0.052]
    tabarru.balance.3: [21490.2714498, 0.052]
    tabarru.balance.5: [128224.08883, 0.063]
    tabarru.balance.7: [135346.166563, 0.064]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [0, 0.05]
    tabarru.qardh.2: [0, 0.05]
    tabarru.qardh.3: [0, 0.05]
    tabarru.qardh.5: [0, 0.05]
    tabarru.qardh.7: [0, 0.05]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [45360.6153896, 0.055]
    tabarru.surplus.2: [34693.7119234, 0.053]
    tabarru.surplus.3: [27397.0299361, 0.053]
    tabarru.surplus.5: [259819.896077, 0.076]
    tabarru.surplus.7: [15728.0705785, 0.052]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [6804.09230843, 0.051]
    tabarru.toOperator.2: [5204.05678851, 0.051]
    tabarru.toOperator.3: [4109.55449041, 0.05]
    tabarru.toOperator.5: [38972.9844116, 0.054]
    tabarru.toOperator.7: [2359.21058678, 0.05]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [29484.4000032, 0.053]
    tabarru.toParticipants.2: [22550.9127502, 0.052]
    tabarru.toParticipants.3: [17808.0694584, 0.052]
    tabarru.toParticipants.5: [168882.93245, 0.067]
    tabarru.toParticipants.7: [10223.245876, 0.051]
    npv: [7514820.08419, 0.8]
    margin: [0.202894429454, 1.2e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1437059.79059, 0.19]
    profitSignature.2: [1336526.96433, 0.18]
    profitSignature.3: [3989091.07797, 0.45]
    profitSignature.5: [1228348.16853, 0.17]
    profitSignature.7: [623664.572085, 0.11]

- name: "Random product with sharia, 3"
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
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { timing: end, perPolicy: 50000 }
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9, toTabarru: 0.03 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.9 }
        - { perPolicy: 360000 }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.1
          fundReturn: 0.04
      sharia: { surplus: { fund: 0.2, participants: 0.65, operator: 0.15 } }
    policy: { age: 2, sex: male, smoker: false, sumAssured: 600000000, premium: 3000000, topUp: 4000000 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [0, 0.05]
    tabarru.balance.2: [0, 0.05]
    tabarru.balance.3: [0, 0.05]
    tabarru.balance.5: [29850.4935195, 0.053]
    tabarru.balance.7: [61338.101576, 0.056]
    tabarru.balance.12: [130890.819018, 0.063]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [7890.27124838, 0.051]
    tabarru.qardh.2: [14237.6218453, 0.051]
    tabarru.qardh.3: [19625.9413003, 0.052]
    tabarru.qardh.5: [0, 0.05]
    tabarru.qardh.7: [0, 0.05]
    tabarru.qardh.12: [0, 0.05]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [0, 0.05]
    tabarru.surplus.2: [0, 0.05]
    tabarru.surplus.3: [0, 0.05]
    tabarru.surplus.5: [82933.3550464, 0.058]
    tabarru.surplus.7: [77311.0450075, 0.058]
    tabarru.surplus.12: [64730.6429129, 0.056]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [0, 0.05]
    tabarru.toOperator.2: [0, 0.05]
    tabarru.toOperator.3: [0, 0.05]
    tabarru.toOperator.5: [12440.003257, 0.051]
    tabarru.toOperator.7: [11596.6567511, 0.051]
    tabarru.toOperator.12: [9709.59643694, 0.051]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [0, 0.05]
    tabarru.toParticipants.2: [0, 0.05]
    tabarru.toParticipants.3: [0, 0.05]
    tabarru.toParticipants.5: [53906.6807802, 0.055]
    tabarru.toParticipants.7: [50252.1792548, 0.055]
    tabarru.toParticipants.12: [42074.9178934, 0.054]
    npv: [9963659.52908, 1]
    margin: [0.201684260202, 1.2e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [980527.738352, 0.15]
    profitSignature.2: [1079689.16634, 0.16]
    profitSignature.3: [2137088.97837, 0.26]
    profitSignature.5: [1230759.42581, 0.17]
    profitSignature.7: [1331154.18697, 0.18]
    profitSignature.12: [1490697.28691, 0.2]

- name: "Random product with sharia, 4"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 25 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.5, years: 2+ }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.08
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      riders:
        - name: Illness
          fromAge: 2
          rates:
            [0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676, 0.000716, 0.000759,
             0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121, 0.001283, 0.00136, 0.001441,
             0.001528, 0.00162, 0.001717, 0.00182]
          pays: { sumAssured: 0.3 }
          onClaim: end-rider
          charge: '0.2% * sumAssured'
          toTabarru: 0.6
    policy: { age: 2, sex: female, smoker: false, sumAssured: 100000000, premium: 12000000, topUp: 4000000 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [79077.144, 0.058]
    tabarru.balance.2: [168063.385967, 0.067]
    tabarru.balance.3: [250315.434201, 0.075]
    tabarru.balance.5: [419639.525425, 0.092]
    tabarru.balance.7: [596649.21287, 0.11]
    tabarru.balance.12: [1076012.08997, 0.16]
    tabarru.balance.20: [2030921.268, 0.25]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [0, 0.05]
    tabarru.qardh.2: [0, 0.05]
    tabarru.qardh.3: [0, 0.05]
    tabarru.qardh.5: [0, 0.05]
    tabarru.qardh.7: [0, 0.05]
    tabarru.qardh.12: [0, 0.05]
    tabarru.qardh.20: [0, 0.05]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [79077.144, 0.058]
    tabarru.surplus.2: [88986.2419674, 0.059]
    tabarru.surplus.3: [82252.0482339, 0.058]
    tabarru.surplus.5: [85452.7698848, 0.059]
    tabarru.surplus.7: [89513.2354043, 0.059]
    tabarru.surplus.12: [101094.053035, 0.06]
    tabarru.surplus.20: [137092.703331, 0.064]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [0, 0.05]
    tabarru.toOperator.2: [0, 0.05]
    tabarru.toOperator.3: [0, 0.05]
    tabarru.toOperator.5: [0, 0.05]
    tabarru.toOperator.7: [0, 0.05]
    tabarru.toOperator.12: [0, 0.05]
    tabarru.toOperator.20: [0, 0.05]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [0, 0.05]
    tabarru.toParticipants.2: [0, 0.05]
    tabarru.toParticipants.3: [0, 0.05]
    tabarru.toParticipants.5: [0, 0.05]
    tabarru.toParticipants.7: [0, 0.05]
    tabarru.toParticipants.12: [0, 0.05]
    tabarru.toParticipants.20: [0, 0.05]
    npv: [23207370.3402, 2.4]
    margin: [0.242000440708, 1.2e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1801600, 0.23]
    profitSignature.2: [1750915.0488, 0.23]
    profitSignature.3: [4429610.79915, 0.49]
    profitSignature.5: [1982108.48965, 0.25]
    profitSignature.7: [1613244.74767, 0.21]
    profitSignature.12: [2913175.14524, 0.34]
    profitSignature.20: [3687784.61909, 0.42]

- name: "Random product with sharia, 5"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 15 }
      premiumTerm: { years: 5 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9, toTabarru: 0.03 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.5, years: 2+ }
        - { perPolicy: 360000 }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 1.2
          expenseInflation: 0
          lapses: [{ years: 1-2, rate: 0.15 }]
          riskDiscount: 0.1
          fundReturn: 0.04
      sharia: { surplus: { fund: 0.2, participants: 0.65, operator: 0.15 } }
      riders:
        - name: Illness
          fromAge: 25
          rates:
            [0.001717, 0.00182, 0.001929, 0.002045, 0.002167, 0.002297, 0.002435, 0.002581, 0.002736, 0.0029, 0.003074,
             0.003259, 0.003454, 0.003662, 0.003881]
          pays: { sumAssured: 0.3 }
          onClaim: end-rider
          charge: '0.2% * sumAssured'
          toTabarru: 0.6
    policy: { age: 25, sex: male, smoker: true, sumAssured: 100000000, premium: 12000000, topUp: 0 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [1218, 0.05]
    tabarru.balance.2: [7178.00159391, 0.051]
    tabarru.balance.3: [11393.2659682, 0.051]
    tabarru.balance.5: [124348.760239, 0.062]
    tabarru.balance.7: [127464.077494, 0.063]
    tabarru.balance.12: [61805.0819425, 0.056]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [0, 0.05]
    tabarru.qardh.2: [0, 0.05]
    tabarru.qardh.3: [0, 0.05]
    tabarru.qardh.5: [0, 0.05]
    tabarru.qardh.7: [0, 0.05]
    tabarru.qardh.12: [0, 0.05]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [6090, 0.051]
    tabarru.surplus.2: [29800.0079696, 0.053]
    tabarru.surplus.3: [21076.3218713, 0.052]
    tabarru.surplus.5: [280787.813048, 0.078]
    tabarru.surplus.7: [5117.02441055, 0.051]
    tabarru.surplus.12: [0, 0.05]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [913.5, 0.05]
    tabarru.toOperator.2: [4470.00119544, 0.05]
    tabarru.toOperator.3: [3161.4482807, 0.05]
    tabarru.toOperator.5: [42118.1719573, 0.054]
    tabarru.toOperator.7: [767.553661583, 0.05]
    tabarru.toOperator.12: [0, 0.05]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [3958.5, 0.05]
    tabarru.toParticipants.2: [19370.0051802, 0.052]
    tabarru.toParticipants.3: [13699.6092164, 0.051]
    tabarru.toParticipants.5: [182512.078481, 0.068]
    tabarru.toParticipants.7: [3326.06586686, 0.05]
    tabarru.toParticipants.12: [0, 0.05]
    npv: [11912568.5535, 1.2]
    margin: [0.291766299826, 1.3e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1926969.5, 0.24]
    profitSignature.2: [1788780.97754, 0.23]
    profitSignature.3: [4297671.82479, 0.48]
    profitSignature.5: [1712143.96536, 0.22]
    profitSignature.7: [754293.663257, 0.13]
    profitSignature.12: [1075772.94397, 0.16]

- name: "Random product with sharia, 6"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: monthly
      term: { years: 25 }
      premiumTerm: { years: 25 }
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
        - { premium: regular, years: 4+, rate: 0.9, toTabarru: 0.03 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.5 }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      bases:
        profit:
          interest: 0.06
          mortalityFactor: 1
          expenseInflation: 0.04
          lapses:
            - { years: 1-2, rate: 0.15 }
            - { years: 3+, rate: 0.05 }
          riskDiscount: 0.1
          fundReturn: 0.04
      sharia: { surplus: { fund: 0.2, participants: 0.65, operator: 0.15 } }
      riders:
        - name: Illness
          fromAge: 2
          rates:
            [0.000449, 0.000476, 0.000505, 0.000535, 0.000567, 0.000601, 0.000638, 0.000676, 0.000716, 0.000759,
             0.000805, 0.000853, 0.000904, 0.000959, 0.001016, 0.001077, 0.001142, 0.00121, 0.001283, 0.00136, 0.001441,
             0.001528, 0.00162, 0.001717, 0.00182]
          pays: { sumAssured: 0.3 }
          onClaim: end-rider
          charge: '0.2% * sumAssured'
          toTabarru: 0.6
    policy: { age: 2, sex: male, smoker: true, sumAssured: 600000000, frequency: 4, premium: 30000000, topUp: 0 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [95534.2018346, 0.06]
    tabarru.balance.2: [181806.00808, 0.068]
    tabarru.balance.3: [261905.150721, 0.076]
    tabarru.balance.5: [662298.921961, 0.12]
    tabarru.balance.7: [1034936.52845, 0.15]
    tabarru.balance.12: [1852553.14787, 0.24]
    tabarru.balance.20: [2888634.27511, 0.34]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [0, 0.05]
    tabarru.qardh.2: [0, 0.05]
    tabarru.qardh.3: [0, 0.05]
    tabarru.qardh.5: [0, 0.05]
    tabarru.qardh.7: [0, 0.05]
    tabarru.qardh.12: [0, 0.05]
    tabarru.qardh.20: [0, 0.05]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [477671.009173, 0.098]
    tabarru.surplus.2: [431359.031229, 0.093]
    tabarru.surplus.3: [400495.713205, 0.09]
    tabarru.surplus.5: [983919.168381, 0.15]
    tabarru.surplus.7: [914063.451426, 0.14]
    tabarru.surplus.12: [757856.849308, 0.13]
    tabarru.surplus.20: [578659.052018, 0.11]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [71650.6513759, 0.057]
    tabarru.toOperator.2: [64703.8546844, 0.056]
    tabarru.toOperator.3: [60074.3569808, 0.056]
    tabarru.toOperator.5: [147587.875257, 0.065]
    tabarru.toOperator.7: [137109.517714, 0.064]
    tabarru.toOperator.12: [113678.527396, 0.061]
    tabarru.toOperator.20: [86798.8578028, 0.059]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [310486.155962, 0.081]
    tabarru.toParticipants.2: [280383.370299, 0.078]
    tabarru.toParticipants.3: [260322.213583, 0.076]
    tabarru.toParticipants.5: [639547.459448, 0.11]
    tabarru.toParticipants.7: [594141.243427, 0.11]
    tabarru.toParticipants.12: [492606.95205, 0.099]
    tabarru.toParticipants.20: [376128.383812, 0.088]
    npv: [52383081.8142, 5.3]
    margin: [0.3115719721, 1.3e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [12795871.3934, 1.3]
    profitSignature.2: [11098661.2265, 1.2]
    profitSignature.3: [10046954.7981, 1.1]
    profitSignature.5: [3088832.86994, 0.36]
    profitSignature.7: [3434467.2258, 0.39]
    profitSignature.12: [4014269.32002, 0.45]
    profitSignature.20: [4284014.04672, 0.48]

- name: "Random product with sharia, 7"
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
        - { timing: claim, perPolicy: 1000000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.5, years: 2+ }
        - { perPolicy: 360000 }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
      bases:
        profit:
          interest: 0.03
          mortalityFactor: 0.8
          expenseInflation: 0
          lapses: [{ years: 3+, rate: 0.05 }]
          riskDiscount: 0.1
          fundReturn: 0.08
      sharia: { surplus: { fund: 0.2, participants: 0.65, operator: 0.15 } }
    policy: { age: 2, sex: male, smoker: false, sumAssured: 100000000, premium: 12000000, topUp: 0 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [0, 0.05]
    tabarru.balance.2: [0, 0.05]
    tabarru.balance.3: [0, 0.05]
    tabarru.balance.5: [0, 0.05]
    tabarru.balance.7: [0, 0.05]
    tabarru.balance.12: [0, 0.05]
    tabarru.balance.20: [0, 0.05]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [31196.04096, 0.053]
    tabarru.qardh.2: [35701.2215504, 0.054]
    tabarru.qardh.3: [39224.7981392, 0.054]
    tabarru.qardh.5: [43613.0448832, 0.054]
    tabarru.qardh.7: [45606.8808514, 0.055]
    tabarru.qardh.12: [46200.280301, 0.055]
    tabarru.qardh.20: [46200.280301, 0.055]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [0, 0.05]
    tabarru.surplus.2: [0, 0.05]
    tabarru.surplus.3: [0, 0.05]
    tabarru.surplus.5: [0, 0.05]
    tabarru.surplus.7: [0, 0.05]
    tabarru.surplus.12: [0, 0.05]
    tabarru.surplus.20: [0, 0.05]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [0, 0.05]
    tabarru.toOperator.2: [0, 0.05]
    tabarru.toOperator.3: [0, 0.05]
    tabarru.toOperator.5: [0, 0.05]
    tabarru.toOperator.7: [0, 0.05]
    tabarru.toOperator.12: [0, 0.05]
    tabarru.toOperator.20: [0, 0.05]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [0, 0.05]
    tabarru.toParticipants.2: [0, 0.05]
    tabarru.toParticipants.3: [0, 0.05]
    tabarru.toParticipants.5: [0, 0.05]
    tabarru.toParticipants.7: [0, 0.05]
    tabarru.toParticipants.12: [0, 0.05]
    tabarru.toParticipants.20: [0, 0.05]
    npv: [20444771.1712, 2.1]
    margin: [0.312557445846, 1.3e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [1820827.95904, 0.23]
    profitSignature.2: [2020140.23642, 0.25]
    profitSignature.3: [5884734.62925, 0.64]
    profitSignature.5: [2425396.47549, 0.29]
    profitSignature.7: [2040421.64225, 0.25]
    profitSignature.12: [1770107.87977, 0.23]
    profitSignature.20: [1693589.15719, 0.22]

- name: "Random product with sharia, 8"
  source: "a second implementation"
  request:
    type: profit-test
    definition:
      kind: unit-linked
      step: annual
      term: { years: 25 }
      premiumTerm: { years: 25 }
      mortality:
        - { when: { sex: male }, table: TMI-2019-M }
        - { when: { sex: female }, table: TMI-2019-F }
        - { when: { smoker: true }, multiplier: 1.6 }
      expenses:
        - { timing: issue, perPolicy: 400000 }
        - { years: 1-2, ofPremium: 0.3 }
        - { perPolicy: 120000 }
        - { timing: end, perPolicy: 50000 }
      allocation:
        - { premium: regular, years: 1-3, rate: 0.6 }
        - { premium: regular, years: 4+, rate: 0.9 }
        - { premium: topUp, rate: 0.95 }
      charges:
        - { ofFund: 0.02 }
        - { costOfInsurance: 1.3, toTabarru: 0.9, years: 2+ }
        - { perPolicy: 100000, timing: start }
      benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
      loyaltyBonuses: [{ years: 6-7, ofFund: 0.01 }]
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
      sharia: { surplus: { fund: 1, participants: 0, operator: 0 } }
      riders:
        - name: Illness
          fromAge: 40
          rates:
            [0.004114, 0.004361, 0.004623, 0.0049, 0.005194, 0.005506, 0.005836, 0.006186, 0.006558, 0.006951, 0.007368,
             0.00781, 0.008279, 0.008775, 0.009302, 0.00986, 0.010452, 0.011079, 0.011744, 0.012448, 0.013195, 0.013987,
             0.014826, 0.015716, 0.016658]
          pays: { sumAssured: 0.3 }
          onClaim: end-rider
          charge: '0.2% * sumAssured'
          toTabarru: 0.6
    policy: { age: 40, sex: male, smoker: false, sumAssured: 100000000, premium: 30000000, topUp: 4000000 }
  expect:
    tabarru.balance.0: [0, 0.05]
    tabarru.balance.1: [0, 0.05]
    tabarru.balance.2: [0, 0.05]
    tabarru.balance.3: [0, 0.05]
    tabarru.balance.5: [0, 0.05]
    tabarru.balance.7: [0, 0.05]
    tabarru.balance.12: [0, 0.05]
    tabarru.balance.20: [0, 0.05]
    tabarru.qardh.0: [0, 0.05]
    tabarru.qardh.1: [137032.6056, 0.064]
    tabarru.qardh.2: [133827.018037, 0.063]
    tabarru.qardh.3: [142991.480314, 0.064]
    tabarru.qardh.5: [183926.580286, 0.068]
    tabarru.qardh.7: [242030.354955, 0.074]
    tabarru.qardh.12: [448438.611894, 0.095]
    tabarru.qardh.20: [895887.711331, 0.14]
    tabarru.surplus.0: [0, 0.05]
    tabarru.surplus.1: [0, 0.05]
    tabarru.surplus.2: [0, 0.05]
    tabarru.surplus.3: [0, 0.05]
    tabarru.surplus.5: [0, 0.05]
    tabarru.surplus.7: [0, 0.05]
    tabarru.surplus.12: [0, 0.05]
    tabarru.surplus.20: [0, 0.05]
    tabarru.toOperator.0: [0, 0.05]
    tabarru.toOperator.1: [0, 0.05]
    tabarru.toOperator.2: [0, 0.05]
    tabarru.toOperator.3: [0, 0.05]
    tabarru.toOperator.5: [0, 0.05]
    tabarru.toOperator.7: [0, 0.05]
    tabarru.toOperator.12: [0, 0.05]
    tabarru.toOperator.20: [0, 0.05]
    tabarru.toParticipants.0: [0, 0.05]
    tabarru.toParticipants.1: [0, 0.05]
    tabarru.toParticipants.2: [0, 0.05]
    tabarru.toParticipants.3: [0, 0.05]
    tabarru.toParticipants.5: [0, 0.05]
    tabarru.toParticipants.7: [0, 0.05]
    tabarru.toParticipants.12: [0, 0.05]
    tabarru.toParticipants.20: [0, 0.05]
    npv: [48038586.4372, 4.9]
    margin: [0.23962317232, 1.2e-7]
    profitSignature.0: [-400000, 0.09]
    profitSignature.1: [3732487.3944, 0.42]
    profitSignature.2: [3708663.26567, 0.42]
    profitSignature.3: [10364837.6497, 1.1]
    profitSignature.5: [4103006.04795, 0.46]
    profitSignature.7: [3331091.38317, 0.38]
    profitSignature.12: [5844780.41936, 0.63]
    profitSignature.20: [6964192.21789, 0.75]
