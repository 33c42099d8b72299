code: SAMPLE-TABLE
source: Made up for this example
fromAge: 60
rates: [0.010, 0.011, 0.012, 0.014]
select: { fromAge: 60, rates: [[0.005, 0.008], [0.006, 0.009]] }
