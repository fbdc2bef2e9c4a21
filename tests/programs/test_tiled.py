"""The exports for Tiled, read by its own tmxrasterizer and by an XML parser."""

import base64
import json
import os
import re
import subprocess
import xml.etree.ElementTree as ET
import zlib
from pathlib import Path

import numpy as np
import pytest
from conftest import cli, export
from lopsided import HEIGHT, NASTY, WORLD
from PIL import Image

CELL, SIDE = 16, 16  # a tile's metres and pixels
TILES = ["--preset", "tiled", "--tiles", 2, "--size", 49]
NOTE = '<property name="asset" value="two&#10;lines &lt;&amp;"/>'


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The world, and in `cut` its export in two by two maps."""
    path = tmp_path_factory.mktemp("tiled")
    (path / "w").write_text(WORLD.replace("<property", NOTE + "<property"))
    cli("export", path / "w", "-o", path / "cut", *TILES)
    return path


@pytest.fixture(scope="module")
def features(folder):
    cli("export", folder / "w", "-o", folder / "f.geojson")
    return json.loads((folder / "f.geojson").read_text())["features"]


def rasterize(path, *args):
    command = ["tmxrasterizer", *args, path, "seen.png"]
    subprocess.run(command, check=True, env={**os.environ, "QT_QPA_PLATFORM": "offscreen"})
    return np.asarray(Image.open("seen.png").convert("RGBA"), int)


def properties(element):
    return {item.get("name"): item.get("value") for item in element.iterfind("properties/property")}


def maps(folder):
    """Each map of the Tiled world, with the pixel of its top left corner."""
    for entry in json.loads((folder / "cut/map.world").read_text())["maps"]:
        yield ET.parse(folder / "cut" / entry["fileName"]).getroot(), (entry["x"], entry["y"])


def objects(folder, layer):
    """Each with its points, in metres."""
    for tmx, corner in maps(folder):
        for item in tmx.iterfind(f"objectgroup[@name='{layer}']/object"):
            shape = item.find("*[@points]")
            offsets = "0,0" if shape is None else shape.get("points")
            at = np.array([pair.split(",") for pair in offsets.split()], float)
            at += np.add(corner, (float(item.get("x")), float(item.get("y"))))
            yield item, at * (CELL / SIDE, -CELL / SIDE) + (0, HEIGHT)


def wang_sets(folder):
    """For each set, the names of its terrains and the corners (NE, SE, SW, NW) of each tile."""
    return {
        found.get("name"): (
            [None] + [colour.get("name") for colour in found.iter("wangcolor")],
            {
                int(tile.get("tileid")): tuple(map(int, tile.get("wangid").split(",")[1::2]))
                for tile in found.iter("wangtile")
            },
        )
        for found in ET.parse(folder / "cut/tilesets/terrain.tsx").iter("wangset")
    }


def test_tiled_draws_the_world_the_right_way_up(folder):
    seen = rasterize(folder / "cut/map.world", "--hide-layer", "Markers")
    assert seen.shape == (64 * SIDE, 96 * SIDE, 4) and seen[..., 3].min() == 255
    wet = export(folder / "w", "m.tif", "--what", "mask:water", "--size", 97)[:-1, :-1] > 0
    blue = (seen[..., 2] - seen[..., 0] > 50)[::SIDE, ::SIDE]
    assert np.mean(blue == wet) > 0.98 and np.mean(blue[::-1] == wet) < 0.92

    def at(x, y):
        return seen[HEIGHT - y - 2: HEIGHT - y + 2, x - 2: x + 2, :3].mean(axis=(0, 1))

    red, green, blue = at(1000, 200)  # the hall's roof of copper
    assert green > red + 20 and blue > red + 15
    assert at(200, 150).mean() < 110 < at(1100, 500).mean()  # the wood, and open ground


def test_any_terrain_can_be_painted_beside_any_other(folder):
    sheet = np.asarray(Image.open(folder / "cut/tilesets/terrain.png"), int)
    sets = wang_sets(folder)
    for name, (terrains, tiles) in sets.items():
        count = len(terrains) - (name == "Ground")
        assert len(set(tiles.values())) == count**4 - (name != "Ground")
    for tile, corners in sets["Water"][1].items():
        top, left = np.multiply(divmod(tile, sheet.shape[1] // SIDE), SIDE)
        alpha = sheet[top: top + SIDE, left: left + SIDE, 3]
        drawn = [alpha[0, -1], alpha[-1, -1], alpha[-1, 0], alpha[0, 0]]
        assert [value > 128 for value in drawn] == [corner > 0 for corner in corners]


def test_neighbouring_tiles_agree_at_their_corners_even_across_maps(folder):
    for name, (terrains, tiles) in wang_sets(folder).items():
        gids = np.zeros((64, 96), int)
        for tmx, (x, y) in maps(folder):
            data = zlib.decompress(base64.b64decode(tmx.find(f"layer[@name='{name}']/data").text))
            top, left = y // SIDE, x // SIDE
            gids[top: top + 32, left: left + 48] = np.frombuffer(data, "<u4").reshape(32, 48)
        corners = [[tiles[gid - 1] if gid else (0, 0, 0, 0) for gid in row] for row in gids]
        ne, se, sw, nw = np.moveaxis(corners, 2, 0)
        assert len(np.unique(nw)) > 2, name
        assert np.array_equal(ne[:, :-1], nw[:, 1:]) and np.array_equal(se[:, :-1], sw[:, 1:])
        assert np.array_equal(sw[:-1], nw[1:]) and np.array_equal(se[:-1], ne[1:])
        if name == "Ways":  # the road is unbroken from south to north
            assert nw[4:60].any(axis=1).all() and terrains.index("Bridge") in nw[10:24, 44:52]


def test_objects_stand_where_the_features_do(folder, features):
    from shapely.geometry import LineString, MultiLineString, shape

    def of(kind):
        return [shape(one["geometry"]) for one in features if one["properties"]["kind"] == kind]

    trees = np.array([at[0] for _, at in objects(folder, "Trees")])
    wanted = np.array([(tree.x, tree.y) for tree in of("tree")])
    assert len(wanted) > 500 and np.allclose(np.sort(trees, 0), np.sort(wanted, 0), atol=0.02)
    corners = np.vstack([at for _, at in objects(folder, "Buildings")])
    wanted = np.vstack([np.array(one.exterior.coords)[:-1, :2] for one in of("building")])
    assert len(wanted) > 50 and np.allclose(np.sort(corners, 0), np.sort(wanted, 0), atol=0.02)
    road = [LineString(at) for item, at in objects(folder, "Roads") if item.get("type") == "road"]
    assert len(road) > 1 and MultiLineString(road).hausdorff_distance(of("road")[0]) < 0.3
    rivers = [at for item, at in objects(folder, "Rivers") if "beck" in properties(item).values()]
    assert len(rivers) > 1 and min(at[:, 1].min() for at in rivers) > 500


def test_names_assets_and_properties_stay_text(folder):
    ((marker, at),) = objects(folder, "Markers")
    assert marker.get("name") == NASTY and at.tolist() == [[768, 512]]
    wanted = {"asset": "BP_Spot", "team": 'red, "one"', "property:asset": "two\nlines <&"}
    assert wanted.items() <= properties(marker).items()
    (keep,) = [item for item, _ in objects(folder, "Buildings") if item.get("name") == "Keep"]
    assert properties(keep)["asset"] == "Great, Hall" and properties(keep)["angle"] == "90"
    assert "SM_Oak" in {item.get("name") for item, _ in objects(folder, "Trees")}
    assert NASTY in {item.get("name") for item, _ in objects(folder, "Roads")}


def test_the_readme_gives_the_true_heights(folder):
    text = (folder / "cut/README.txt").read_text()
    lowest, span = map(float, re.search(r"up +(\S+) \+ value / 65535 \* (\S+)", text).groups())
    heights = lowest + np.asarray(Image.open(folder / "cut/height_x0_y0.png")) / 65535 * span
    assert np.allclose(heights, export(folder / "w", "h.tif", "--size", 97)[:33, :49], atol=0.01)
    assert f"Metres north {HEIGHT} - y * 1\n" in text


def test_a_tile_alone_has_the_same_bytes(folder):
    cli("export", folder / "w", "-o", "one", *TILES, "--tile", "1,0", "--threads", 1)
    written = [path.relative_to("one") for path in Path("one").rglob("*.*")]
    assert Path("map_x1_y0.tmx") in written and len(written) == 11
    for path in written:
        assert ("one" / path).read_bytes() == (folder / "cut" / path).read_bytes()


def test_a_single_map_finds_its_tilesets_whatever_it_is_called(folder):
    Path("out").mkdir()
    name = 'out/a:b <&">.tmx'
    cli("export", folder / "w", "-o", name, "--region", "100,100,228,196", "--size", 33)
    assert os.listdir() == ["out"] and len(os.listdir("out")) == 2
    crowns = rasterize(name, "--show-layer", "Trees")
    assert crowns.shape[:2] == (24 * SIDE, 32 * SIDE)
    solid = crowns[crowns[..., 3] == 255]
    assert len(solid) > 20000 and solid[:, 1].mean() > solid[:, 0].mean() + 10
