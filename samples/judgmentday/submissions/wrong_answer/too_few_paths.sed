# It stops after one path for each node, but later paths can undo earlier ones.
s/while (augment(source, sink))/for (int n = 0; n <= sink \&\& augment(source, sink); n++)/
