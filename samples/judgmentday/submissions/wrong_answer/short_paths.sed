# A path is taken to have at most 100 arcs, but those of the source and the sink make it 102.
s/int amount = Unlimited;/int steps = 0;\
  for (int v = sink; v != source; v = arcs[via[v]].from) steps++;\
  if (steps > 100) return false;\
  &/
