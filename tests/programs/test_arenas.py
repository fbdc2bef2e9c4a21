"""One arena's exports, read by json, PIL, an XML parser and Tiled's own tmxrasterizer."""

import base64
import json
import os
import xml.etree.ElementTree as ET
import zlib
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np
import pytest
from conftest import cli
from PIL import Image
from test_tiled import properties, rasterize

NAME = 'Crow & <b>"Field"</b> \\ 野'
LAKE, PIN = (640, 330), (230, 720)
TILE = 16  # pixels
COLOURS = {1: (0xD7, 0x26, 0x3D), 2: (0x1C, 0x5F, 0xD0), 3: (0xD9, 0x74, 0x00)}
WORLD = f"""<world width="1024" height="1024" base="land" seed="5">
  <layer kind="water"><lake points="560,250 720,250 720,410 560,410"/></layer>
  <layer kind="play">
    <arena id="a" name={quoteattr(NAME)} players="3" effort="300"
           points="100,150 900,100 920,700 500,900 120,850">
      <property name={quoteattr(NAME)} value="two&#10;lines"/>
      <base player="2" x="{PIN[0]}" y="{PIN[1]}" pinned="true"/>
    </arena>
  </layer>
</world>"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("arena")
    (path / "w").write_text(WORLD)
    for extension in ("json", "png", "tmx"):
        cli("export", path / "w", "--feature", "a", "-o", path / f"a.{extension}")
    return path


@pytest.fixture(scope="module")
def arena(folder):
    return json.loads((folder / "a.json").read_text())


def tile_of(arena, east, north):
    size = arena["cell_size"]
    return int((east - arena["west"]) / size), int((arena["north"] - north) / size)


def of_kind(arena, kind):
    return [item for item in arena["objects"] if item["kind"] == kind]


def test_every_base_and_resource_can_be_walked_to(arena):
    floor = {(x, y) for y, row in enumerate(arena["rows"]) for x, c in enumerate(row) if c != "#"}
    places = [(item["x"], item["y"]) for item in arena["objects"]]
    reached = edge = {places[0]} & floor
    while edge:
        edge = {p for x, y in edge for p in [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]}
        edge = edge & floor - reached
        reached = reached | edge
    assert reached >= set(places) and arena["connected"]
    assert [base["player"] for base in of_kind(arena, "base")] == [1, 2, 3]
    assert {item["type"] for item in of_kind(arena, "resource")} == {"minerals", "gas"}
    assert len(arena["aims"]) == 8 and all(0 <= aim <= 1 for aim in arena["aims"].values())


def test_tiles_lie_where_the_world_has_them(arena):
    x, y = tile_of(arena, *LAKE)
    assert (arena["rows"][y][x], arena["terrain"][y][x]) == ("#", "~")
    assert "R" in "".join(arena["terrain"])
    for item in arena["objects"]:
        assert tile_of(arena, item["east"], item["north"]) == (item["x"], item["y"])
    pinned = [base for base in of_kind(arena, "base") if base["pinned"]]
    assert [(base["player"], base["east"], base["north"]) for base in pinned] == [(2, *PIN)]


def test_the_tiled_map_has_the_same_tiles_and_objects(folder, arena):
    tmx = ET.parse(folder / "a.tmx").getroot()
    tiles = ET.parse(folder / tmx.find("tileset").get("source")).iter("tile")
    letters = {"open": ".", "water": "~", "steep": "^", "built": "B", "rock": "R"}
    by_gid = {0: " ", **{int(tile.get("id")) + 1: letters[tile.get("type")] for tile in tiles}}
    ground, obstacles = (
        np.frombuffer(zlib.decompress(base64.b64decode(data)), "<u4").reshape(64, 64)
        for data in (tmx.findtext(f"layer[@name='{n}']/data") for n in ("Ground", "Obstacles"))
    )
    top = np.where(obstacles, obstacles, ground)
    assert ["".join(by_gid[gid] for gid in row) for row in top] == arena["terrain"]
    assert sorted(
        (item.get("type"), float(item.get("x")) // TILE, float(item.get("y")) // TILE)
        for item in tmx.iter("object")
    ) == sorted((item["kind"], item["x"], item["y"]) for item in arena["objects"])


@pytest.mark.parametrize("name", ["a.png", "a.tmx"])
def test_pictures_show_the_water_and_each_base_in_its_colour(folder, arena, name):
    path = folder / name
    pixels = rasterize(path) if name == "a.tmx" else np.asarray(Image.open(path), int)
    assert pixels.shape[:2] == (64 * TILE, 64 * TILE)
    x, y = tile_of(arena, *LAKE)
    red, green, blue = pixels[y * TILE + 8, x * TILE + 8, :3]
    assert blue > green > red
    for base in of_kind(arena, "base"):
        rows, cols = np.nonzero((pixels[..., :3] == COLOURS[base["player"]]).all(axis=2))
        assert (cols.mean() / TILE - 0.5, rows.mean() / TILE - 0.5) == pytest.approx(
            (base["x"], base["y"]), abs=0.75
        )


def test_awkward_names_stay_text(folder, arena):
    assert (arena["name"], arena["properties"]) == (NAME, {NAME: "two\nlines"})
    told = properties(ET.parse(folder / "a.tmx").getroot())
    assert (told["name"], told[NAME]) == (NAME, "two\nlines")


def test_a_map_whose_tilesets_cannot_be_written_leaves_the_old_file(folder):
    Path("a.tmx").write_text("old")
    Path("a-tilesets").write_text("in the way")
    failed = cli("export", folder / "w", "--feature", "a", "-o", "a.tmx", status=1)
    assert "a-tilesets" in failed.stderr
    assert Path("a.tmx").read_text() == "old" and sorted(os.listdir()) == ["a-tilesets", "a.tmx"]


@pytest.mark.parametrize("layer, cause", [("", "has no map"), ('enabled="false"', "not enabled")])
def test_an_arena_without_a_map_is_refused(layer, cause):
    Path("w").write_text(
        f'<world width="512" height="512"><layer kind="play" {layer}>'
        '<arena id="a" points="100,100 400,100 250,400"/></layer></world>'
    )
    assert cause in cli("export", "w", "--feature", "a", "-o", "a.json", status=1).stderr
    assert os.listdir() == ["w"]
