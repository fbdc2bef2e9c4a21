"""The real window, driven with the pointer and the keyboard."""

import shutil
import signal
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import WORLDS, cli, export
from desktop import Editor, wait_for, xdotool
from osgeo import gdal

ISLAND = [(1500, 1500), (6700, 1500), (6700, 6700), (1500, 6700)]
A_PIXEL = 30  # metres, with room to spare
DRAWN = """<world seed="1"><layer kind="landscape">
  <coast id="isle" points="1500,1500 6700,1500 6700,6700 1500,6700"/></layer>
  <layer kind="water"><lake id="pond" points="3000,3000 5000,3000 5000,5000 3000,5000"/></layer>
</world>"""


@pytest.fixture
def start(tmp_path):
    editors = []

    def start_editor(*args):
        editors.append(Editor(*args, folder=tmp_path))
        editors[-1].await_focus("Landwright")
        editors[-1].settle()
        return editors[-1]

    yield start_editor
    for editor in editors:
        editor.close()


@pytest.fixture
def editor(start):
    Path("w.landwright").write_text(DRAWN)
    return start("w.landwright")


def is_water(editor, point):
    red, _, blue = editor.colour_at(point)
    return blue > red + 30


def saved(editor):
    wait_for(lambda: editor.title().startswith("•"), "unsaved changes")
    editor.keys("ctrl+s")
    wait_for(lambda: not editor.title().startswith("•"), "the save")
    return ElementTree.parse("w.landwright").getroot()


def points(element):
    return np.array([point.split(",") for point in element.get("points").split()], float)


def export_to(editor, path):
    editor.press("Export To…", "push button")
    editor.choose_file("Export To", path)
    editor.await_focus("Landwright")
    return gdal.Open(str(path)).ReadAsArray()


