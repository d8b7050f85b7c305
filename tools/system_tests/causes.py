#!/usr/bin/env python3
"""Counts how many failing scenes of a stack get a cause that agrees with their finding.

Usage: causes.py MSAAREF STACK     replays the golden set, with no baseline
       causes.py RESULTS_FOLDER    counts in such a run

The cause in results.json is then found without the findings. causes.txt says which causes agree
with each finding, and docs/diagnosis.md what the counts mean.
"""
import collections
import fnmatch
import json
import pathlib
import subprocess
import sys
import tempfile
from typing import Any

LEAST_SHARE = 0.9


def read_table() -> dict[str, str]:
    lines = pathlib.Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines()
    return dict(line.split(" = ") for line in lines if line and not line.startswith("#"))


def finding_of(result: dict[str, Any]) -> str:
    """A heading ends with the finding's key, in brackets."""
    return result.get("finding", "").rpartition("[")[2].rstrip("]")


def names(rule: str, keys: list[str]) -> bool:
    return any(all(any(fnmatch.filter(keys, glob) for glob in term.split("|"))
                   for term in choice.split(" & ")) for choice in rule.split(", "))


def fits(rule: str, present: list[str], result: dict[str, Any]) -> bool:
    """Each suspect of a tie must fit. Of two faults together, one may be another finding's."""
    keys = result.get("cause_keys", [])
    if "suspects" not in result:
        return names(rule, keys)
    return all(any(names(rule, fault) for fault in faults)
               and all(any(names(other, fault) for other in present) for fault in faults)
               for faults in ([part.split("@") for part in suspect.split("+")] for suspect in keys))


def count(folder: str) -> bool:
    results = json.loads((pathlib.Path(folder) / "results.json").read_text())["results"]
    scenes = [result for result in results if result["verdict"] == "fail"
              and "results" not in result and not result["requirement"]]
    table = read_table()
    present = [table[key] for key in set(map(finding_of, results)) if key in table]
    counts = collections.Counter()
    for result in scenes:
        own = table.get(finding_of(result))
        if own and fits(own, present, result):
            kind = "agree"
        elif own and any(names(own, keys) for keys in result.get("also_keys", [])):
            kind = "agree in a further cause"
        elif any(fits(other, present, result) for other in present):
            kind = "name another finding of the stack"
        else:
            kind = "are wrong" if "suspects" in result else "say too little"
        counts[kind] += 1
        if kind != "agree":
            print(f"{kind}: {result['name']} ({finding_of(result)}): {result['cause']}")
    print(f"Of {len(scenes)} failing scenes: " + ", ".join(f"{n} {k}" for k, n in counts.items()))
    agreeing = counts["agree"] + counts["agree in a further cause"]
    return bool(scenes) and agreeing >= LEAST_SHARE * len(scenes) and not counts["are wrong"]


def main(arguments: list[str]) -> bool:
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
