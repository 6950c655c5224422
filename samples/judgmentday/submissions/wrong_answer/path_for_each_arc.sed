# It stops after one path for each arc, but there can be exponentially many.
s/while (augment(source, sink))/for (int n = arcs.size(); n > 0 \&\& augment(source, sink); n--)/
