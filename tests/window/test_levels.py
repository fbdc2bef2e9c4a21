"""Dungeons and arenas on the map, in the real window."""

from desktop import wait_for, xdotool
from test_roads import ROAD, start  # noqa: F401
from test_window import saved


def test_levels_are_placed_opened_and_stored_without_a_step_of_their_own(start):  # noqa: F811
    editor = start(ROAD)
    editor.press("Arena", "push button")
    editor.click((600, 1900), (1400, 1900), (1400, 2700), (600, 2700), (600, 1900))
    editor.settle()
    editor.press("Dungeon", "push button")
    editor.click((2000, 900))
    editor.settle()
    world = saved(editor)
    assert len(world.findall(".//arena/base")) == 2 and world.find(".//dungeon") is not None

    editor.keys("v")
    (x, y), = editor.pixels([(2000, 900)])
    xdotool("mousemove", x, y, "click", "--repeat", 2, "--delay", 30, 1)
    editor.await_dialog()
    editor.keys("ctrl+w")
    wait_for(lambda: xdotool("getactivewindow") == editor.window, "the map again")
    editor.keys("ctrl+z", "ctrl+z")
    assert [feature.tag for feature in saved(editor).iterfind("layer/*")] == ["road"]
