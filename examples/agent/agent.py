#!/usr/bin/env python3
"""A simulated device: the smallest useful agent. docs/protocol.md describes what it speaks.

    msaaref run --device "exec:python3 examples/agent/agent.py"

It draws flat-coloured triangles into one R8G8B8A8_UNORM target, and answers `unsupported` to all
else. To make an agent of your emulator, keep serve() and answer(), and replace render().
Section numbers are those of the Direct3D 11.3 Functional Specification.
"""
import json
import struct
import sys

DEVICE = {"name": "example agent (simulated)", "api": "d3d11", "simulated": True}

# 19.2.4: sixteenths of a pixel from its centre, y down.
PATTERNS = {
    1: [(0, 0)],
    2: [(4, 4), (-4, -4)],
    4: [(-2, -6), (6, -2), (-6, 2), (2, 6)],
    8: [(1, -3), (-1, 3), (5, 1), (-3, -5), (-5, 5), (-7, -1), (3, 7), (7, -7)],
}


class Unsupported(Exception):
    pass


def need(condition, what):
    if not condition:
        raise Unsupported(f"the example agent has only {what}")


def need_values(state, **values):
    for key, value in values.items():
        need(state[key] == value, f"{key}: {json.dumps(value)}")


def float32(value):
    return struct.unpack("f", struct.pack("f", value))[0]


def unorm8(color):
    """3.2.3.6. A float comes as a number, or as "inf", "-inf" or "nan"."""
    return [int(min(value, 1) * 255 + 0.5) if value > 0 else 0 for value in map(float, color)]


def snap(vertex, width, height):
    """15.6 and 3.4.1: the window position, in 1/256 pixel."""
    x, y, z, w = map(float, vertex["clip"])
    need(w == 1 and 0 <= z <= 1 and abs(x) * width < 30000 and abs(y) * height < 30000,
         "vertices with w = 1 that need no clipping")
    return (round(float32(float32(x + 1) * width) * 128),
            round(float32(float32(1 - y) * height) * 128))


def edge(a, b, point):
    """Positive if the point is to the right of the line from a to b."""
    return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])


def is_top_left(a, b):
    """3.4.2.1, for an edge of a clockwise triangle."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    return dy < 0 or (dy == 0 and dx > 0)


def covers(a, b, c, point):
    return all(edge(p, q, point) >= (0 if is_top_left(p, q) else 1)
               for p, q in ((a, b), (b, c), (c, a)))


def check_state(draw, width, height):
    need_values(draw, topology="triangle_list", scissor=None, query=False)
    need_values(draw["viewport"], x=0, y=0, width=width, height=height)
    need_values(draw["rasterizer"], forced_sample_count=0)
    need_values(draw["blend"], alpha_to_coverage=False)
    need_values(draw["blend"]["targets"][0], enable=False, write_mask=0xF)
    need_values(draw["shader"], coverage=None, discard=None)
    output = draw["shader"]["outputs"][0]
    for component, term in enumerate(output):
        need_values(term, input="color", component=component, scale=1)


def draw_triangles(color, pattern, draw):
    width, height = len(color[0]), len(color)
    check_state(draw, width, height)
    vertices = draw["vertices"]
    for corners in zip(vertices[0::3], vertices[1::3], vertices[2::3]):
        need(all(corner["color"] == corners[0]["color"] for corner in corners), "flat colours")
        a, b, c = (snap(corner, width, height) for corner in corners)
        clockwise = edge(a, b, c) > 0
        front = clockwise != draw["rasterizer"]["front_counter_clockwise"]
        if draw["rasterizer"]["cull"] != ("front" if front else "back"):
            triangle = (a, b, c) if clockwise else (a, c, b)
            fill(color, pattern, triangle, draw["sample_mask"], unorm8(corners[0]["color"]))


def fill(color, pattern, triangle, mask, value):
    xs, ys = ([corner[axis] // 256 for corner in triangle] for axis in (0, 1))
    for y in range(max(min(ys), 0), min(max(ys) + 1, len(color))):
        for x in range(max(min(xs), 0), min(max(xs) + 1, len(color[0]))):
            for sample, (dx, dy) in enumerate(pattern):
                point = (256 * x + 128 + 16 * dx, 256 * y + 128 + 16 * dy)
                if mask >> sample & 1 and covers(*triangle, point):
                    color[y][x][sample] = value


def resolve(samples):
    """19.2.4: the mean of each channel."""
    return [round(sum(channel) / len(samples)) for channel in zip(*samples)]


def render(scene):
    """Returns the planes: color[y][x][sample][channel] and resolved[y][x][channel]."""
    target = scene["target"]
    need_values(target, api="d3d11", pattern="standard", color=["R8G8B8A8_UNORM"], depth=None,
                array_size=1)
    need(target["samples"] in PATTERNS, "1, 2, 4 and 8 samples")
    pattern = PATTERNS[target["samples"]]

    def cleared(value):
        return [[[value] * len(pattern) for _ in range(target["width"])]
                for _ in range(target["height"])]

    frame = {"color": cleared([0, 0, 0, 0])}
    for step in scene["steps"]:
        [(kind, state)] = step.items()
        need(kind in ("clear", "draw", "resolve"), "clear, draw and resolve")
        if kind == "clear" and state["color"]:
            frame["color"] = cleared(unorm8(state["color"]))
        elif kind == "draw":
            draw_triangles(frame["color"], pattern, state)
        elif kind == "resolve":
            frame["resolved"] = [[resolve(pixel) for pixel in row] for row in frame["color"]]
    return frame


def answer(request):
    try:
        if request["op"] == "hello":
            return {"status": "ok", "protocol": 1, "device": DEVICE}
        need(request["op"] == "render", "the operations hello and render")
        return {"status": "ok", "frame": render(request["scene"])}
    except Unsupported as reason:
        return {"status": "unsupported", "reason": str(reason)}


def serve():
    for line in filter(str.strip, sys.stdin):
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **answer(request)}), flush=True)


if __name__ == "__main__":
    serve()
