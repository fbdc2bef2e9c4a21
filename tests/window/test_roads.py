"""Roads, constraints, problems and names in the real window."""

import json
from pathlib import Path

import numpy as np
import pytest
from conftest import cli
from desktop import Editor, wait_for, xdotool
from test_window import points, saved

SIZE = 3072
A_PIXEL = 12  # metres, with room to spare
ROAD = '<layer kind="roads"><road id="high" points="400,1500 1500,1500 2700,1500"/></layer>'
TOWNS = """<layer kind="urban">
  <city id="west" name="Weston" points="400,400 800,400 800,800 400,800"/>
  <city id="east" points="2200,600 2600,600 2600,1000 2200,1000"/>
  <city id="north" points="1300,2200 1700,2200 1700,2600 1300,2600"/></layer>"""
STRAYS = """<layer kind="landscape"><ecotope id="astray" points="4000,900 4600,900 4600,1500"/>
  </layer><layer kind="edits" name="Kept" locked="true"><stroke id="lost" points="-900,2000"/>
  </layer>"""


@pytest.fixture
def start(tmp_path):
    editors = []

    def start_editor(layers=""):
        Path("w.landwright").write_text(
            f'<world width="{SIZE}" height="{SIZE}" base="land" base-height="50">{layers}</world>'
        )
        editors.append(Editor("w.landwright", folder=tmp_path, size=SIZE))
        editors[-1].await_focus("Landwright")
        editors[-1].settle()
        return editors[-1]

    yield start_editor
    for editor in editors:
        editor.close()


def said(editor, words):
    return wait_for(lambda: editor.label_like(words), f"“{words}”")


def test_every_tool_is_in_sight_on_a_small_screen(start):
    editor = start()
    xdotool("windowsize", editor.window, 1280, 720)
    wait_for(lambda: editor.box(editor.root[0])[3] <= 720, "a smaller window")
    _, top, _, height = editor.box(editor.map)
    tools = list(editor.find("Select", "push button").parent)
    assert {"Road", "Forest", "District", "Street", "Flat Area"} < {tool.name for tool in tools}
    for _, y, _, tall in map(editor.box, tools):
        assert top <= y and y + tall <= top + height


def test_each_tool_draws_its_kind_and_a_change_of_tool_keeps_the_shape(start):
    editor = start()
    triangle = [(300, 2000), (900, 2000), (600, 2700)]
    for tool in ("Forest", "District", "Flat Area"):
        editor.press(tool, "push button")
        editor.click(*triangle)
    editor.press("Street", "push button")
    editor.click((2000, 2000), (2500, 2000))
    editor.keys("o")
    editor.click((2000, 2600))  # too little to keep
    editor.keys("y")
    editor.click((400, 400), (1400, 400), (400, 700), (1400, 700))
    editor.keys("k")
    editor.drag((1800, 400), (2200, 900), (2700, 400))
    world = saved(editor)
    drawn = [(f.tag, f.get("type"), len(points(f))) for layer in world for f in layer]
    assert drawn == [
        ("forest", None, 3),
        ("district", None, 3),
        ("street", None, 2),
        ("constraint", "flat", 3),
        ("constraint", "line-of-sight", 2),
        ("constraint", "line-of-sight", 2),
        ("constraint", "route", 2),
    ]


@pytest.mark.long
def test_a_constraint_takes_only_a_type_that_suits_its_points(start):
    line = '<constraint id="c" points="500,1500 2500,1500"/>'
    editor = start(f'<layer kind="play">{line}</layer>')
    editor.click((1000, 1500))

    def choose(*keys):
        editor.press("Type", "combo box")
        editor.find("Walkable route")
        editor.keys(*keys, "Return")

    choose("Down", "Down")
    said(editor, "That type needs an outline")
    assert editor.title() == "w – Landwright"
    editor.find("Eye height", "spin button")
    choose("Home", "Down")
    assert saved(editor).find(".//constraint").get("type") == "route"


def built_line(source):
    cli("export", "w.landwright", "-o", "f.geojson")
    features = json.loads(Path("f.geojson").read_text())["features"]
    wanted = {"kind": "road", "source": source}.items()
    road = next(f for f in features if wanted <= f["properties"].items())
    return np.array(road["geometry"]["coordinates"])[:, :2]


