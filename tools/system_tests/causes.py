#!/usr/bin/env python3
"""Counts how many failing scenes of a stack get a cause that agrees with their finding.

Usage: causes.py MSAAREF STACK     replays the golden set, with no baseline
       causes.py RESULTS_FOLDER    counts in such a run

The cause in results.json is then found without the findings. causes.txt says which causes agree
with each finding, and docs/diagnosis.md what the counts mean.
"""
import collections
import json
import pathlib
import re
import subprocess
import sys
import tempfile

LEAST_SHARE = 0.9


def read_table():
    lines = pathlib.Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines()
    rows = [line.split(" = ") for line in lines if line and not line.startswith("#")]
    return {finding: re.compile(pattern) for finding, pattern in rows}


def fits(pattern, present, result):
    """Each suspect of a tie must fit. Of two faults together, one may be another finding's."""
    if not result["cause"].startswith("matches"):
        return bool(pattern.search(result["cause"]))
    suspects = [each.split(" together with ") for each in result["cause"].split(", or ")]
    return all(any(pattern.search(fault) for fault in faults)
               and all(any(other.search(fault) for other in present) for fault in faults)
               for faults in suspects)


def count(folder):
    results = json.loads((pathlib.Path(folder) / "results.json").read_text())["results"]
    scenes = [result for result in results if result["verdict"] == "fail"
              and "results" not in result and not result["requirement"]]
    table = read_table()
    present = [table[name] for name in {r.get("finding") for r in results} if name in table]
    counts = collections.Counter()
    for result in scenes:
        own = table.get(result.get("finding"))
        if own and fits(own, present, result):
            kind = "agree"
        elif own and any(own.search(each.split(", it ")[1]) for each in result.get("also", [])):
            kind = "agree in a further cause"
        elif any(fits(other, present, result) for other in present):
            kind = "name another finding of the stack"
        else:
            kind = "are wrong" if result["cause"].startswith("matches") else "say too little"
        counts[kind] += 1
        if kind != "agree":
            print(f"{kind}: {result['name']} ({result.get('finding')}): {result['cause']}")
    print(f"Of {len(scenes)} failing scenes: " + ", ".join(f"{n} {k}" for k, n in counts.items()))
    agreeing = counts["agree"] + counts["agree in a further cause"]
    return bool(scenes) and agreeing >= LEAST_SHARE * len(scenes) and not counts["are wrong"]


def main(arguments):
    if len(arguments) == 1:
        return count(arguments[0])
    msaaref, stack = arguments
    baseline = pathlib.Path(__file__).resolve().parents[2] / f"conformance/baselines/{stack}.csv"
    shifted = ["--shifted-passes"] if "#@shifted" in baseline.read_text() else []
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([msaaref, "run", "--stack", stack, *shifted, "--out", folder],
                       stdout=subprocess.DEVNULL, check=False)
        return count(folder)


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
