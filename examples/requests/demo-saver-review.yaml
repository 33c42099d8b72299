# The yearly review of one product: its experience against its pricing, and what the difference is worth.
# A real census is uploaded, and named by policyList.
type: review
product: STEADY-SAVER
to: 2025-12-31
expenses: { STEADY-SAVER: 1.1 }
versionAtIssue: false
policies:
  - { count: 1600, age: 35, sex: male, sumAssured: 200000000, issueDate: 2024-01-01, status: active }
  - { count: 400, age: 35, sex: male, sumAssured: 200000000, issueDate: 2024-01-01, status: lapse, exitDate: 2024-08-01 }
