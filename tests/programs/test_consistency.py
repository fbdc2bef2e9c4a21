"""Roads, towns, trees and water agree with each other in what is exported."""

import os
import random
import re
from pathlib import Path

import numpy as np
import pytest
from conftest import WORLDS, cli, export
from consistency import Export, crossings, faults, points, steepest
from shapely.geometry import Point
from shapely.ops import unary_union
from sketches import SIDE, write_sketch

pytestmark = pytest.mark.filterwarnings("ignore:STRtree")
SEEDS = range(1, 200 if os.environ.get("LANDWRIGHT_SOAK") else 4)


def of(export, kind, source):
    return [f for f in export.kinds[kind] if f.get("source") == source]


def bridge_over(export, road, river):
    (way,) = of(export, "road", road)
    (at,) = [at for reach in of(export, "river", river) for at in crossings(way, reach)]
    return export.span_at(at, ("bridge",))[0]["shape"].centroid


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_sketch_is_consistent(seed):
    assert faults(Export(write_sketch(seed)), [(0, 0, SIDE, SIDE)], 1.5) == []


@pytest.mark.long
def test_harrow_isle_is_consistent_and_follows_its_river():
    isle = Export(WORLDS["harrow-isle"])
    assert faults(isle, [(3400, 1900, 5000, 3100)]) == []
    assert [p for p in isle.problems() if p["level"] == "conflict"] == []

    def count_by_bank(export):
        river = np.vstack([points(reach) for reach in of(export, "river", "harrow")])
        houses = np.array([b["shape"].centroid.coords[0] for b in of(export, "building", "port")])
        beside = river[np.abs(houses[:, 1, None] - river[None, :, 1]).argmin(axis=1), 0]
        return (houses[:, 0] < beside).sum(), (houses[:, 0] > beside).sum()

    text = WORLDS["harrow-isle"].read_text(encoding="utf-8")
    line = "3600,5300 3550,4200 3900,3300 4150,2500 4100,1500"
    west = re.sub(r"(\d+),", lambda x: f"{int(x[1]) - 200},", line)
    Path("moved.landwright").write_text(text.replace(line, west), encoding="utf-8")
    moved = Export("moved.landwright")
    assert faults(moved, []) == []
    assert min(*count_by_bank(isle), *count_by_bank(moved)) > 300
    old, new = (bridge_over(world, "coast-road", "harrow") for world in (isle, moved))
    assert 120 < old.x - new.x < 280
    for kind in ("building", "street", "lot", "square", "district", "field"):
        assert of(isle, kind, "village") and of(isle, kind, "village") == of(moved, kind, "village")


@pytest.mark.long
def test_high_basin_is_consistent_and_a_road_winds_up_the_mesa():
    basin = Export(WORLDS["high-basin"])
    assert faults(basin, [(6500, 4100, 8000, 5400)]) == []
    assert [p for p in basin.problems() if p["level"] == "conflict"] == []
    (road,) = of(basin, "road", "mesa-road")
    foot, top = points(road)[[0, -1]]
    floors = [b["geometry"]["coordinates"][0][0][2] for b in of(basin, "building", "citadel")]
    assert len(floors) > 500 and min(floors) > foot[2] + 0.7 * (top[2] - foot[2]) > foot[2] + 50
    assert road["shape"].length > 1.5 * Point(foot).distance(Point(top)) and steepest(road) <= 0.1
    assert of(basin, "tunnel", "highway")


def test_every_awkward_case_is_resolved_or_reported():
    world = Export(WORLDS["awkward"])
    assert faults(world, [(2100, 3700, 3300, 4800)]) == []
    told = {(p["features"][0], p["level"]) for p in world.problems()}
    assert {name for name, level in told if level == "conflict"} == {
        "crosses-another",
        "ends-on-the-summit",
        "outside-the-world",
        "wholly-in-the-sea",
    }
    assert {("through-the-lake", "note"), ("half-in-the-sea", "note")} <= told
    assert len(world.kinds["road"]) == 3 and len(of(world, "building", "half-in-the-sea")) > 300
    lobes = [t["at"][0] < 1400 for t in of(world, "tree", "figure-of-eight")]
    assert min(sum(lobes), len(lobes) - sum(lobes)) > 500


def exported(lines):
    Path("world.landwright").write_text("\n".join(lines))
    cli("export", "world.landwright", "-o", "all.geojson")
    cli("export", "world.landwright", "-o", "all.tif", "--size", 400)
    return Path("all.geojson").read_bytes(), Path("all.tif").read_bytes()


@pytest.mark.parametrize("seed", [12])
def test_the_order_of_drawing_does_not_matter(seed):
    lines = Path(write_sketch(seed)).read_text().splitlines()
    free = [n for n, line in enumerate(lines[:-1]) if n > 1 and not re.match("<stroke|<eco", line)]
    others = dict(zip(free, random.Random(seed).sample(free, len(free))))
    assert exported(lines) == exported([lines[others.get(n, n)] for n in range(len(lines))])


@pytest.mark.long
def test_the_masks_cover_what_is_built():
    world = Export(write_sketch(3))
    ways = unary_union([way["shape"].buffer(way["width"] / 2) for way in world.ways])
    roofs = sum(building["shape"].area for building in world.kinds["building"])
    for name, area in (("roads", ways.area), ("buildings", roofs)):
        mask = export(world.world, "m.tif", "--what", f"mask:{name}", "--size", SIDE + 1)
        assert mask.sum() == pytest.approx(area, rel=0.06)


def test_the_judge_notices_faults():
    world = Export(write_sketch(3))
    world.spans.tree = None
    world.kinds["building"].append({**world.kinds["building"][0], "id": "twin"})
    world.kinds["tree"].append({"at": points(world.kinds["road"][0])[9, :2]})
    world.kinds["road"][0]["max-grade"] = 0.001
    found = "\n".join(faults(world, [(0, 0, SIDE, SIDE)], 4))
    for words in ("no bridge", "twin", "a tree at", "climbs at", "above the ground"):
        assert words in found
