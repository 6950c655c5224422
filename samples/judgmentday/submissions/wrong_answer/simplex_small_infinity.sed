# A bound of 1,000,000 counts as infinite in the ratio test, where a later row always beats it.
s/row < 0 ? 1 :/row < 0 ? 1 : table[r][columns] >= 1000000 ? 1 :/
