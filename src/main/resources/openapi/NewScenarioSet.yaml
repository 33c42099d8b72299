code: SAMPLE-SCENARIOS
source: Made up for this example
periodsPerYear: 1
returns: [[0.08, -0.02, 0.11], [-0.15, 0.06, 0.04]]
