# The potentials stay 0, so the search meets negative costs.
/potential\[v\] += /d
