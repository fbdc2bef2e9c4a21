"""The arena's window."""

import json
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from desktop import Editor, descendants, wait_for, xdotool

WORLD = """<world width="1024" height="1024" base="land" seed="5"><layer kind="play">
  <arena id="a" name="R &amp; &lt;b&gt;" effort="300" points="200,200 800,200 800,800 200,800"/>
</layer></world>"""
FIRST_BASE, ADOPTED, OTHER_MAP = (0xD7, 0x26, 0x3D), (237, 107, 0), (180, 180, 180)


@pytest.fixture
def editor(tmp_path):
    Path("w.landwright").write_text(WORLD)
    editor = Editor("w.landwright", folder=tmp_path, size=1024)
    editor.await_focus("Landwright")
    editor.settle()
    editor.click((500, 500))
    editor.keys("Return")
    editor.await_focus("R & <b> – Arena")
    yield editor
    editor.close()


def named(parent):
    """One walk through a few widgets, where each of the editor's own would pass them all."""
    return {node.name: node for node in reversed(list(descendants(parent)))}


def patches(editor, node, colour, side=1):
    """Where on the screen a widget has a square of that colour."""
    same = (abs(np.array(editor.picture(node), int)[..., :3] - colour) <= 1).all(axis=2)
    squares = np.lib.stride_tricks.sliding_window_view(same, (side, side)).all(axis=(2, 3))
    return np.argwhere(squares)[:, ::-1] + editor.box(node)[:2]


def first_base(editor, view):
    found = patches(editor, view, FIRST_BASE)
    return found.mean(axis=0).astype(int).tolist() if len(found) else None


def far_map(editor, plot):
    """The point that is farthest from the adopted map's, leaving out the legend."""
    _, top, _, height = editor.box(plot)
    ring, dots = patches(editor, plot, ADOPTED), patches(editor, plot, OTHER_MAP, 3)
    ring, dots = (found[found[:, 1] < top + height - 50] for found in (ring, dots))
    if len(ring) == 0 or len(dots) == 0:
        return None
    return max(dots.tolist(), key=lambda dot: np.linalg.norm(dot - ring[0]))


def await_change(editor):
    wait_for(lambda: editor.title().startswith("•"), "unsaved changes")


def saved(editor):
    """The attributes of the arena's bases, and of its resources."""
    await_change(editor)
    editor.keys("ctrl+s")
    wait_for(lambda: not editor.title().startswith("•"), "the save")
    world = ElementTree.parse("w.landwright")
    bases = sorted((base.attrib for base in world.iter("base")), key=lambda base: base["player"])
    return [bases, [resource.attrib for resource in world.iter("resource")]]


def test_a_map_is_previewed_adopted_pinned_and_searched_round(editor):
    def press(name):
        x, y, width, height = editor.box(widgets[name])
        editor.click_at(x + width // 2, y + height // 2)

    def searched():
        widgets = named(next(frame for frame in editor.root if frame.name.endswith("Arena")))
        return [(widgets, node) for name, node in widgets.items() if name.endswith("maps found")]

    widgets, state = wait_for(searched, "the search")[0]
    view, plot = widgets["Arena Map"], widgets["Maps Found"]
    hint = next(node for name, node in widgets.items() if name.startswith("Drag a base"))
    wait_for(lambda: first_base(editor, view), "the default map")
    default = editor.picture(view)
    x, y = wait_for(lambda: far_map(editor, plot), "the front")
    xdotool("mousemove", x, y)
    wait_for(lambda: hint.name == "Click or press Enter to adopt it", "a preview")
    wait_for(lambda: editor.picture(view) != default, "another map")
    editor.click_at(x, y)
    wait_for(lambda: hint.name == "This one is adopted", "the adoption")
    clicked = saved(editor)
    left, _, width, _ = editor.box(plot)
    editor.keys("Right" if x < left + width / 2 else "Left", "Return")
    assert saved(editor) != clicked
    editor.keys("ctrl+z")
    assert saved(editor) == clicked

    press("Pin Base 2")
    pinned = {**clicked[0][1], "pinned": "true"}
    assert saved(editor) == [[clicked[0][0], pinned], clicked[1]]
    press("Search Again")
    await_change(editor)
    wait_for(lambda: state.name.endswith("maps found"), "another search")
    editor.keys("Home", "Return")
    wait_for(lambda: hint.name == "This one is adopted", "the new default")
    bases, resources = saved(editor)
    assert bases[1] == pinned and resources != clicked[1]

    x, y = wait_for(lambda: first_base(editor, view), "the new map")
    left, _, width, _ = editor.box(view)
    step = 20 if x < left + width / 2 else -20
    xdotool("mousemove", x, y, "sleep", 0.1, "mousedown", 1, "mousemove", x + step, y,
            "sleep", 0.1, "mouseup", 1)
    moved = saved(editor)[0][0]
    assert moved["pinned"] == "true" and (float(moved["x"]) - float(bases[0]["x"])) * step > 0

    press("Export Arena")
    menu = widgets["Export Arena"]
    wait_for(lambda: named(menu).get("Data (JSON)…"), "the menu").queryAction().doAction(0)
    editor.choose_file("Export Arena", Path("out").resolve())
    wait_for(Path("out.json").exists, "the export")
    assert json.loads(Path("out.json").read_text())["objects"][0]["east"] == float(moved["x"])
