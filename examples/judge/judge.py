"""Judges a frame in the form of `msaaref render --json` by a vector of `generate --format json`."""


def ordinal(bits, channel):
    size, encoding = channel["bits"], channel["encoding"]
    signed = encoding in ("snorm", "sint") or (encoding == "float" and size >= 16)
    sign = bits & (1 << (size - 1)) if signed else 0
    if encoding != "float":
        return bits - 2 * sign
    infinity = {32: 0x7F800000, 16: 0x7C00, 11: 0x7C0, 10: 0x3E0}[size]
    return infinity + 1 if bits - sign > infinity else sign - bits - 1 if sign else bits


def flat(nested):
    return [n for each in nested for n in flat(each)] if isinstance(nested, list) else [nested]


def passes(expect, frame):
    planes = {name: plane for name, plane in expect["planes"].items() if name in frame}
    seen = {name: flat(frame[name]) for name in planes}

    def fits(name, texel, ranges=None):
        channels, values = planes[name]["channels"], planes[name]["values"]
        wanted = values[planes[name]["texels"][texel]]
        count = len(channels)
        stored = map(ordinal, seen[name][texel * count:(texel + 1) * count], channels)
        return all(value["basis"] == 2 or limits["low"] <= number <= limits["high"]
                   for value, limits, number in zip(wanted, ranges or wanted, stored, strict=True))

    def drawn(area):
        rows = frame["color"][area["top"]:area["bottom"]]
        return [sum(map(any, pixel)) for row in rows for pixel in row[area["left"]:area["right"]]]

    rising = [sum(drawn(area)) for area in expect["rising_coverage"]]
    return (all(fits(name, i) for name in planes for i in range(len(planes[name]["texels"])))
            and all(any(all(fits(name, each["texel"], way[name]) for name in way if name in planes)
                        for way in each["ways"]) for each in expect["outcomes"])
            and rising == sorted(rising)
            and all(len(set(drawn(each["area"])) - {0, planes["color"]["samples"]})
                    >= each["at_least"] for each in expect["coverage_steps"]))
