# A judge's points are capped at the scores at the ends of the range, but the middle may need more.
s/add(p - 1, q, Unlimited/add(p - 1, q, std::max(score[p], score[q])/
