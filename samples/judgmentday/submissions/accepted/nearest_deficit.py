#!/usr/bin/env python3
"""A min-cost flow in which each node in turn sends its excess to the nearest deficit, found by Dijkstra's search.

Node i is the boundary after participant i. It trusts its input to keep to the statement.
"""
import sys
from heapq import heappop, heappush

UNLIMITED = 10**9


def solve(scores, judges):
    excess = [after - before for before, after in zip([0] + scores, scores + [0])]
    potential = [0] * len(excess)
    leaving = [[] for _ in excess]
    room = []  # Arc a ^ 1 undoes arc a.
    for tail, head, cost in [(p - 1, q, g) for p, q, g in judges] + [(i + 1, i, 0) for i in range(len(scores))]:
        leaving[tail].append((len(room), head, cost))
        leaving[head].append((len(room) + 1, tail, -cost))
        room += [UNLIMITED, 0]

    def search(source):
        """Returns the nearest deficit and the arcs that lead to it, and keeps reduced costs from being negative."""
        distance, via, settled, heap = {source: 0}, {}, [], [(0, source)]
        while True:
            radius, u = heappop(heap)
            if radius > distance[u]:
                continue
            if excess[u] < 0:
                break
            settled.append(u)
            start = radius + potential[u]
            for a, v, cost in leaving[u]:
                if room[a]:
                    length = start + cost - potential[v]
                    if v not in distance or length < distance[v]:
                        distance[v], via[v] = length, (a, u)
                        heappush(heap, (length, v))
        for v in settled:
            potential[v] += distance[v] - radius
        target, path = u, []
        while u != source:
            a, u = via[u]
            path.append(a)
        return target, path

    for source in reversed(range(len(excess))):
        while excess[source] > 0:
            target, path = search(source)
            amount = min(excess[source], -excess[target], *(room[a] for a in path))
            excess[source] -= amount
            excess[target] += amount
            for a in path:
                room[a] -= amount
                room[a ^ 1] += amount
    return room[1:2 * len(judges):2]


numbers = map(int, sys.stdin.read().split())
for case in range(1, next(numbers) + 1):
    count, row = next(numbers), next(numbers)
    needed = [next(numbers) for _ in range(row)]
    print(f"Case {case}:", *solve(needed, [(next(numbers), next(numbers), next(numbers)) for _ in range(count)]))
