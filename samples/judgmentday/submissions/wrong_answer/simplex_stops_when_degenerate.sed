# It stops at the first pivot that gains nothing, but later ones may gain again.
s/^  pivot(row, column);/  if (table[row][columns] == 0) return false;\n&/
