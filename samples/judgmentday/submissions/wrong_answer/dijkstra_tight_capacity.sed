# A surplus is capped at the highest score of the case.
s/add(i, i - 1, Unlimited/add(i, i - 1, *std::max_element(score.begin(), score.end())/
