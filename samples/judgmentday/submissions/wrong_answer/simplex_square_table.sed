# The points are read from only as many columns as there are judges.
s/if (inColumn\[c\] >= columns)/if (c < rows \&\& inColumn[c] >= columns)/
