# What changed from version 1 to version 2 of Saver Link, in words. Needs a server started with --demo.
type: difference
product: SAVER-LINK
from: 1
to: 2
