#!/usr/bin/env python3
"""Tops up each participant from the cheapest judge who covers them. That reaches every score, but can cost too much."""
import sys

numbers = map(int, sys.stdin.read().split())
for case in range(1, next(numbers) + 1):
    count, row = next(numbers), next(numbers)
    scores = [next(numbers) for _ in range(row)]
    judges = [(next(numbers), next(numbers), next(numbers)) for _ in range(count)]
    points = [0] * count
    for place, score in enumerate(scores, 1):
        covering = [j for j, (first, last, _) in enumerate(judges) if first <= place <= last]
        points[min(covering, key=lambda j: judges[j][2])] += max(0, score - sum(points[j] for j in covering))
    print(f"Case {case}:", *points)
