# It stops after two pivots for each variable.
s/while (improve())/for (int n = 2 * (rows + columns); n > 0 \&\& improve(); n--)/
