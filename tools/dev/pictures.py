#!/usr/bin/python3
"""Judges public images that others drew, by our scenes in tools/dev/pictures.

Each scene's first lines say where its image comes from, and how many pixels are wrong. The images
may have any name anywhere below FOLDER: they are known by their SHA-256. WARP's must be there.
"""
import argparse
import hashlib
import json
import re
import struct
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

SCENES = Path(__file__).resolve().parent / "pictures"
SHIFT = 1 / 4  # Of the control, in pixels. Direct3D 9 may itself move a vertex by 1/16.
TEXTURED = "warp-cubes-4x"
NARROW_LINES = "wgpu-lines-4x"  # Every line is wrong, so a shift cannot make it worse.
DDS_HEADER = 148


def judge(msaaref: str, scene: Path, image: Path, options: list[str], out: Path) -> dict[str, Any]:
    done = subprocess.run([msaaref, "compare", scene, image, *options, "--out", out],
                          stdout=subprocess.DEVNULL)
    if done.returncode not in (0, 1):
        sys.exit(2)
    return json.loads((out / "results.json").read_text())["results"][0]


def shifted(scene: str) -> str:
    width = int(re.findall(r"width: (\d+)", scene)[0])

    def move(clip: re.Match) -> str:
        x, y, z, w = map(float, clip[1].split(","))
        return f"clip: [{x + w * 2 * SHIFT / width}, {y}, {z}, {w}]"
    return re.sub(r"clip: \[(.*?)\]", move, scene)


def ideal(msaaref: str, scene: Path, plane: str, work: Path) -> bytes:
    subprocess.run([msaaref, "render", scene, "--plane", plane, "--dds", work / "ideal.dds"],
                   check=True)
    return (work / "ideal.dds").read_bytes()


def write_mask(msaaref: str, scene: Path, work: Path) -> Path:
    """Keeps what no texture hides: pixels with some background and no side face, off the panel."""
    size = 512
    dds = ideal(msaaref, scene, "color", work)
    texels = struct.unpack_from(f"<{4 * size * size}I", dds, DDS_HEADER)
    background, side = texels[0], 0xff0000ff
    mask = bytearray(dds[:DDS_HEADER])
    struct.pack_into("<I", mask, 140, 1)  # One slice.
    for pixel in range(size * size):
        samples = texels[pixel::size * size]
        on_panel = pixel % size < 324 and pixel // size < 88
        mask += b"\xff" * 4 if background in samples and side not in samples and not on_panel \
            else bytes(4)
    (work / "mask.dds").write_bytes(mask)
    return work / "mask.dds"


def largest_difference(msaaref: str, scene: Path, record: Path, work: Path) -> int:
    observed = bytes.fromhex(json.loads(record.read_text())["frame"]["resolved"])
    expected = ideal(msaaref, scene, "resolved", work)[DDS_HEADER:]
    return max(abs(a - b) for a, b in zip(observed, expected, strict=True))


def check(msaaref: str, scene: Path, image: Path, wrong: int, work: Path) -> bool:
    options = ["--mask", str(write_mask(msaaref, scene, work))] if scene.stem == TEXTURED else []
    result = judge(msaaref, scene, image, options, work / "out")
    (work / "control.yaml").write_text(shifted(scene.read_text()))
    control = judge(msaaref, work / "control.yaml", image, options, work / "control")
    good = (result["mismatch_count"] == wrong and result["checked"]
            and (control["mismatch_count"] > wrong or scene.stem == NARROW_LINES))
    print(f"{scene.stem}: {result['verdict']}; {result['mismatch_count']} of",
          f"{result['samples'] - result['unchecked_samples']} wrong, and",
          f"{control['mismatch_count']} in the control")
    if "cause" in result:
        print(" ", result["cause"])
    if scene.stem == TEXTURED and "record" in result:
        # One sample more or fewer would move a pixel by more than 30 codes.
        most = largest_difference(msaaref, scene, work / "out" / result["record"], work)
        print(f"  no value is more than {most} from the ideal")
        good = good and most <= 1
    if not good:
        print(f"  UNEXPECTED: {wrong} should be wrong, and more in the control")
    return good


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("msaaref", metavar="MSAAREF")
    parser.add_argument("folder", metavar="FOLDER", type=Path)
    arguments = parser.parse_args()
    images = {hashlib.sha256(file.read_bytes()).hexdigest(): file
              for file in arguments.folder.rglob("*")
              if file.suffix.lower() == ".png" and file.is_file()}
    status = 0
    for scene in sorted(SCENES.glob("*.yaml")):
        facts = dict(re.findall(r"^# (\w+): (.*)", scene.read_text(), re.MULTILINE))
        if facts["sha256"] not in images:
            print(f"{scene.stem}: not judged, as no file has the SHA-256 of {facts['path']} in",
                  f"{facts['repository']} at {facts['commit']}")
            status = 2 if scene.stem.startswith("warp") else status
            continue
        with tempfile.TemporaryDirectory() as work:
            if not check(arguments.msaaref, scene, images[facts["sha256"]], int(facts["wrong"]),
                         Path(work)):
                status = max(status, 1)
    return status


if __name__ == "__main__":
    sys.exit(main())
