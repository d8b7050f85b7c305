#!/usr/bin/python3
"""images.py MSAAREF: compare on PNG and DDS files that this script encodes by itself."""
import json
import os
import re
import struct
import subprocess
import sys
import tempfile
import unittest
import zlib
from pathlib import Path

MSAAREF = str(Path(sys.argv.pop(1)).resolve())
ROOT = Path(__file__).resolve().parents[2]
WIDTH, HEIGHT = 9, 7
ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
         (0, 1, 1, 2)]
RGBA = (0xff, 0xff00, 0xff0000, 0xff000000)


def msaaref(command):
    done = subprocess.run([MSAAREF, *command.split()], capture_output=True, text=True,
                          env={**os.environ, "TMPDIR": os.getcwd()})
    return done.returncode, done.stdout + done.stderr


def scene(target="", color="[0.8, 0.4, 0.2, 0.6]", more="", name="s"):
    target = {"samples": "1", "color": "R8G8B8A8_UNORM", **dict(re.findall(r"(\w+)=(\w+)", target))}
    Path(f"{name}.yaml").write_text(f"""schema: msaaref/1
name: {name}
target: {{width: {WIDTH}, height: {HEIGHT}, {', '.join(f'{k}: {v}' for k, v in target.items())}}}
steps:
  - clear: {{{'depth: 1, stencil: 7' if 'S8' in target.get('depth', '') else 'color: [0,0,0,0]'}}}
  - draw:
      color: {color}
      vertices: [{{pixel: [0, 0, 0.25]}}, {{pixel: [8, 1, 0.5]}}, {{pixel: [1, 6, 0.5]}}]
{more}""")


def ideal(plane="color"):
    """Rows of pixels, each a list of samples, each a list of channels."""
    rows = json.loads(msaaref(f"render s.yaml --json --plane {plane}")[1])[plane]
    values = [int(word) for word in re.findall(r"\d+", json.dumps(rows))]
    size = len(values) // (WIDTH * HEIGHT)
    return [[values[(y * WIDTH + x) * size:][:size] for x in range(WIDTH)] for y in range(HEIGHT)]


def each(rows, change):
    return [[change(pixel) for pixel in row] for row in rows]


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(rows, kind=6, bits=8, interlace=0, chunks=b"", size=None):
    data = b""
    for left, top, step_x, step_y in ADAM7 if interlace else [(0, 0, 1, 1)]:
        for row in rows[top::step_y]:
            text = "".join(f"{code:0{bits}b}" for pixel in row[left::step_x] for code in pixel)
            text += "0" * (-len(text) % 8)
            data += b"\0" + int(text, 2).to_bytes(len(text) // 8, "big")
    header = struct.pack(">IIBBBBB", *(size or (len(rows[0]), len(rows))), bits, kind, 0, 0,
                         interlace)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunks
            + chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b""))


def dds(data, dxgi=None, slices=1, mips=1, flags=4, code=b"DX10", bits=0, masks=(0, 0, 0, 0),
        size=(WIDTH, HEIGHT)):
    header = struct.pack("<4s7I44x2I4s5I5I", b"DDS ", 124, 0x100f, size[1], size[0], 0, 1, mips,
                         32, flags, code, bits, *masks, 0x1000, 0, 0, 0, 0)
    return header + (struct.pack("<5I", dxgi, 3, 0, slices, 0) if dxgi else b"") + data


def packed(rows, pack=bytes):
    return b"".join(pack(pixel) for row in rows for pixel in row)


