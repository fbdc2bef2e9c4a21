"""Heightmaps, shapes and pictures brought into the real window."""

import os
import select
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from desktop import Editor, descendants, wait_for, xdotool
from PIL import Image
from test_window import points, saved

SIZE = 1024
A_PIXEL = 4  # metres, with room to spare
SHAPES = """<svg viewBox="0 0 100 100"><circle cx="50" cy="50" r="40"/>
  <path id="_x3C_b_x3E_Beck_x26_" d="M50 30 Q60 60 50 95"/></svg>"""


@pytest.fixture
def start(tmp_path):
    editors = []

    def start_editor(layers=""):
        Path("w.landwright").write_text(f'<world width="{SIZE}" height="{SIZE}">{layers}</world>')
        editors.append(Editor("w.landwright", folder=tmp_path, size=SIZE))
        editors[-1].await_focus("Landwright")
        return editors[-1]

    yield start_editor
    for editor in editors:
        editor.close()


def drop(editor, *names):
    ((x, y),) = editor.pixels([(editor.size / 2, editor.size / 2)])
    command = [sys.executable, Path(__file__).with_name("drag_source.py"), *names]
    quiet = dict(os.environ, GSK_RENDERER="cairo", GTK_A11Y="none")
    with subprocess.Popen(command, env=quiet, stdout=subprocess.PIPE, bufsize=0) as source:
        try:
            editor.await_focus("Files")
            window = xdotool("getactivewindow")
            xdotool("mousemove", "--window", window, 10, 40, "sleep", 0.1, "mousedown", 1)

            def answers(*move):
                """Wiggles the pointer, and takes the source's next line if there is one."""
                for step in (0, 30):
                    xdotool("mousemove", *move[:-1], move[-1] + step, "sleep", 0.05)
                return select.select([source.stdout], [], [], 0.05)[0] and source.stdout.readline()

            wait_for(lambda: answers("--window", window, 40, 30), "the drag to begin")
            wait_for(lambda: answers(x + 150, y + 150), "the editor to want it")
            xdotool("mouseup", 1)
            wait_for(lambda: source.poll() is not None, "the drop to be taken")
        finally:
            source.kill()


def write_picture(name):
    """Red in the north-west quarter, and twice as wide as it is high."""
    picture = Image.new("RGB", (200, 100), "white")
    picture.paste("red", (0, 0, 100, 50))
    picture.save(name)


def write_heights(name):
    north, east = np.mgrid[1:0:33j, 0:1:65j]
    Image.fromarray((20000 + 30000 * east + 10000 * north**2).astype(np.uint16)).save(name)


def in_dialog(editor, words, role="label"):
    """Quicker than a search of the window, which also has fields of the same names."""

    def look():
        nodes = descendants(editor.root[1]) if editor.root.childCount > 1 else []
        named = (node for node in nodes if node.name.startswith(words))
        return next((node for node in named if node.getRoleName() == role), None)

    return wait_for(look, f"“{words}”")


def click(editor, node):
    x, y, _, height = editor.box(node)
    editor.click_at(x + 20, y + height // 2)


def is_red(editor, point):
    red, green, _ = editor.colour_at(point)
    return red > green + 70


def test_dropped_files_are_taken_in_turn_and_each_is_one_step(start):
    editor = start()
    Path("<i>&.svg").write_text(SHAPES)
    write_picture("map.png")
    drop(editor, "<i>&.svg", "map.png")
    editor.await_focus("Import Shapes")
    in_dialog(editor, "<i>&.svg")
    in_dialog(editor, "Left out: outlines of no known kind (1).")
    click(editor, in_dialog(editor, "Other outlines", "combo box"))
    in_dialog(editor, "Coasts")
    editor.keys("Down", "Return")
    in_dialog(editor, "Coast: 1 · River: 1")
    editor.keys("alt+i")
    in_dialog(editor, "Heightmap or Picture?")
    editor.await_dialog()
    editor.keys("alt+p")
    editor.await_focus("Landwright")
    wait_for(lambda: is_red(editor, (60, 700)), "the picture")
    assert not is_red(editor, (60, 300)) and not is_red(editor, (960, 700))
    editor.find("Water from <i>&.svg", "label")

    # By a corner that the file does not store, and then by its middle.
    editor.drag((0, 768), (500, 500))
    editor.drag((800, 400), (700, 300))
    world = saved(editor)
    (west, south), (east, north) = points(world.find(".//picture"))
    assert np.allclose([west, south, east], [407, 156, 924], atol=2 * A_PIXEL)
    assert (east - west) / (north - south) == pytest.approx(2, abs=0.01)
    assert world.find(".//river").get("name") == "<b>Beck&"

    editor.keys(*["ctrl+z"] * 3)
    world = saved(editor)
    assert [feature.tag for layer in world for feature in layer] == ["coast", "river"]
    editor.keys("ctrl+z")
    assert len(saved(editor)) == 0

    Path("other.landwright").write_text('<world width="512" height="512"/>')
    drop(editor, "other.landwright")
    wait_for(lambda: editor.title().startswith("other"), "the other world")


@pytest.mark.long
def test_lost_files_are_relinked_and_a_heightmap_becomes_the_world(start, tmp_path):
    editor = start(
        """<layer><heightmap id="h" src="gone.png" min="0" max="50" points="100,100 400,250"/>
        <picture name="&lt;b>Map" src="gone.jpg" points="0,500 1000,1000"/></layer>"""
    )
    write_heights("hill.png")
    write_picture("map.jpg")
    editor.click((500, 900))
    editor.find("Picture · <b>Map", "label")
    problems = editor.find("Problems (2)")
    click(editor, editor.find("File", "text"))
    editor.keys("ctrl+a")
    editor.type("map.jpg")
    editor.keys("Return")
    wait_for(lambda: is_red(editor, (200, 900)), "the picture")

    click(editor, problems)
    editor.press("Locate the File…", "push button")
    editor.choose_file("Locate the File", tmp_path / "hill.png")
    world = saved(editor)
    assert [feature.get("src") for feature in world[0]] == ["hill.png", "map.jpg"]

    editor.keys("ctrl+i")
    editor.choose_file("Choose a File to Import", tmp_path / "hill.png")
    editor.await_focus("Import Heightmap")
    in_dialog(editor, "The file does not say how high")
    click(editor, in_dialog(editor, "Use as", "combo box"))
    in_dialog(editor, "The whole world")
    editor.keys("Up", "Return")
    in_dialog(editor, "It replaces all")
    editor.keys("Tab", "8", "0", "0", "Tab")  # and not by the pointer, which may meet a tooltip
    in_dialog(editor, "65 × 33 samples over 0.8 × 0.4 km")
    editor.keys("Tab", "9", "0")
    editor.keys("alt+i")
    editor.await_focus("Landwright")
    Path("sub").mkdir()
    editor.keys("ctrl+shift+s")
    editor.choose_file("Save World", tmp_path / "sub/w.landwright")
    wait_for(Path("sub/w.landwright").exists, "the save")
    world = ElementTree.parse("sub/w.landwright").getroot()
    (heightmap,) = [feature for layer in world for feature in layer]
    assert (world.get("width"), world.get("height")) == ("800", "400")
    assert [heightmap.get(name) for name in ("src", "min", "max")] == ["../hill.png", "0", "90"]
