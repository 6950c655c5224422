# It sends 2^25 units as if that were unlimited, but the supplies can add up to more.
s/int amount = Unlimited;/int amount = 1 << 25;\
  for (Arc arc : arcs) if (arc.to == source) amount -= arc.room;\
  if (amount == 0) return false;/