class Images(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)
        scene()

    def expect(self, status, command, *texts):
        actual, output = msaaref(command)
        self.assertEqual(actual, status, output)
        for text in texts:
            self.assertIn(text, output)
        return output

    def judge(self, status, image, options="", *texts):
        Path("image").write_bytes(image)
        return self.expect(status, f"compare s.yaml image {options}", *texts)

    def test_each_kind_of_png(self):
        rows = ideal()
        profile = (chunk(b"gAMA", struct.pack(">I", 100000)) + chunk(b"iCCP", b"p\0\0junk")
                   + chunk(b"sRGB", b"\0"))
        for interlace in (0, 1):
            self.judge(0, png(rows, 6, 8, interlace, profile), "--strict")
            self.judge(0, png(each(rows, lambda p: [257 * c for c in p]), 6, 16, interlace))
            self.judge(0, png(each(rows, lambda p: p[:3]), 2, 8, interlace), "",
                       "the alpha channel of color")
        indices = each(rows, lambda p: [int(p[0] != 0)])
        palette = chunk(b"PLTE", bytes([0, 0, 0, 204, 102, 51]))
        for bits in (1, 2, 4, 8):
            self.judge(0, png(indices, 3, bits, 1, palette), "", "the alpha channel")
            self.judge(0, png(indices, 3, bits, 0, palette + chunk(b"tRNS", b"\0\x99")))
        self.judge(1, png(indices, 3, 1, 0, palette + chunk(b"tRNS", b"\0\x90")))
        scene(color="[1, 1, 1, 1]")
        for bits in (1, 2, 4, 8, 16):
            grey = each(indices, lambda p: [p[0] * (2 ** bits - 1)])
            self.assertNotIn("alpha", self.judge(0, png(grey, 0, bits, 0, chunk(b"tRNS", b"\0\0"))))
        self.judge(0, png(each(indices, lambda p: [255 * p[0]] * 2), 4))
        scene("color=R16G16B16A16_UNORM", "[0.3, 0.5, 0.7, 0.9]")
        self.judge(0, png(ideal(), 6, 16), "--strict")
        self.judge(2, png(rows), "", "a PNG of 8 bits", "R16G16B16A16_UNORM")

    def test_each_kind_of_dds(self):
        rows = ideal()
        bgra = packed(each(rows, lambda p: [p[2], p[1], p[0], p[3]]))
        for dxgi in (27, 28, 29):
            self.judge(0, dds(packed(rows), dxgi))
        self.judge(0, dds(bgra, 87))
        self.judge(1, dds(bgra, 28))
        self.judge(0, dds(bgra, 88), "", "the alpha channel")
        self.judge(0, dds(packed(rows), flags=0x41, bits=32, masks=RGBA))
        self.judge(0, dds(bgra, flags=0x40, bits=32, masks=(*RGBA[2::-1], 0)), "", "the alpha")
        self.judge(2, dds(packed(rows), 30), "", "R8G8B8A8_UINT")
        scene("color=R8G8_UNORM")
        self.judge(0, dds(packed(ideal()), flags=0x20001, bits=16, masks=(0xff, 0, 0, 0xff00)))
        self.judge(0, dds(packed(ideal()), flags=0x41, bits=16, masks=(0xff, 0xff00, 0, 0)))
        scene("color=R16G16B16A16_FLOAT")
        halves = packed(ideal(), lambda p: struct.pack("<4H", *p))
        self.judge(0, dds(halves, code=struct.pack("<I", 113)))
        # RenderDoc calls any typeless texture of 16 bits a float.
        scene("color=R16G16B16A16_TYPELESS color_view=R16G16B16A16_UNORM")
        self.judge(0, dds(packed(ideal(), lambda p: struct.pack("<4H", *p)), 10))

    def test_a_slice_for_each_sample(self):
        scene("samples=4 depth=D24_UNORM_S8_UINT")
        slices = [packed(each(ideal(), lambda p: p[4 * i:4 * i + 4])) for i in range(4)]
        self.judge(0, dds(b"".join(slices), 28, 4), "", "the plane depth")
        self.judge(1, dds(b"".join(slices[::-1]), 28, 4))
        self.judge(0, dds(b"".join(one + bytes(4 * 4 * 3) for one in slices), 28, 4, mips=2))
        self.judge(2, dds(slices[0], 28), "", "4 samples", "`resolve`")
        self.judge(2, dds(b"".join(slices[:2]), 28, 2), "", "2 slices")
        depth = ideal("depth")
        for stencil, status in ((7, 0), (6, 1)):
            data = b"".join(packed(depth, lambda p: struct.pack("<I", p[i] | stencil << 24))
                            for i in range(4))
            self.judge(status, dds(data, 44, 4))
            self.judge(0, dds(data, 45, 4), "--plane depth")
        scene("depth=D32_FLOAT_S8X24_UINT")
        self.judge(0, dds(packed(ideal("depth"), lambda p: struct.pack("<2I", p[0], 7)), 20))

    def test_render_writes_what_compare_reads(self):
        for target in ("color=B5G6R5_UNORM", "color=R11G11B10_FLOAT", "color=R32G32B32A32_FLOAT"):
            scene(f"samples=4 depth=D24_UNORM_S8_UINT {target}", more="  - resolve: {}")
            for plane in ("", "--plane color", "--plane depth"):
                self.expect(0, f"render s.yaml --dds r.dds {plane}")
                self.expect(0, "compare s.yaml r.dds --strict")
        self.expect(2, "render s.yaml --dds s.yaml", "is an input")

    def test_frames_crops_and_masks(self):
        rows = ideal()
        junk = [9, 9, 9, 9]
        framed = [[junk] * (WIDTH + 3)] * 3 + [[junk] * 2 + row + [junk] for row in rows]
        self.judge(2, png(framed), "", "12x10", "9x7", "--origin")
        self.assertNotIn("not checked", self.judge(0, png(framed), "--origin 2,3"))
        self.judge(1, png(framed), "--origin 1,3", "--origin 1,3")
        self.judge(0, png(framed[::-1]), "--origin 2,3 --flip-y")
        self.judge(0, png([row[2:6] for row in rows[1:4]]), "--origin -2,-1", "51 of the 63 pixels")
        self.judge(2, png(rows), "--origin 9,0", "nothing is checked")
        self.judge(2, png(rows), "--origin -2147483648,0", "out of range")

        framed[4][4] = junk
        for mask, status in ((each(framed, lambda p: [p != junk]), 0),
                             ([[[(x, y) != (2, 1)] for x in range(9)] for y in range(7)], 0),
                             (each(rows, lambda p: [1]), 1), (each(rows, lambda p: [0]), 2),
                             ([[[1]]], 2)):
            Path("m.png").write_bytes(png(mask, 0, 1))
            self.judge(status, png(framed), "--origin 2,3 --mask m.png")

    def test_what_was_not_checked_does_not_pass(self):
        Path("d.json").write_text(msaaref("render s.yaml --json")[1])
        self.expect(2, "compare s.yaml d.json --flip-y", "only for a PNG or a DDS")
        scene("color=R8_UNORM")
        self.judge(2, dds(bytes(WIDTH * HEIGHT), 65), "", "no channel in common")
        vector = "--filter undefined.center_sample_rate.4x"
        self.expect(0, f"render {vector} --dds open.dds")
        self.expect(2, f"compare {vector} open.dds", "nothing was checked")

    def test_a_failure_leaves_a_picture_and_a_record(self):
        rows = each(ideal(), lambda p: p[:3])
        rows[2][3] = [1, 2, 3]
        image = png([row[1:] for row in rows], 2)
        output = self.judge(1, image, "--origin -1,0", "1 of 56 wrong", "observed 1 2 3 ?")
        picture = Path(re.findall("are red in (.*)", output)[0]).read_bytes()
        self.judge(1, image, "--origin -1,0 --out o", "are red in o/failures/s.png")
        self.assertEqual(Path("o/failures/s.png").read_bytes(), picture)
        for record in ("o", "o/observed", "o/observed/s.json"):
            self.expect(1, f"compare s.yaml {record}", "1 of 56 wrong", "7 of the 63 pixels")
        self.expect(1, "merge o --out merged")
        self.assertEqual(Path("merged/failures/s.png").read_bytes(), picture)
        record = json.loads(Path("o/observed/s.json").read_text())
        record["unobserved"]["color"][0][1] = 2 ** 40
        Path("bad.json").write_text(json.dumps(record))
        self.expect(2, "compare s.yaml bad.json", "does not fit")
        self.judge(0, png(ideal()), "--out o --record")
        self.assertFalse(Path("o/failures/s.png").exists())
        self.expect(0, "compare s.yaml o")

        # A red triangle matches the picture only at the pixel that was wrong.
        scene(color="[1, 0, 0, 1]")
        Path("m.png").write_bytes(png([[[(x, y) == (3, 2)] for x in range(9)] for y in range(7)],
                                      0, 1))
        self.judge(0, picture, "--mask m.png")
        self.judge(1, picture)
        self.judge(1, png(each(ideal(), lambda p: [*p[:3], 255])), "", "opaque everywhere")

    def test_a_folder(self):
        scene(name="t")
        scene(name="u")
        Path("d").mkdir()
        Path("d/s.PNG").write_bytes(png(ideal()))
        Path("d/mask.png").write_bytes(png(ideal()))
        Path("d/t.json").write_text(msaaref("render t.yaml --json")[1])
        self.expect(0, "render u.yaml --dds d/u.dds")
        self.expect(0, "compare s.yaml t.yaml u.yaml d --mask d/mask.png", "3 of 3 vectors")
        self.expect(2, "compare s.yaml t.yaml u.yaml d", "mask.png: no vector has this name")

    def test_bad_files(self):
        good = png(ideal())
        texture = dds(packed(ideal()), 28)
        for image, text in (
                (b"\xff\xd8\xff\xe0\0\x10JFIF\0", "JPEG"),
                (good[:4], "truncated"), (good[:50], "truncated"), (good[:-1], "truncated"),
                (good[:45] + bytes([good[45] ^ 1]) + good[46:], "damaged"),
                (png([[[0] * 4]], size=(100000, 100000)), "the limit is 16384"),
                (png([[[0] * 4] * 999] * 99, size=(WIDTH, HEIGHT)), "damaged"),
                (png(each(ideal(), lambda p: [256 * c for c in p]), 6, 16), "no code of 8 bits"),
                (texture[:20], "truncated"), (texture[:140], "truncated"),
                (texture[:-1], "truncated"),
                (dds(b"", 28, size=(16384, 16384), slices=2 ** 32 - 1), "the limit"),
                (dds(b"", 28, size=(0, 7)), "no pixels"), (dds(b"", 28, mips=99), "mips"),
                (dds(b"", 98), "compressed"), (dds(b"", code=b"DXT1"), "'DXT1'"),
                (dds(b"", flags=0x41, bits=8, masks=RGBA), "damaged")):
            self.assertEqual(self.judge(2, image, "", "image: ", text).count("\n"), 1)
        self.judge(2, good, "--plane colour", "did you mean 'color'")

    def test_the_scenes_of_public_images_are_valid(self):
        os.symlink(ROOT / "tools/dev/pictures", "pictures")
        self.expect(0, "list pictures", "hardware.warp_triangle_1x")


unittest.main()
