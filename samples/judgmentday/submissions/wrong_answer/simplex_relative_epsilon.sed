# Two bounds count as equal if they differ by a millionth.
s/if (gain > 0 || (gain == 0 /if (row >= 0 \&\& gain * gain * 1e12 <= 1e0 * table[r][columns] * table[r][columns]) gain = 0;\n    &/
