# The Gompertz law that Hendrawan et al. use.
type: calibration
model: gompertz
table: TMI-2011-M
ages: 31-110
