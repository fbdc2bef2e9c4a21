"""The species window."""

from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from desktop import Editor, wait_for, xdotool


@pytest.fixture
def editor(tmp_path):
    Path("w.landwright").write_text('<world width="1024" height="1024" base="land"/>')
    editor = Editor("w.landwright", folder=tmp_path)
    editor.await_focus("Landwright")
    editor.settle()
    editor.open_species()
    yield editor
    editor.close()


def saved_species(editor):
    wait_for(lambda: editor.title().startswith("•"), "unsaved changes")
    editor.keys("ctrl+s")
    wait_for(lambda: not editor.title().startswith("•"), "the save")
    return {each.get("id"): each for each in ElementTree.parse("w.landwright").iter("species")}


def leaves(editor):
    """Which pixels of the preview are dark green."""
    red, green, blue = np.array(editor.picture(editor.find("Tree", "image")), int).T[:3]
    return (green > red + 15) & (green > blue + 15) & (red < 110)


@pytest.mark.long
def test_rules_are_edited_beside_a_live_preview_and_can_be_undone(editor):
    wait_for(lambda: leaves(editor).mean() > 0.05, "an oak")
    oak = leaves(editor)
    x, y, _, _ = editor.box(editor.find("Tree", "image"))
    xdotool("mousemove", x + 50, y + 50, "sleep", 0.2, "mousedown", 1, "sleep", 0.2,
            "mousemove", x + 150, y + 50, "sleep", 0.2, "mouseup", 1)
    wait_for(lambda: (leaves(editor) != oak).mean() > 0.02, "it to turn")

    editor.press("Rules")
    editor.keys("ctrl+a")
    editor.type("start -> F [ F")
    wait_for(lambda: editor.label_like("line 1, column 12: this “.” is not closed"), "the fault")
    editor.type(" ]")
    editor.find("The rules are sound", "label")
    wait_for(lambda: leaves(editor).mean() < 0.005, "a bare pole")
    assert saved_species(editor)["oak"].text.strip() == "start -> F [ F ]"

    editor.keys("ctrl+z")
    wait_for(lambda: leaves(editor).mean() > 0.05, "the oak again")
    assert saved_species(editor) == {}

    editor.press("Remove", "push button")
    editor.press("Add", "push button")
    both = saved_species(editor)
    assert both["oak"].get("enabled") == "false" and "Boughs" in both["oak-2"].text
    editor.press("Remove", "push button")
    editor.press("Reset", "push button")
    assert saved_species(editor) == {}

    editor.keys("ctrl+w")
    editor.await_focus("Landwright")
    editor.keys("ctrl+q")
    assert editor.process.wait(60) == 0
