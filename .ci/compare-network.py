#!/usr/bin/env python3
"""compare-network.py EXPECTED RESULTS: holds a power flow to MATPOWER's solution, and its findings to another solver's."""

import csv
import sys
from pathlib import Path

expected, results = map(Path, sys.argv[1:])


def read(path, *key):
    with open(path, newline="") as file:
        return {tuple(row[column] for column in key): row for row in csv.DictReader(file) if row.get("kind") != "voltage"}


def faults(folder, name, key, tolerances):
    wanted, found = read(folder / name, *key), read(results / name, *key)
    yield from (f"{name}: {row} is in only one of the files" for row in wanted.keys() ^ found.keys())
    for row in wanted.keys() & found.keys():
        for column, tolerance in tolerances.items():
            right, got = wanted[row][column], found[row][column]
            if right != got and not (right and got and abs(float(right) - float(got)) <= tolerance):
                yield f"{name}: {row} has {column} {got}, and not {right}"


solution = expected / "matpower-solution"
listed = [
    *faults(solution, "buses.csv", ["bus"], {"v_pu": 0.001, "angle_deg": 0.01}),
    *faults(solution, "branches.csv", ["branch"], {"mw": 0.1, "mvar": 0.1, "loss_mw": 0.1}),
    *faults(expected, "findings.csv", ["contingency", "element", "kind"], {"value": 0.1, "limit": 0}),
]
print(*listed, f"{len(listed)} faults", sep="\n")
sys.exit(bool(listed))
