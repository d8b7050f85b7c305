#!/usr/bin/env python3
"""Keeps passes.txt, which says what real devices make of each golden vector.

Usage: evidence.py MSAAREF NAME FOLDER...   adds one device's recording, under that name
       evidence.py MSAAREF                  judges the recordings that were added again

A folder is that of `run --record` or of `collect`. The recording is kept in conformance/recordings.
"""
import json
import re
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

CONFORMANCE = Path(__file__).resolve().parents[2] / "conformance"
BASELINES = CONFORMANCE / "baselines"
RECORDINGS = CONFORMANCE / "recordings"

Result = dict[str, Any]


def letter_of(result: Result, flakes: Sequence[str] = ()) -> str:
    """No evidence: a pass by chance, shifted passes, and a scene that the vector no longer has."""
    if result["shifted"] or result["outdated"] or result["verdict"] == "unsupported":
        return "-"
    if result["verdict"] not in ("exact", "within"):
        return "F"
    lucky = any(re.search(flake, result["name"]) for flake in flakes)
    return "-" if not result["checked"] else "F" if lucky else "P"


class Passes:
    """passes.txt: a column of letters for each stack or device."""

    def __init__(self) -> None:
        lines = (BASELINES / "passes.txt").read_text().splitlines()
        self.comments = [line for line in lines if line.startswith("#")]
        self.rasterizers = dict(line.split()[1:] for line in lines if line.startswith("stack "))
        rows = [line.split() for line in lines[len(self.comments) + len(self.rasterizers):]]
        self.columns = {stack: {name: letters[index] for letters, name in rows}
                        for index, stack in enumerate(self.rasterizers)}

    def save(self) -> None:
        names = sorted(set().union(*self.columns.values()))
        lines = self.comments + [f"stack {key} {name}" for key, name in self.rasterizers.items()]
        lines += ["".join(column.get(name, "-") for column in self.columns.values()) + " " + name
                  for name in names]
        partial = BASELINES / "passes.partial"
        partial.write_text("\n".join(lines) + "\n")
        partial.replace(BASELINES / "passes.txt")


def run(command: Sequence[str]) -> tuple[dict[str, Any], str]:
    """The results.json of a command of msaaref, and what it printed."""
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([*command, "--out", folder], text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, check=False)
        if done.returncode not in (0, 1):
            sys.exit(f"{done.stdout}msaaref ended with {done.returncode}")
        return json.loads((Path(folder) / "results.json").read_text()), done.stdout


def judge(msaaref: str, runs: Sequence[Path]) -> dict[str, str]:
    """The letters of one device, from a run for each Direct3D."""
    letters: dict[str, str] = {}
    apis: dict[str, Path] = {}
    for folder in runs:
        report = run([msaaref, "compare", str(folder)])[0]
        device = report["device"]
        if device["simulated"]:
            sys.exit(f"{folder}: {device['name']} is simulated, and so no evidence")
        if apis.setdefault(device["api"], folder) != folder:
            sys.exit(f"{apis[device['api']]} and {folder} are both of {device['api']}: "
                     "name the folders of one device")
        found = {result["name"]: letter_of(result) for result in report["results"]
                 if not result["requirement"]}
        changed = sum(result["outdated"] for result in report["results"])
        print(f"{device['name']}, {device['api']}: passes {list(found.values()).count('P')}, fails "
              f"{list(found.values()).count('F')}; {changed} vectors have changed since")
        # Direct3D 11 and 12 share their scenes, and a pass in either counts.
        letters |= {name: max(letter, letters.get(name, "-"), key="-FP".index)
                    for name, letter in found.items()}
    return letters


def runs_in(folders: Sequence[Path]) -> list[Path]:
    runs = sorted({file.parent for folder in folders for file in folder.rglob("results.json")})
    if not runs:
        sys.exit("there is no results.json in " + " or ".join(map(str, folders)))
    return runs


def add(msaaref: str, passes: Passes, name: str, runs: Sequence[Path]) -> None:
    archive = RECORDINGS / f"{name}.tar.xz"
    if not re.fullmatch(r"\w[\w.-]*", name, re.ASCII):
        sys.exit(f"'{name}' must be one word, such as NVIDIA or AMD-RDNA3")
    if name in passes.columns:
        sys.exit(f"there is evidence under the name {name} already; choose another, or replace it "
                 f"by deleting {archive} and running this without a name first")
    passes.columns[name] = judge(msaaref, runs)
    passes.rasterizers[name] = name
    archive.parent.mkdir(exist_ok=True)
    with tarfile.open(archive, "w:xz") as kept:
        for index, folder in enumerate(runs):
            for part in ("results.json", "observed"):
                kept.add(folder / part, f"{index}/{part}")


def renew(msaaref: str, passes: Passes) -> None:
    """A column that has no baseline is a recording's."""
    for name in [name for name in passes.columns if not (BASELINES / f"{name}.csv").exists()]:
        archive = RECORDINGS / f"{name}.tar.xz"
        if not archive.exists():
            del passes.columns[name], passes.rasterizers[name]
            continue
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run(["tar", "-xf", archive, "-C", folder], check=True)
            passes.columns[name] = judge(msaaref, runs_in([Path(folder)]))


def main(msaaref: str, name: str = "", *folders: str) -> None:
    passes = Passes()
    if name:
        add(msaaref, passes, name, runs_in([Path(folder) for folder in folders]))
    else:
        renew(msaaref, passes)
    passes.save()


if __name__ == "__main__":
    if len(sys.argv) in (1, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
