# A path that is only as short as the best one counts as shorter, so the search goes round a free cycle for ever.
s/>= distance\[v\]/> distance[v]/
