"""Random small worlds, crowded so that their features run into each other."""

import math
import random
from pathlib import Path

SIDE = 2000


def write_sketch(seed, path="sketch.landwright"):
    chance = random.Random(seed)

    def place(margin=300):
        return chance.uniform(margin, SIDE - margin), chance.uniform(margin, SIDE - margin)

    def spell(points):
        return "points='%s'" % " ".join(f"{x:.0f},{y:.0f}" for x, y in points)

    def outline(radius, centre=None, corners=5):
        x, y = centre or place(450)
        turns = [2 * math.pi * (n + chance.random() / 2) / corners for n in range(corners)]
        radii = [radius * chance.uniform(0.8, 1.2) for _ in turns]
        return spell((x + r * math.cos(a), y + r * math.sin(a)) for a, r in zip(turns, radii))

    def line(count, near=None):
        spots = [place() for _ in range(count)]
        if near:
            spots = [(near[0] + (x - SIDE / 2) / 3, near[1] + (y - SIDE / 2) / 3) for x, y in spots]
        return spell(sorted(spots, key=lambda p: p[seed % 2]))

    def some(fewest, most):
        return range(chance.randint(fewest, most))

    base = chance.choice(["sea", "land"])
    parts = [f"<coast {outline(900, (SIDE / 2, SIDE / 2), 9)}/>"] if base == "sea" else []
    floor = 0 if base == "sea" else 100
    for _ in some(0, 1):
        peak = floor + chance.randint(70, 220)
        parts.append(f"<mountains width='1000' peak='{peak}' {line(2)}/>")
    parts += [f"<ecotope type='hills' {outline(500)}/>" for _ in some(0, 1)]
    parts += [f"<river width='{chance.randint(4, 30)}' {line(3)}/>" for _ in some(1, 2)]
    parts += [f"<lake {outline(120)}/>" for _ in some(0, 1)]
    parts += [f"<forest {outline(260)}/>" for _ in some(1, 2)]
    for _ in some(2, 4):
        kind = chance.choice(["highway", "main", "main", "track", "track"])
        parts.append(f"<road class='{kind}' {line(chance.randint(2, 3))}/>")
    for _ in some(1, 2):
        centre, style = place(550), chance.choice(["organic", "grid", "radial"])
        shape = outline(chance.uniform(110, 380), centre)
        parts.append(f"<city style='{style}' density='{chance.random():.1f}' {shape}/>")
        parts += [f"<street {line(3, centre)}/>" for _ in some(0, 1)]
        parts += [f"<district type='park' {outline(70, centre)}/>" for _ in some(-1, 1)]
    for _ in some(0, 2):
        kind = chance.choice(["line-of-sight", "route", "flat"])
        parts.append(f"<constraint type='{kind}' {outline(90) if kind == 'flat' else line(2)}/>")
    for _ in some(0, 2):
        tool = chance.choice(["raise", "flatten"])
        parts.append(f"<stroke tool='{tool}' radius='70' {line(1)}/>")
    Path(path).write_text(
        f"<world width='{SIDE}' height='{SIDE}' base='{base}' base-height='100' seed='{seed}'"
        f" stream-density='0.9'>\n<layer>\n" + "\n".join(parts) + "\n</layer></world>\n"
    )
    return path
