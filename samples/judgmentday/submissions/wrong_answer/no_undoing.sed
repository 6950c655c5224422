# The search skips arcs of negative cost, so no flow is ever taken back from a judge.
s/arcs\[a\].room == 0/& || arcs[a].cost < 0/
