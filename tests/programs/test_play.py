"""Entrances, bases and resources in the world's own exports, from a stored world."""

import csv
import json
import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path

import pytest
from conftest import SOURCE, cli, export
from test_tiled import properties

WORLD = SOURCE / "tests/worlds/format-1-play.landwright"
TEXT = WORLD.read_text(encoding="utf-8")
COUNTS = {"entrance": 1, "base": 2, "resource": 10}


def places(tag):
    return [(float(part.get("x")), float(part.get("y"))) for part in ET.parse(WORLD).iter(tag)]


def dungeon(world):
    cli("export", world, "--feature", "crypt", "-o", "level.json")
    objects = json.loads(Path("level.json").read_text(encoding="utf-8"))["objects"]
    return {(each["kind"], each.get("lock")): (each["x"], each["y"]) for each in objects}


def test_format_1_opens_whole_and_its_design_is_not_searched_again():
    assert cli("tidy", WORLD, "-o", "again").stderr == ""
    assert Path("again").read_text(encoding="utf-8").split("\n")[2:] == TEXT.split("\n")[2:]
    assert json.loads(cli("check", WORLD, "--json").stdout)["problems"] == []
    found = dungeon(WORLD)
    assert (found["gate", 1], found["gate", 2], found["goal", None]) == ((16, 9), (28, 15), (38, 8))
    # A search would lay the gates out anew for a start that is beside the goal.
    Path("w").write_text(TEXT.replace('x="8" y="6"', 'x="38" y="9"'), encoding="utf-8")
    assert dungeon("w")["gate", 1] == (16, 9) and "conflict" in cli("check", "w", status=3).stdout


def test_the_geojson_has_them_on_the_ground_whatever_the_seed():
    cli("export", WORLD, "-o", "f.geojson", "--seed", 99)
    heights = export(WORLD, "h.tif", "--seed", 99)
    found = {}
    for feature in json.loads(Path("f.geojson").read_text(encoding="utf-8"))["features"]:
        about, points = feature["properties"], feature["geometry"]["coordinates"]
        found.setdefault(about["kind"], []).append((about, points))
    assert [tuple(at[:2]) for _, at in found["base"]] == places("base")
    assert [tuple(at[:2]) for _, at in found["resource"]] == places("resource")
    assert [about["name"] for about, _ in found["base"]] == ["Player 1", "Player 2"]
    assert Counter(about["type"] for about, _ in found["resource"]) == {"minerals": 6, "gas": 4}
    ((entrance, threshold),) = found["entrance"]
    assert (entrance["name"], entrance["source"]) == ("Crypt of Éowyn", "crypt")
    (path,) = [line for about, line in found["road"] if about["source"] == "crypt"]
    assert path[0] == pytest.approx(threshold, abs=0.2)
    for _, (x, y, z) in found["entrance"] + found["base"] + found["resource"]:
        assert heights[1024 - round(y), round(x)] == pytest.approx(z, abs=0.3)


def test_tiled_engines_and_the_svg_have_them():
    cli("export", WORLD, "-o", "m.tmx", "--size", 65)
    markers = ET.parse("m.tmx").findall("objectgroup[@name='Markers']/object")
    assert Counter(each.get("type") for each in markers) == COUNTS
    assert Counter(properties(each).get("resource") for each in markers)["gas"] == 4

    assets = '<export><asset marker="base" name="HQ"/><asset marker="Player 2" name="Hive"/>'
    Path("w").write_text(TEXT.replace("</world>", assets + "</export></world>"), encoding="utf-8")
    cli("export", "w", "--preset", "unity", "-o", "unity", "--size", 33)
    with open("unity/objects.csv", encoding="utf-8") as table:
        used = Counter(row["asset"] for row in csv.DictReader(table) if row["kind"] == "marker")
    assert used == {"entrance": 1, "HQ": 1, "Hive": 1, "minerals": 6, "gas": 4}

    cli("export", WORLD, "-o", "m.svg", "--size", 513)
    assert len(ET.parse("m.svg").find(".//*[@id='play']")) >= sum(COUNTS.values())


def test_locking_an_arena_stores_its_layout():
    arena = '<arena id="a" effort="300" points="50,50 450,50 450,450 50,450"/>'
    size = 'width="512" height="512"'
    Path("w").write_text(f'<world {size} base="land"><layer>{arena}</layer></world>')
    before = export("w", "h.tif", "--size", 257)
    cli("lock", "w", "--region", "100,100,300,300")
    assert len(ET.parse("w").findall(".//arena/base")) == 2
    change = abs(export("w", "h.tif", "--size", 257) - before)
    assert change[106:207, 50:151].max() < 0.1
    change[93:220, 37:164] = 0  # with the lock's margin
    assert change.max() < 0.1


def test_a_lock_keeps_a_path_and_a_new_one_into_it_is_reported():
    def problems():
        return json.loads(cli("check", "w", "--json", status=(0, 3)).stdout)["problems"]

    crypt = '<dungeon id="crypt" columns="16" rows="16" points="200,300"/>'
    layer = f'<layer><road points="20,60 490,60"/>{crypt}</layer>'
    Path("w").write_text(f'<world width="512" height="512" base="land">{layer}</world>')
    cli("lock", "w", "--region", "100,200,400,400")
    assert problems() == []
    Path("w").write_text(Path("w").read_text().replace("200,300", "330,330"))
    assert any("path to the entrance enters a locked" in each["message"] for each in problems())