def distance_to(line, point):
    along = np.diff(line, axis=0)
    share = (((point - line[:-1]) * along).sum(1) / (along**2).sum(1)).clip(0, 1)
    return np.hypot(*(line[:-1] + share[:, None] * along - point).T).min()


@pytest.mark.long
def test_a_road_snaps_to_another_unless_shift_is_held(start):
    editor = start(ROAD)
    line = built_line("high")
    on_it = line[len(line) // 4]
    editor.keys("o")
    xdotool("mousemove", *editor.pixels([(1520, 1525)])[0])
    wait_for(lambda: editor.colour_at((1500, 1500)) == (0x35, 0x84, 0xE4), "the snap to show")
    editor.click((1520, 1525), (1200, 2500), on_it + (0, 15))
    editor.keys("Return")
    first, _, last = points(saved(editor).findall(".//road")[1])
    assert tuple(first) == (1500, 1500) and distance_to(line, last) < 0.5

    editor.keys("v")
    editor.drag((1200, 2500), (2680, 1520))
    assert tuple(points(saved(editor).findall(".//road")[1])[1]) == (2700, 1500)
    editor.keys("ctrl+z")
    xdotool("keydown", "shift")
    editor.drag((1200, 2500), (2680, 1520))
    xdotool("keyup", "shift")
    free = points(saved(editor).findall(".//road")[1])[1]
    assert np.allclose(free, (2680, 1520), atol=A_PIXEL)


def test_a_road_is_selected_where_it_was_built(start):
    hill = '<mountains id="hill" width="700" peak="250" points="1500,1500"/>'
    road = '<road id="round" points="400,1500 2700,1500"/>'
    editor = start(f'<layer kind="landscape">{hill}</layer><layer kind="roads">{road}</layer>')
    farthest = max(built_line("round"), key=lambda point: abs(point[1] - 1500))
    assert abs(farthest[1] - 1500) > 100
    editor.click(farthest)
    editor.keys("Delete")
    assert saved(editor).find(".//road") is None


def test_the_towns_are_connected_in_one_step(start):
    editor = start(TOWNS)
    editor.keys("o")
    editor.press("Connect the Towns", "push button")
    count = int(said(editor, r"Added (\d+) roads")[1])
    assert len(saved(editor).findall(".//road")) == count
    editor.press("Connect the Towns", "push button")
    said(editor, "The towns are connected already")
    editor.keys("ctrl+z")
    assert saved(editor).find(".//road") is None


def test_a_pin_shows_its_row_and_a_fix_is_one_step(start):
    editor = start(STRAYS)
    x, y = editor.pixels([(SIZE, 1200)])[0]
    editor.click_at(x, y - 19)
    wait_for(lambda: editor.label_like("astray"), "the list")
    editor.press("Move It into the World", "push button")
    assert points(saved(editor).find(".//ecotope")).max() < SIZE
    editor.find("Problems (1)")

    editor.press("Delete It", "push button")
    said(editor, "The layer “Kept” is locked")
    assert editor.title() == "w – Landwright"
    editor.keys("ctrl+z")
    assert points(saved(editor).find(".//ecotope"))[0][0] == 4000


@pytest.mark.long
def test_a_row_goes_close_to_its_problem(start):
    editor = start('<layer kind="water"><lake id="drop" points="700,900 701,900 700,901"/></layer>')
    editor.press("Problems (1)", "label")
    editor.press("drop", "label")
    editor.settle()
    x, y, width, height = editor.box(editor.map)
    xdotool("mousemove", x + width // 2 + 100, y + height // 2)
    wait_for(lambda: editor.label_like(r"\d+, \d+ · "), "a position")
    wait_for(lambda: np.allclose(editor.place(), (950, 900), atol=6), "a closer view of it")


def test_names_show_without_the_sketch_and_keep_still_in_a_pan(start):
    editor = start(TOWNS)
    editor.keys("s")

    def ink():
        editor.settle()
        return np.argwhere((np.asarray(editor.picture(editor.map))[..., :3] == (29, 27, 25)).all(2))

    before = wait_for(lambda: ink().tolist(), "the town's name")
    editor.keys("Left")
    wait_for(lambda: ink().tolist() == [[y, x + 80] for y, x in before], "it to move with the map")
    editor.keys("n")
    wait_for(lambda: len(ink()) == 0, "it to go")
