"""Brushes, generated things, rerolls and locks in the real window."""

import json
from pathlib import Path

import numpy as np
import pyatspi
import pytest
from conftest import cli
from desktop import Editor, wait_for
from test_window import points, saved

SIZE = 1024  # small enough that a house can be picked while all of it is shown
A_PIXEL = 4  # metres, with room to spare
TOWN = """<layer kind="urban">
  <city id="town" name="Weston" points="150,150 600,150 600,600 150,600"/></layer>"""


@pytest.fixture
def editor(tmp_path):
    Path("w.landwright").write_text(
        f'<world width="{SIZE}" height="{SIZE}" base="land" base-height="50">{TOWN}</world>'
    )
    editor = Editor("w.landwright", folder=tmp_path, size=SIZE)
    editor.await_focus("Landwright")
    editor.settle()
    yield editor
    editor.close()


def largest_buildings():
    cli("export", "w.landwright", "-o", "f.geojson")
    features = json.loads(Path("f.geojson").read_text())["features"]
    rings = [
        np.array(feature["geometry"]["coordinates"][0])[:-1, :2]
        for feature in features
        if feature["properties"]["kind"] == "building"
    ]
    boxes = [ring for ring in rings if len(ring) == 4]
    boxes.sort(key=lambda ring: -np.linalg.norm(ring - np.roll(ring, 1, 0), axis=1).min())
    return [ring.mean(0) for ring in boxes]


@pytest.mark.long
def test_brushes_store_their_settings_and_show_in_the_overlay(editor):
    editor.keys("z")
    editor.drag((700, 200), (900, 400))
    editor.keys("shift+s", "bracketleft", "comma", "comma", "braceright")
    editor.click((800, 800))
    editor.keys("shift+m")
    editor.drag((300, 800), (300, 900))
    for n, key in enumerate(["j", "shift+p", "shift+w", "shift+d", "shift+e"]):
        editor.keys(key)
        editor.click((100 + 200 * n, 60))
    editor.keys("b")
    editor.click((900, 600))
    editor.keys("v")
    editor.click((900, 600))
    reach = 38 * 1.04 * SIZE / min(editor.box(editor.map)[2:])  # to the handle that turns it
    editor.drag((900 + reach, 600), (900, 600 - 2 * reach))
    world = saved(editor)
    turned = world.find(".//object[@kind='building']")
    assert float(turned.get("angle")) % 360 == pytest.approx(270, abs=6)
    ramp, smooth, *others = world.iter("stroke")
    assert [each.get("tool") for each in others] == ["roughen", "paint", "plant", "fell", "erase"]
    assert np.allclose(points(ramp)[:, :2], [(700, 200), (900, 400)], atol=A_PIXEL)
    assert points(ramp)[:, 2].min() > 20
    settings = [smooth.get(name) for name in ("tool", "radius", "strength", "falloff")]
    assert settings == ["smooth", "80", "0.8", "0.6"]
    marker = world.find(".//object")
    assert (marker.get("name"), marker.get("angle")) == ("Marker 1", "90")

    editor.settle()
    blue = editor.colour_at((815, 800))[2]
    editor.keys("g")
    wait_for(lambda: editor.colour_at((815, 800))[2] > blue + 30, "the stroke's tint")


@pytest.mark.long
def test_a_generated_house_is_moved_in_one_step_and_follows_its_town(editor):
    house, other = largest_buildings()[:2]
    editor.click(other)
    editor.find("Pin", "push button")
    editor.keys("Delete")
    editor.settle()
    editor.click(house)
    editor.find("Pin", "push button")
    editor.drag(house, (700, 700))
    editor.keys("comma")
    world = saved(editor)
    assert [clear.get("of") for clear in world.iter("clear")] == ["building"] * 2
    (moved,) = world.iter("object")
    assert np.allclose(points(moved), (700, 700), atol=A_PIXEL)

    editor.drag((260, 600), (360, 650))
    followed = saved(editor).find(".//object")
    assert np.allclose(points(followed), points(moved) + (100, 50), atol=A_PIXEL)
    editor.keys("ctrl+z", "ctrl+z", "ctrl+z")
    assert [edit.tag for edit in saved(editor).find("layer[@kind='edits']")] == ["clear"]


def choose(editor, name):
    button = editor.find(name, "push button")
    wait_for(lambda: button.getState().contains(pyatspi.STATE_SENSITIVE), "its picture")
    editor.press(name, "push button")


@pytest.mark.long
def test_alternatives_replace_each_other_and_a_lock_stays_put(editor):
    editor.keys("shift+r")
    editor.click((200, 200), (500, 200), (500, 480), (200, 200))
    editor.press("Reroll Buildings", "push button")
    choose(editor, "Alternative 1")
    first = saved(editor).find(".//reroll")
    assert (first.get("landscape"), first.get("buildings")) == ("false", None)
    choose(editor, "Alternative 2")
    (second,) = saved(editor).iter("reroll")
    assert second.get("seed") != first.get("seed")
    editor.keys("Escape", "ctrl+z")
    assert saved(editor).find(".//reroll") is None

    corners = [(700, 700), (900, 700), (900, 900)]
    editor.keys("shift+l")
    editor.click(*corners, corners[0])
    wait_for(lambda: editor.title().startswith("•"), "the lock")
    editor.keys("v")
    editor.click((800, 700))
    editor.find("Unlock", "push button")
    editor.drag((900, 900), (950, 950))
    assert np.allclose(points(saved(editor).find(".//lock")), corners, atol=A_PIXEL)
    editor.press("Unlock", "push button")
    assert saved(editor).find(".//lock") is None
