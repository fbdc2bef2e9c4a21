"""The dungeon's window."""

import json
import re
from collections import deque
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import cli
from desktop import Editor, wait_for, xdotool

WAYS = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}


class Dungeon(Editor):
    """An editor with the window of its one dungeon open. Places are tiles."""

    def __init__(self, folder, settings, tiles):
        Path("w.landwright").write_text(
            '<world width="512" height="512" base="land"><layer kind="play">'
            f'<dungeon id="crypt" columns="{tiles}" rows="{tiles}" {settings} points="256,256"/>'
            "</layer></world>"
        )
        super().__init__("w.landwright", folder=folder, size=512)
        self.tiles = tiles
        self.await_focus("Landwright")
        self.click_at(*super().pixels([(256, 256)])[0])
        self.keys("Return")
        self.await_focus("Dungeon")
        self.scope = wait_for(lambda: self.root.childCount > 1 and self.root[1], "its window")
        self.seen = {}
        self.frame = self.box(self.find("Plan", "image"))
        self.verdict = wait_for(
            lambda: self._first(lambda name: name.startswith("Winnable in")), "a plan"
        )

    def pixels(self, squares):
        """While the whole plan is shown."""
        x, y, width, height = self.frame
        zoom = (min(width, height) - 16) // self.tiles
        return [
            (round(x + width / 2 + (column + 0.5 - self.tiles / 2) * zoom),
             round(y + height / 2 + (row + 0.5 - self.tiles / 2) * zoom))
            for column, row in squares
        ]

    def await_verdict(self, pattern):
        return wait_for(lambda: re.match(pattern, self.verdict.name), pattern)

    def saved(self):
        """The dungeon's element in the file."""
        wait_for(lambda: self.title().startswith("•"), "unsaved changes")
        self.keys("ctrl+s")
        wait_for(lambda: not self.title().startswith("•"), "the save")
        return ElementTree.parse("w.landwright").find(".//dungeon")


@pytest.fixture
def dungeon(tmp_path):
    opened = []

    def open_one(settings, tiles):
        opened.append(Dungeon(tmp_path, settings, tiles))
        return opened[-1]

    yield open_one
    for editor in opened:
        editor.close()


def level():
    """The saved dungeon's tiles, and its objects by place, as the command line makes them."""
    cli("export", "w.landwright", "--feature", "crypt", "-o", "level.json")
    data = json.loads(Path("level.json").read_text())
    tiles = np.array([list(row) for row in data["rows"]])
    return tiles, {(each["x"], each["y"]): each for each in data["objects"]}


def parts(element, tag, *names):
    return [tuple(each.get(name) for name in names) for each in element.iter(tag)]


def is_water(colour):
    return colour[2] > colour[0] + 30


def test_edits_survive_rerolls_and_one_that_spoils_the_level_is_reported(dungeon):
    editor = dungeon("", 32)
    editor.press("Room", "push button")
    editor.drag((3, 3), (11, 9))
    editor.keys("5")
    editor.drag((4, 4), (6, 4), release=False)
    wait_for(lambda: is_water(editor.colour_at((5, 4))), "paint under the pointer")
    xdotool("mouseup", 1)
    editor.keys("g")
    editor.click((9, 6))
    editor.find("Ready", "label")
    editor.keys("shift+l")
    editor.drag((18, 18), (29, 29))
    assert parts(editor.saved(), "room", "x", "y", "width", "height") == [("3", "3", "9", "7")]
    before, _ = level()

    editor.keys("ctrl+r")
    editor.press("Alternative 3")
    editor.keys("shift+r")
    editor.drag((2, 2), (16, 28))
    element = editor.saved()
    assert element.get("seed") == "3" and parts(element, "reroll", "width") == [("15",)]
    after, objects = level()
    assert (after[3:10, 3:12] != "#").all() and "".join(after[4, 4:7]) == "~~~"
    assert objects[9, 6]["kind"] == "goal"
    assert (after[18:30, 18:30] == before[18:30, 18:30]).all() and (after != before).sum() > 50

    editor.keys("ctrl+z", "ctrl+z")  # trying an alternative was no step of its own
    editor.saved()
    tiles, objects = level()
    assert (tiles == before).all()

    enemy = next(at for at, each in objects.items() if each["kind"] == "enemy" and at != (4, 8))
    editor.keys("v")
    editor.drag(enemy, (4, 8))
    editor.enter("Level", 5)
    editor.saved()
    _, objects = level()
    assert enemy not in objects and (objects[4, 8]["kind"], objects[4, 8]["level"]) == ("enemy", 5)

    editor.keys("2")
    editor.drag((8, 5), (10, 5), (10, 7), (8, 7), (8, 5))
    editor.await_verdict("Not winnable. .*painted rock")
    editor.keys("ctrl+z")
    editor.await_verdict("Winnable")
    editor.keys("ctrl+shift+z")
    editor.await_verdict("Not winnable")
    editor.press("Show", "push button")
    editor.press("Remove the painted tile", "push button")
    editor.await_verdict("Winnable")

    editor.press("Lock Painted tiles")  # so the next click paints nothing
    editor.keys("0")
    editor.click((4, 6))
    editor.keys("p")
    editor.click((4, 6))
    editor.keys("shift+u")
    editor.click((20, 20))
    element = editor.saved()
    counts = [len(element.findall(tag)) for tag in ("tile", "piece", "lock")]
    assert counts == [3 + 8 - 1, 1, 0]

    editor.keys("ctrl+e")
    editor.choose_file("Export Dungeon", Path("crypt").resolve())
    wait_for(Path("crypt.tmx").exists, "the export")
    assert ElementTree.parse("crypt.tmx").getroot().get("width") == "32"


def route(tiles, shut, start, end):
    """The keys to press, never passing a tile in `shut`."""
    found, queue = {start: []}, deque([start])
    while end not in found:
        x, y = queue.popleft()
        for key, (across, down) in WAYS.items():
            at = x + across, y + down
            if at not in found and tiles[at[::-1]] != "#" and (at == end or at not in shut):
                found[at] = found[x, y] + [key]
                queue.append(at)
    return found[end]


def test_a_gated_level_is_walked_to_its_goal_and_nothing_changes(dungeon):
    editor = dungeon('gates="1" stages="1 3"', 24)
    wait_for(lambda: editor.label_like(r"Stage 2: \d+% / 75%"), "the legend")
    editor.keys("w")
    editor.click((0, 0))
    assert len(editor.saved().findall("design")) == 1
    tiles, objects = level()
    places = {each["kind"]: at for at, each in objects.items()}
    start, gate, key, goal = (places[kind] for kind in ("start", "gate", "key", "goal"))
    gates = {at for at, each in objects.items() if each["kind"] == "gate"}

    def walk(*keys):
        xdotool("key", "--delay", 5, *keys)

    editor.press("Walk Through", "push button")
    editor.await_verdict("Find the goal")
    there = route(tiles, gates, start, gate)
    walk(*there)
    editor.await_verdict(".* Find (key|power-up) 1")
    editor.find(f"{len(there) - 1} steps", "label")

    walk("r", *route(tiles, gates, start, key))
    wait_for(lambda: editor.label_like("Held: .* 1$"), "the key in hand")
    letters = dict(zip(WAYS, "adws"))
    walk(*(letters[each] for each in route(tiles, (), key, goal)))
    editor.await_verdict("You reached the goal")
    editor.keys("Escape")
    editor.await_verdict("Winnable")
    assert not editor.title().startswith("•")

    editor.keys("ctrl+w")
    editor.await_focus("Landwright")
    editor.keys("ctrl+q")
    assert editor.process.wait(60) == 0
