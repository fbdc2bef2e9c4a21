"""The export dialog, in the real window."""

import filecmp
import os
from pathlib import Path

import numpy as np
import pytest
from conftest import cli, export
from desktop import Editor, descendants, wait_for
from test_window import export_to, saved

WORLD = """<world width="1024" height="1024" base="land" name="Vale"><layer kind="urban">
  <city id="town" name="Weston" points="400,400 700,400 700,700 400,700"/></layer>%s</world>"""


@pytest.fixture
def start(tmp_path):
    editors = []

    def start_editor(remembered=""):
        Path("w.landwright").write_text(WORLD % remembered)
        editors.append(Editor("w.landwright", folder=tmp_path, size=1024))
        editors[-1].await_focus("Landwright")
        editors[-1].settle()
        return editors[-1]

    yield start_editor
    for editor in editors:
        editor.close()


def open_dialog(editor, key="ctrl+e", title="Export"):
    editor.keys(key)
    editor.await_focus(title)


def choose_map(editor):
    editor.press("What", "combo box")
    editor.find("Normals")
    engines = {node.name for node in descendants(editor.root) if node.name.startswith("Everything")}
    editor.keys(*["Down"] * (len(engines) + 1), "Return")


@pytest.mark.long
def test_files_and_folders_are_exported_and_the_choices_are_remembered(start, tmp_path):
    editor = start()
    open_dialog(editor)
    editor.enter("Samples", 129, end="Tab")
    heights = export_to(editor, tmp_path / "x.tif")
    assert heights.dtype == np.float32 and heights.shape == (129, 129)

    open_dialog(editor)
    choose_map(editor)
    editor.press("Format", "combo box")
    editor.find("PNG")
    editor.keys("Down", "Down", "Return")
    editor.press("Names", "label")
    expected = export("w.landwright", "b.png", "--no-names", "--size", 129)
    assert np.array_equal(export_to(editor, tmp_path / "m.png"), expected)
    assert saved(editor).find("export").attrib == {
        "what": "map", "to": "m.png", "size": "129", "style": "natural", "names": "false"}

    Path("m.png").unlink()
    editor.keys("ctrl+shift+e")
    wait_for(Path("m.png").exists, "the same export again")
    editor.await_focus("Landwright")
    assert not editor.title().startswith("•")


@pytest.mark.long
def test_an_engine_gets_its_assets_and_a_long_export_can_be_cancelled(start, tmp_path):
    editor = start('<export preset="unity" size="65" to="out/vale"/>')
    open_dialog(editor, "ctrl+shift+e", "")
    editor.await_dialog()
    editor.find("Export to the Same Place?")
    editor.keys("Escape")
    editor.await_focus("Export")
    assert not Path("out").exists()

    editor.press("Assets", "label")
    editor.press("Oak", "label")
    editor.type("SM_Oak")
    Path("game").mkdir()
    Path("game/scene.unity").touch()
    editor.press("Export To…", "push button")
    editor.choose_file("Export To", tmp_path / "game", typing="ctrl+l")
    editor.await_focus("Landwright")
    assert saved(editor).find("export/asset").attrib == {"species": "oak", "name": "SM_Oak"}
    cli("export", "w.landwright", "--preset", "unity", "--size", 65, "-o", "same")
    made = [str(path.relative_to("same")) for path in Path("same").rglob("*.*")]
    assert filecmp.cmpfiles("same", "game/w-unity", made, shallow=False)[0] == made

    open_dialog(editor)
    editor.enter("Tiles", 64, end="Tab")
    editor.press("Export To…", "push button")
    editor.choose_file("Export To", tmp_path / "game", typing="ctrl+l")
    editor.await_focus("Export")
    before = sorted(os.listdir("same"))
    wait_for(lambda: editor.look_for("Progress", "progress bar"), "the export to begin")
    editor.keys("Escape")
    editor.await_focus("Landwright")
    editor.keys("ctrl+s", "ctrl+w")
    assert editor.process.wait(60) == 0
    assert sorted(os.listdir("game/w-unity")) == before
