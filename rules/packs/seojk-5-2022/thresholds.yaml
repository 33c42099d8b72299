# To change a limit, add a line with the same name and years and a later date. Earlier dates keep the earlier limit.
thresholds:
  - { name: regular allocation, years: 1-3, value: 0.60, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: regular allocation, years: 4-6, value: 0.80, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: regular allocation, years: 7-10, value: 0.95, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: regular allocation, years: 11+, value: 1, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: single allocation, value: 0.95, from: 2022-03-14, unconfirmed: true, source: "Attributed to SEOJK 5/SEOJK.05/2022" }
  - { name: topUp allocation, value: 0.95, from: 2022-03-14, unconfirmed: true, source: "Attributed to SEOJK 5/SEOJK.05/2022" }
  - { name: sum assured in rupiah, value: 100000000, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: rupiah worth of a foreign sum assured, value: 500000000, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: cover for a yearly premium, value: 5, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: cover for a single premium, value: 1.25, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: term, value: 5, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
  - { name: guarantees, value: 0, from: 2022-03-14, source: "Press reports of SEOJK 5/SEOJK.05/2022" }
