# A judge inside another that is no dearer is dropped, so two equal judges drop each other.
s/for (int i = 1; i <= participants; i++) add/for (Arc \&a : arcs) for (Arc \&b : arcs) {\
      if (\&a != \&b \&\& b.cost > 0 \&\& b.cost <= a.cost \&\& b.from <= a.from \&\& a.to <= b.to) a.room = 0;\
    }\
    &/
