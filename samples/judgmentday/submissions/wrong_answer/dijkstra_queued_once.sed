# A node joins the heap only once, and keeps its place when its distance falls.
s/distance\[v\] = length;/bool isNew = distance[v] == Far; &/
s/heap.push(Key/if (isNew) &/
