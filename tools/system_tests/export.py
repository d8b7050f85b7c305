#!/usr/bin/env python3
"""Exports vectors, builds the programs without warnings, and holds their status against `run`.

Usage: export.py BUILD STACK DEVICE            one passing and one failing vector of each family
       export.py BUILD STACK DEVICE NAME...    those vectors
       export.py BUILD STACK DEVICE --some     every eighth of the first kind
       export.py BUILD STACK DEVICE findings   those that docs/findings.md exports, which must fail

A failing vector is exported with the device, and so shrunk. A passing one is exported without.
"""
import concurrent.futures
import os
import pathlib
import re
import shlex
import socket
import subprocess
import sys
import tempfile
import zlib

sys.dont_write_bytecode = True
sys.path.append(str(pathlib.Path(__file__).resolve().parents[1] / "dev"))
from evidence import Passes, run  # noqa: E402

CACHE = pathlib.Path(os.environ.get("XDG_CACHE_HOME") or pathlib.Path.home() / ".cache") / "msaaref"
STATUS = {"exact": 0, "within": 0, "fail": 1, "error": 2}


def sample(stack: str, device: str) -> list[str]:
    """The choice follows the names alone, so that no vector is picked for being easy."""
    chosen = {}
    passes = Passes().columns[stack]
    for name, letter in sorted(passes.items(), key=lambda item: zlib.crc32(item[0].encode())):
        if letter != "-" and ("d3d9" in name) == (device == "d3d9"):
            chosen.setdefault((name.split(".")[0], letter), name)
    return sorted(chosen.values())


def findings(stack: str, device: str) -> list[str]:
    page = (pathlib.Path(__file__).resolve().parents[2] / "docs/findings.md").read_text()
    option = "" if device == "d3d11" else f" --device {device}"
    return re.findall(rf"(?m)^msaaref export --stack {stack}{option} --filter (\S+)", page)


def build_command(folder: pathlib.Path, native: bool) -> list[str]:
    """The README's own, with the cache's libraries in place of pkg-config's."""
    line = re.findall(r"^.*g\+\+ .*", (folder / "README.md").read_text(), re.MULTILINE)[native]
    carried = CACHE / "dxvk-native"
    flags = {"dxvk": f"-isystem {carried}/include/dxvk -L{carried}/link "
                     "-ldxvk_d3d11 -ldxvk_dxgi -ldxvk_d3d9",
             "libvkd3d": f"-isystem {carried}/include/vkd3d {carried}/vkd3d/libvkd3d-utils.so.1"}
    if carried.exists():
        linker = " -Wl,--allow-shlib-undefined,--as-needed"
        line = re.sub(r"\$\(pkg-config .* (\w+)\S*\)", lambda found: flags[found[1]] + linker, line)
    return ["sh", "-c", line + " -Werror"]


def launch(build: pathlib.Path, stack: str,
           program: pathlib.Path) -> subprocess.CompletedProcess[str]:
    """As an agent is started: under the keeper, which has its lifeline on descriptor 3."""
    helpers = build / "libexec/msaaref"
    ours, theirs = socket.socketpair()
    with ours, theirs:
        words = shlex.join(
            map(str, [helpers / "keeper", CACHE, helpers / "stack.sh", stack, "", program]))
        return subprocess.run(["bash", "-c", f"exec {words} 3<&{theirs.fileno()} 4>&2"],
                              pass_fds=[theirs.fileno()], capture_output=True, text=True,
                              errors="replace", timeout=600, check=False)


def try_vector(build: pathlib.Path, stack: str, device: str, name: str, verdict: str) -> str:
    """What is wrong with its program, if anything."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        passes = STATUS.get(verdict) == 0
        options = ["--api", device] if passes else ["--stack", stack, "--device", device]
        export = [build / "bin/msaaref", "export", "--filter", name, "--out", ".", *options]
        for command in (export, None):
            done = subprocess.run(command or build_command(folder, stack.endswith("-native")),
                                  cwd=folder, capture_output=True, text=True, check=False)
            if done.returncode != 0:
                return done.stdout + done.stderr
        program = next(path for path in folder.iterdir() if path.suffix in (".exe", ".bin"))
        # The launcher tells vkd3d's programs by their name.
        if stack == "vkd3d-native":
            program = program.rename(folder / "d3d12")
        done = launch(build, stack, program)
        # Any status but 0 and 1 will do for a crash.
        if min(done.returncode, 2) != STATUS.get(verdict, 2):
            return (f"run says {verdict}, and the program ends with {done.returncode}:\n"
                    f"{done.stdout[-600:]}")
        tells = re.search("(?s)expected.*observed|observed.*allowed", done.stdout)
        if verdict == "fail" and not tells:
            return f"it fails without the values:\n{done.stdout}"
        return ""


def main(build_folder: str, stack: str, device: str, *names: str) -> int:
    build = pathlib.Path(build_folder).resolve()
    kinds = {(): sample(stack, device), ("--some",): sample(stack, device)[::8],
             ("findings",): findings(stack, device)}
    chosen = kinds.get(names, names)
    filters = [f"--filter={name}" for name in chosen]
    report, _ = run([str(build / "bin/msaaref"), "run", "--stack", stack, "--device", device,
                     "--ask", "0", *filters])
    # An error that no call returned is from a check of the agent's, which a program leaves out.
    verdicts = {result["name"]: result["verdict"] for result in report["results"]
                if not result["requirement"] and result["verdict"] != "unsupported"
                and (result["verdict"] != "error" or " returned " in result["reason"])}
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = pool.map(lambda each: try_vector(build, stack, device, *each), verdicts.items())
        wrong = [print(f"{name}: {fault}", flush=True)
                 for name, fault in zip(verdicts, faults) if fault]
    failing = sum(STATUS.get(verdict) != 0 for verdict in verdicts.values())
    print(f"{len(verdicts) - len(wrong)} of {len(verdicts)} programs give run's verdict; "
          f"{failing} of the vectors fail.")
    if names == ("findings",):
        return 1 if wrong or failing != len(chosen) else 0
    return 1 if wrong or (names in kinds and failing in (0, len(verdicts))) else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
