# A distance shares 32 bits with its node, so a long path can pass for a short one.
s/unsigned long long Key/unsigned Key/
