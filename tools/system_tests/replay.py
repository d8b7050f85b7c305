#!/usr/bin/env python3
"""Replays the golden set on a stack, against its baseline and its column of passes.txt.

Usage: replay.py MSAAREF STACK DEVICE            checks both
       replay.py MSAAREF STACK DEVICE --record   rewrites both
       replay.py MSAAREF STACK DEVICE --plain    replays only the plain coverage vectors

Packages move. If the baseline is for other versions, differences make the test a skipped one, as
does --plain. It still fails if the stack no longer passes a plain coverage vector.
"""
import fnmatch
import pathlib
import sys

sys.dont_write_bytecode = True
sys.path.append(str(pathlib.Path(__file__).resolve().parents[1] / "dev"))
from evidence import BASELINES, Passes, letter_of, run  # noqa: E402

OTHER_VERSIONS = "the baseline is for other versions"
UNEXPECTED = ("Fail", "Crash", "Timeout", "UnexpectedImprovement")
PLAIN = ("fill.*", "pattern.*", "d3d9.1x.*")
SKIPPED = 77


def read_flakes(path: pathlib.Path) -> list[str]:
    lines = path.read_text().splitlines() if path.exists() else []
    return [line for line in lines if line and not line.startswith("#")]


def main(msaaref: str, stack: str, device: str, *options: str) -> int:
    passes = Passes()
    column = passes.columns[stack]
    baseline = BASELINES / (stack + ("-d3d9.csv" if device == "d3d9" else ".csv"))
    command = [msaaref, "run", "--stack", stack, "--device", device, "--baseline", str(baseline)]
    flakes_file = baseline.with_suffix(".flakes")
    flakes = read_flakes(flakes_file)
    command += ["--flakes", str(flakes_file)] if flakes else []
    command += [f"--filter={glob}" for glob in PLAIN if "--plain" in options]
    if "--record" in options:
        command.append("--update-baseline")
        command += ["--shifted-passes"] if "#@shifted" in baseline.read_text() else []
    report, output = run([*command, "--ask", "0"])
    print(output)
    results = [result for result in report["results"] if not result["requirement"]]
    letters = {result["name"]: letter_of(result, flakes) for result in results}
    if "--record" in options:
        passes = Passes()  # Another stack may have been recorded meanwhile.
        passes.columns[stack] |= letters
        passes.save()
        return 0
    broken = [f"{result['name']} is plain coverage, and no longer passes" for result in results
              if any(fnmatch.fnmatch(result["name"], glob) for glob in PLAIN)
              and column.get(result["name"]) == "P" and letter_of(result) != "P"]
    differences = [f"{result['name']}: {result['status']}" for result in report["results"]
                   if result["status"] in UNEXPECTED]
    differences += [f"passes.txt should have {letter} for {name}"
                    for name, letter in letters.items() if column.get(name) != letter]
    print("\n".join(differences + broken))
    if OTHER_VERSIONS in output and not broken and (differences or "--plain" in options):
        print(f"Skipped, with {len(differences)} differences, because {OTHER_VERSIONS}.")
        return SKIPPED
    return 1 if differences or broken else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
