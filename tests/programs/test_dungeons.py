"""A dungeon's exports, read by json, PIL, an XML parser and Tiled's tmxrasterizer."""

import base64
import json
import os
import resource
import xml.etree.ElementTree as ET
import zlib
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np
import pytest
from conftest import SOURCE, cli
from PIL import Image
from test_tiled import properties, rasterize

PARTS = SOURCE / "tests/fuzz/seeds/world/dungeon.landwright"
METHODS = ["bsp", "digger", "lookahead", "caves", "kit"]
TYPES = dict(zip("#.,+~:", ["solid", "floor", "corridor", "door", "water", "rubble"]))
NASTY = '<b>&amp; "É\\" %s ../'
SIDE = 32  # pixels
EDITS = f"""
  <property name="name" value={quoteattr(NASTY)}/><property name={quoteattr(NASTY)} value="1"/>
  <room name={quoteattr(NASTY)} x="2" y="2" width="7" height="4"/>
  <tile x="3" y="3" type="water"/><tile x="4" y="3" type="rubble"/>
  <place name={quoteattr(NASTY)} kind="enemy" level="4" x="7" y="4"/>
  <place kind="key" lock="7" barrier="chasm" x="6" y="2"/>
  <place kind="nothing" x="5" y="5"/>"""


def world(inside="", **attributes):
    """So large that generating its ground would be noticed."""
    given = {"columns": 40, "rows": 28, **attributes}
    typed = " ".join(f"{name}={quoteattr(str(value))}" for name, value in given.items())
    Path("w").write_text(
        f"""<world format="1" width="32768" height="32768" seed="5" base="land">
        <layer kind="water"><lake id="mere" points="100,100 900,100 900,900"/></layer>
        <layer kind="play"><dungeon id="crypt" points="2000,2000" {typed}>{inside}</dungeon>
        </layer></world>"""
    )


def export(name, *args, **options):
    return cli("export", "w", "--feature", "crypt", "-o", name, *args, **options)


def level(*args):
    assert export("a.json", *args).stderr == ""
    return json.loads(Path("a.json").read_text())


def picture(*args):
    export("a.png", *args)
    return np.asarray(Image.open("a.png"), int)


def of_kind(plan, kind):
    return {(item["x"], item["y"]): item for item in plan["objects"] if item["kind"] == kind}


def floor_of(plan):
    return {(x, y) for y, row in enumerate(plan["rows"]) for x, c in enumerate(row) if c != "#"}


def reach(plan, locks):
    """The tiles that a player with those keys can walk to."""
    shut = {at for at, gate in of_kind(plan, "gate").items() if gate["lock"] not in locks}
    unseen, seen = floor_of(plan) - shut, list(of_kind(plan, "start"))
    for x, y in seen:
        near = unseen & {(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)}
        unseen -= near
        seen += near
    return set(seen)


