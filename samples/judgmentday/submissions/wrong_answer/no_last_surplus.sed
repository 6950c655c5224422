# The loop that adds the arcs for surplus stops one participant early.
s/i <= participants; i++) add/i < participants; i++) add/