def test_draw_sculpt_undo_save_reopen_and_export(start, tmp_path):
    editor = start()
    assert is_water(editor, (2500, 4000))
    editor.press("Coast", "push button")
    editor.click(*ISLAND, ISLAND[0])
    wait_for(lambda: not is_water(editor, (2500, 4000)), "land to appear")

    editor.press("Mountains", "push button")
    editor.drag((2800, 5400), (4100, 5700), (5400, 5400))
    editor.press("River", "push button")
    editor.click((4100, 4800), (4300, 3000), (4100, 1200), (4100, 1200))
    editor.press("Town", "push button")
    editor.drag((3700, 2200), (4800, 2200), (4800, 3000), (3700, 3000), (3700, 2400))
    editor.press("Raise", "push button")
    editor.drag((2200, 2500), (2600, 2500))
    editor.press("Lower", "push button")
    editor.click((6000, 2500))
    editor.press("Undo", "push button")
    editor.settle()
    editor.press("Flatten", "push button")
    editor.drag((5800, 4000), (6100, 4000))

    editor.press("Save", "push button")
    editor.choose_file("Save World", tmp_path / "w")
    wait_for(lambda: editor.title() == "w – Landwright", "the save")
    world = ElementTree.parse("w.landwright").getroot()
    kinds = [feature.tag for layer in world for feature in layer]
    assert kinds == ["coast", "mountains", "river", "city", "stroke", "stroke"]
    assert [stroke.get("tool") for stroke in world.iter("stroke")] == ["raise", "flatten"]
    assert np.allclose(points(world.find(".//coast")), ISLAND, atol=A_PIXEL)
    editor.keys("ctrl+w")
    assert editor.process.wait(60) == 0

    editor = start()
    editor.press("Open", "push button")
    editor.choose_file("Open World", tmp_path / "w.landwright")
    wait_for(lambda: not is_water(editor, (2500, 4000)), "the world to come back")
    editor.await_focus("Landwright")
    editor.press("Export", "push button")
    editor.await_focus("Export")
    assert np.array_equal(export_to(editor, tmp_path / "h.png"), export("w.landwright", "a.png"))

    heights = export("w.landwright", "h.tif")
    assert heights.max() == pytest.approx(464, rel=0.1)
    level = float(world.find(".//stroke[@tool='flatten']").get("height"))
    assert heights[1024 - 4000 // 8, 6000 // 8] == pytest.approx(level, abs=0.01)
    cli("export", "w.landwright", "-o", "f.geojson")
    assert Path("f.geojson").read_text().count('"building"') > 100


def test_points_are_dragged_added_and_removed(editor):
    editor.click((4000, 4000))
    editor.drag((5000, 5000), (5500, 5600))
    editor.drag((4000, 3000), (4000, 2400))
    editor.click((3000, 5000), button=3)
    expected = [(3000, 3000), (4000, 2400), (5000, 3000), (5500, 5600)]
    assert np.allclose(points(saved(editor).find(".//lake")), expected, atol=A_PIXEL)

    editor.drag((4400, 3400), (3900, 3400))
    assert np.allclose(points(saved(editor).find(".//lake"))[0], (2500, 3000), atol=A_PIXEL)
    editor.keys("Delete")
    assert saved(editor).find(".//lake") is None
    editor.keys("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+shift+z")
    assert np.allclose(points(saved(editor).find(".//lake")), expected, atol=A_PIXEL)


def test_the_world_follows_a_drag_and_escape_takes_it_back(editor):
    editor.drag((1500, 3000), (500, 3000), release=False)
    wait_for(lambda: not is_water(editor, (1100, 4500)), "the land to follow")
    editor.keys("Escape")
    xdotool("mouseup", 1)
    wait_for(lambda: is_water(editor, (1100, 4500)), "the land to go back")
    assert editor.title() == "w – Landwright"


def test_undo_in_the_middle_of_a_shape_takes_back_a_point(editor):
    editor.keys("ctrl+r", "r")
    editor.click((2000, 6000), (2000, 4000), (6000, 6000))
    editor.keys("ctrl+z", "Return")
    world = saved(editor)
    assert len(points(world.find(".//river"))) == 2 and world.get("seed") != "1"


@pytest.mark.long
def test_the_inspector_edits_the_selection(editor):
    editor.click((4000, 4000))
    editor.press("Name", "text")
    editor.type("c <b>&")
    editor.enter("Depth", "33.5")
    editor.enter("Level", "20")
    editor.enter("Depth", "555", end="Escape")
    editor.enter("Level", "1,200")
    lake = saved(editor).find(".//lake")
    assert [lake.get(key) for key in ("name", "depth", "level")] == ["c <b>&", "33.5", "20"]
    editor.press("Make Automatic", "push button")
    editor.press("New Seed", "push button")
    world = saved(editor)
    assert world.find(".//lake").get("level") is None and world.get("seed") != "1"


@pytest.mark.long
def test_layers_are_switched_added_renamed_moved_and_deleted(editor):
    editor.press("Generate Water")
    wait_for(lambda: not is_water(editor, (4000, 4000)), "the lake to go")
    editor.press("Show the Sketch of Water")
    editor.press("Lock Landscape")
    editor.drag((1500, 3000), (1500, 3000), (900, 3000))
    editor.keys("0")
    land, water = saved(editor)
    assert (water.get("enabled"), water.get("visible")) == ("false", "false")
    assert land.get("locked") == "true" and np.array_equal(points(land[0]), ISLAND)

    editor.press("Add Layer")
    editor.find("Hand edits")
    editor.keys("Up", "Return")
    editor.find("Lock Hand edits")
    editor.press("Rename Layer")
    editor.type("Polish")
    editor.press("Move Layer Down")
    assert [layer.get("name") for layer in saved(editor)] == [None, "Polish", None]
    editor.press("Delete Layer")
    assert len(saved(editor)) == 2


@pytest.mark.long
def test_the_wheel_zooms_about_the_pointer(editor):
    editor.keys("s")
    xdotool("mousemove", *editor.pixels([(6000, 6000)])[0])
    editor.settle()
    place = editor.place()
    xdotool("click", "--repeat", 12, "--delay", 20, 4)
    editor.settle()
    assert np.allclose(editor.place(), place, atol=1)
    xdotool("mousemove_relative", 100, 0)
    wait_for(lambda: 20 < editor.place()[0] - place[0] < 100, "a closer scale")


def test_closing_with_unsaved_work_asks_first(editor):
    editor.keys("ctrl+r", "ctrl+w")
    editor.await_dialog()
    editor.press("Cancel", "push button")
    editor.await_focus("Landwright")
    assert Path("w.landwright").read_text() == DRAWN
    editor.keys("ctrl+w")
    editor.await_dialog()
    editor.keys("Return")
    assert editor.process.wait(60) == 0
    assert ElementTree.parse("w.landwright").getroot().get("seed") != "1"


def test_a_bad_file_is_reported_and_changes_nothing(editor, tmp_path):
    Path("bad.landwright").write_text("<world>\n<layer></world>")
    editor.keys("ctrl+o")
    editor.choose_file("Open World", tmp_path / "bad.landwright")
    editor.find("The World Cannot Be Opened")
    assert editor.title() == "w – Landwright"


def test_problems_and_trails_are_shown(start):
    editor = start(shutil.copy(WORLDS["awkward"], "w.landwright"))
    before = np.asarray(editor.picture(editor.map), int)
    editor.keys("a")
    wait_for(lambda: np.mean(np.asarray(editor.picture(editor.map)) != before) > 0.1, "trails")
    editor.press(wait_for(lambda: editor.label_like(r"Problems \(\d+\)"), "problems")[0], "label")
    editor.press("wholly-in-the-sea", "label")
    editor.keys("Delete")
    assert saved(editor).find(".//city[@id='wholly-in-the-sea']") is None


def test_no_key_is_lost_when_the_row_with_the_focus_is_replaced(editor):
    editor.click((4000, 3000))
    editor.keys("Delete")
    wait_for(lambda: editor.title().startswith("•"), "the deletion")
    editor.press("Water", "label")
    # A stopped editor meets all of the keys before it paints its next frame.
    editor.process.send_signal(signal.SIGSTOP)
    editor.keys("ctrl+z", "ctrl+shift+z", "ctrl+s")
    editor.process.send_signal(signal.SIGCONT)
    wait_for(lambda: "pond" not in Path("w.landwright").read_text(), "the save")
