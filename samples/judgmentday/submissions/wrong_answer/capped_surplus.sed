# A surplus is capped at the highest score, but it can be nearly twice that.
s/add(i, i - 1, Unlimited/add(i, i - 1, 1000000/