def tiles_of(pixels, plan):
    """By row and column, the mean colour of each tile's middle."""
    side = len(pixels) // plan["height"]
    cut = pixels[..., :3].reshape(plan["height"], side, plan["width"], side, 3)
    middle = slice(side * 3 // 8, side * 5 // 8)
    return cut[:, middle, :, middle].mean((1, 3))


@pytest.mark.parametrize("method", METHODS)
def test_every_method_can_be_won_and_heeds_the_seed(method):
    world(method=method)
    plans = [level("--seed", seed) for seed in range(5, 9)]
    for plan in plans:
        assert [len(row) for row in plan["rows"]] == [40] * 28
        assert len(of_kind(plan, "start")) == len(of_kind(plan, "goal")) == 1
        assert reach(plan, ()) == floor_of(plan)
        assert {(item["x"], item["y"]) for item in plan["objects"]} <= floor_of(plan)
        assert plan["winnable"] is True and plan["method"] == method
    assert len({tuple(plan["rows"]) for plan in plans}) == len(plans)
    assert level() == plans[0]


def test_gates_need_every_key_in_order_and_stages_are_tinted():
    world(gates=3)
    plan = level()
    keys, (goal,) = of_kind(plan, "key"), of_kind(plan, "goal")
    for stage in range(4):
        reached = reach(plan, range(1, stage + 1))
        found = {key["lock"] for at, key in keys.items() if at in reached}
        assert found == set(range(1, min(stage + 1, 3) + 1))
        assert (goal in reached) == (stage == 3)
        assert reached == {(x, y) for x, y in floor_of(plan) if plan["stages"][y][x] <= str(stage)}
    colours = tiles_of(picture("--no-legend", "--size", 640), plan)
    stages = np.array([list(row) for row in plan["stages"]])
    tints = [np.median(colours[stages == stage], 0) for stage in "0123"]
    assert all(np.abs(a - b).max() > 40 for n, a in enumerate(tints) for b in tints[:n])


@pytest.mark.parametrize("method", ["bsp", "caves"])
def test_tiled_and_the_picture_show_what_the_json_says(method):
    world(EDITS, method=method, name=NASTY)
    export("a.json")
    export("My Crypt.TMX")
    plan, tmx = json.loads(Path("a.json").read_text()), ET.parse("My Crypt.TMX").getroot()
    tiles = {
        int(used.get("firstgid")) + int(tile.get("id")): tile
        for used in tmx.iter("tileset")
        for tile in ET.parse(used.get("source")).iter("tile")
    }
    gids = np.frombuffer(zlib.decompress(base64.b64decode(tmx.find("layer/data").text)), "<u4")
    assert [(tiles[gid].get("type"), properties(tiles[gid])["solid"]) for gid in gids] == [
        (TYPES[letter], str(letter == "#").lower()) for letter in "".join(plan["rows"])
    ]

    objects, rooms = [], []
    for item in tmx.iter("object"):
        found = {key: str(int(item.get(key)) // SIDE) for key in ("x", "y", "width", "height")}
        found |= {"name": item.get("name")} if item.get("name") else {}
        if item.get("type") == "room":
            rooms.append(found)
            continue
        facts, tile = properties(item), tiles[int(item.get("gid"))]
        facts.pop("stage", None)
        assert (tile.get("type"), properties(tile)) == (item.get("type"), facts)
        assert found.pop("width") == found.pop("height") == "1"
        objects.append({**found, **facts, "kind": item.get("type")})
    for ours, theirs in (objects, plan["objects"]), (rooms, plan["rooms"]):
        texts = [{key: str(value) for key, value in item.items()} for item in theirs]
        assert len(ours) == len(texts) and all(item in ours for item in texts)

    assert of_kind(plan, "enemy")[7, 4] == dict(kind="enemy", x=7, y=4, level=4, name=NASTY)
    assert of_kind(plan, "key")[6, 2] == dict(kind="key", x=6, y=2, lock=7, barrier="chasm")
    assert dict(x=2, y=2, width=7, height=4, name=NASTY) in plan["rooms"]
    assert not of_kind(plan, "nothing")
    assert plan["name"] == NASTY and plan["properties"] == {"name": NASTY, NASTY: "1"}
    assert properties(tmx).items() >= {"name": NASTY, "property:name": NASTY, NASTY: "1"}.items()

    ours = tiles_of(picture("--no-legend", "--size", 40 * SIDE), plan)
    theirs = tiles_of(rasterize("My Crypt.TMX"), plan)
    letters = np.array([list(row) for row in plan["rows"]])
    for item in plan["objects"]:  # the picture enlarges the other kinds
        letters[item["y"], item["x"]] = "o" if item["kind"] in ("chest", "enemy") else "O"
    for seen in ours, theirs:
        assert seen[letters == "#"].max() < 110 < seen[letters == "."].max(1).min()
        assert seen[3, 3, 2] > seen[3, 3, 0] + 30  # the water is blue
    assert np.abs(ours - theirs).mean() < 8 and np.abs(ours - theirs)[letters == "o"].max() < 40


def test_a_picture_has_the_size_asked_for_and_no_seams():
    world('<room x="1" y="1" width="38" height="26"/>', name=NASTY * 40)
    assert max(picture("--size", 501).shape) == 501
    assert picture("--size", "200x333").shape == (333, 200, 3)
    assert picture("--size", 2).shape[2] == 3
    floor = picture("--no-legend", "--size", 413)[25:-25, 25:-25]
    assert min(np.median(floor, axis)[:, 0].min() for axis in (0, 1)) > 180


@pytest.mark.parametrize("name", ["a.json", "a.png", "a.tmx"])
def test_the_bytes_are_the_same_with_any_threads(name):
    world(EDITS, method="caves", columns=20, rows=16)
    found = []
    for threads in 1, 3:
        export(name, "--threads", threads)
        found.append({path: path.read_bytes() for path in Path().rglob("*.*")})
    assert found[0] == found[1] and Path(name) in found[0]


def test_a_level_that_cannot_be_won_is_written_and_reported():
    world(
        """<place kind="start" x="3" y="3"/><place kind="goal" x="30" y="20"/>
        <wall x="20" y="0" width="1" height="28"/>"""
    )
    assert "conflict: crypt at tile" in export("a.json").stderr
    plan = json.loads(Path("a.json").read_text())
    assert plan["winnable"] is False and (30, 20) not in reach(plan, ())
    assert plan["stages"][20][30] == "?"


@pytest.mark.parametrize(
    "args, words",
    [
        (["--feature", "crpyt", "-o", "a.png"], "no feature “crpyt”; use one of crypt (dungeon)"),
        (["--feature", "mere", "-o", "a.png"], "<lake>"),
        (["--feature", "crypt"], "-o FILE"),
        (["--feature", "crypt", "-o", "a.tif"], ".tmx, .png, .json"),
        (["--feature", "crypt", "-o", "a.png", "--region", "0,0,9,9"], "leave out --region"),
        (["--feature", "crypt", "-o", "a", "--preset", "tiled"], "leave out --preset"),
        (["--feature", "crypt", "-o", "a.tmx", "--size", 99], "--size is only for"),
        (["--feature", "crypt", "-o", "a.png", "--size", 20000], "at most 16384"),
        (["-o", "a.json"], "--feature"),
    ],
)
def test_wrong_usage_is_explained_and_writes_nothing(args, words):
    world()
    assert words in cli("export", "w", *args, status=2).stderr
    assert os.listdir() == ["w"]


@pytest.mark.parametrize("name", ["a.png", "a.tmx"])
def test_a_failed_export_harms_nothing(name):
    def limit():  # the map fits, and its tileset does not
        resource.setrlimit(resource.RLIMIT_FSIZE, (30000, 30000))

    world()
    Path(name).write_text("mine")
    assert "too large" in export(name, status=1, preexec_fn=limit).stderr
    assert sorted(os.listdir()) == [name, "w"] and Path(name).read_text() == "mine"


def test_what_stands_among_the_parts_survives_tidying():
    cli("tidy", PARTS, "-o", "w")
    assert Path("w").read_text() == PARTS.read_text()


@pytest.mark.parametrize(
    "typed, words",
    [
        ('<rooom x="1"/>', "did you mean <room>?"),
        ('<chest x="1" y="1"/>', 'did you mean <place kind="chest">?'),
        ('<room widht="4"/>', "did you mean “width”?"),
        ('<room><property name="a"/></room>', "does not generate this <property> here"),
    ],
)
def test_a_mistyped_part_is_pointed_out(typed, words):
    world(typed)
    warning = cli("tidy", "w").stderr
    assert warning.startswith("w:3: ") and words in warning
