# The heap compares distances as floats, which cannot tell long paths apart that differ by 1.
s/Key(length)/Key(float(length))/
