# A distance of 10^8 counts as infinite, but a path can cost exactly that.
s/Far = 1000000000/Far = 100000000/
