#!/usr/bin/python3
"""tidy.py BUILD FILE...: runs clang-tidy on C++ files, for Linux or Windows as each needs.

Nearly all of clang-tidy's time goes into library headers, so files are joined into batches that pay
for those once. A batch that does not pass is halved until single files give the verdict.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONFIG = ROOT / ".clang-tidy"
BATCH_SIZE = 24

INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
# clang-format starts each declaration at namespace scope in the first column.
DECLARATION = re.compile(
    r"^(?:(?:class|struct|enum class|enum) (\w+)"
    r"|(?!template|static_assert)[a-z\[A-Z][^=({\n]*?[ *&](\w+)(?: =|[({;\[]))", re.MULTILINE)


@dataclass
class Platform:
    """One set of flags for all the files of a build."""
    files: set
    flags: list


def read_platform(build, vkd3d: bool = False):
    """vkd3d's headers have the names of DXVK's, so the files that take them are apart."""
    entries = [entry for entry in json.loads((build / "compile_commands.json").read_text())
               if ("include/vkd3d" in entry["command"]) == vkd3d]
    flags = {}
    for entry in entries:
        compiler, *words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags.update((word.split("=")[0], word) for word in words
                     if word.startswith(("-I", "-isystem", "-D")))
    flags = ["-std=c++20", *flags.values()]
    if "mingw" in compiler:
        flags += ["--target=x86_64-w64-mingw32", *library_includes(compiler)]
    return Platform({Path(entry["file"]).resolve() for entry in entries}, flags)


def library_includes(compiler):
    """Clang does not find the C++ library of Debian's MinGW by itself."""
    search = subprocess.run([compiler, "-xc++", "-E", "-v", os.devnull],
                            capture_output=True, text=True, check=True).stderr
    return ["-isystem" + path for path in re.findall(r"^ (/\S*/c\+\+\S*)$", search, re.MULTILINE)]


@cache
def declarations(file):
    """Each name that a file or its project headers declare, with the files that declare it."""
    text = file.read_text()
    names = {kind or other: {file} for kind, other in DECLARATION.findall(text)}
    for header in INCLUDE.findall(text):
        if (ROOT / header).is_file():
            for name, places in declarations(ROOT / header).items():
                names[name] = names.get(name, set()) | places
    return names


def make_batches(files):
    """Neighbours include the same headers. Files that give a name two meanings are kept apart."""
    batches = []
    for file in sorted(files, key=lambda file: ("tests" in file.parts, file)):
        names = declarations(file)
        for members, taken in batches:
            if len(members) < BATCH_SIZE and all(
                    names[name] & taken[name] for name in names.keys() & taken.keys()):
                members.append(file)
                taken.update((name, names[name] | taken.get(name, set())) for name in names)
                break
        else:
            batches.append(([file], dict(names)))
    return [members for members, _ in batches]


def tidy(files, flags, scratch):
    """Returns the complaints, which are empty if the files pass."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", dir=scratch) as joined:
        joined.writelines(file.read_text() for file in files)
        joined.flush()
        source = files[0] if len(files) == 1 else joined.name
        result = subprocess.run(
            ["clang-tidy", "--quiet", f"--config-file={CONFIG}", source, "--", *flags],
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace")
    return "" if result.returncode == 0 else f"{result.stdout}{source} does not pass\n"


def run(jobs):
    passed = True
    with tempfile.TemporaryDirectory() as scratch, \
            ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        pending = {}
        while jobs or pending:
            pending.update((pool.submit(tidy, *job, scratch), job) for job in jobs)
            jobs = []
            for done in wait(pending, return_when=FIRST_COMPLETED).done:
                files, flags = pending.pop(done)
                if done.result() and len(files) > 1:
                    middle = len(files) // 2
                    jobs += [(files[:middle], flags), (files[middle:], flags)]
                elif done.result():
                    print(done.result(), flush=True)
                    passed = False
    return passed


def main(build, *names):
    files = {Path(name).resolve() for name in names}
    linux = read_platform(Path(build))
    windows = read_platform(Path(build) / "windows")
    vkd3d = read_platform(Path(build), vkd3d=True)
    vkd3d_only = files & vkd3d.files - linux.files
    files -= vkd3d_only
    windows_only = files & windows.files - linux.files
    both = {file for file in files & windows.files if "_WIN32" in file.read_text()}
    jobs = [(batch, linux.flags) for batch in make_batches(files - windows_only)]
    jobs += [(batch, windows.flags) for batch in make_batches(windows_only | both)]
    jobs += [(batch, vkd3d.flags) for batch in make_batches(vkd3d_only)]
    return 0 if run(jobs) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
