"""History, snapshots, drafts and saving in the real window, with real kills and failures."""

import os
import resource
import signal
import time
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from desktop import Editor, descendants, wait_for, xdotool
from faults import BOUND_BY_PERMISSIONS, killed_while_saving_in, litter_in

SIZE = 1024
WORLD = Path("worlds/w.landwright")
DRAWN = f"""<world width="{SIZE}" height="{SIZE}" seed="1" base="land"><layer kind="water">
  <lake id="pond" points="100,100 400,100 400,400 100,400"/>
  <lake id="tarn" points="600,600 900,600 900,900 600,900"/></layer></world>"""
OFFER = "Recover Unsaved Work?"
MOST_LOST = 5  # seconds


@pytest.fixture
def start(tmp_path):
    editors = []
    WORLD.parent.mkdir()
    WORLD.write_text(DRAWN)

    def start_editor(*args, offered=False, launcher=()):
        editors.append(Editor(*args, folder=tmp_path, size=SIZE, launcher=launcher))
        editor = editors[-1]
        if offered:
            await_question(editor, OFFER)
        else:
            wait_for(lambda: is_active(editor), "the focus")
            assert editor.root.childCount == 1, "nothing is to be offered"
            editor.keys("3")  # the style that is quickest to paint
        return editor

    yield start_editor
    for editor in editors:
        if editor.process.returncode != -signal.SIGKILL:
            editor.close()


def is_active(editor):
    return xdotool("getactivewindow") == editor.window


def await_question(editor, heading):
    wait_for(
        lambda: xdotool("getactivewindow", "getwindowpid") == str(editor.process.pid)
        and not is_active(editor),
        "a dialog",
    )
    editor.find(heading)


def choose(editor, button):
    """Not with the pointer: a dialog has each button twice, for a wide and a narrow layout."""
    dialog = editor.root[editor.root.childCount - 1]
    buttons = (node for node in descendants(dialog) if node.getRoleName() == "push button")
    names = (button, f"{button} {button}")
    next(node for node in buttons if node.name.replace("_", "") in names).queryAction().doAction(0)


def answer(editor, button):
    choose(editor, button)
    wait_for(lambda: is_active(editor), "the dialog to close")


def kill(editor):
    editor.process.kill()
    assert editor.process.wait() == -signal.SIGKILL


def seed_shown(editor):
    return wait_for(lambda: editor.label_like(r".* km · seed (\d+)"), "the seed")[1]


def seed_in(path):
    return ElementTree.parse(path).getroot().get("seed")


def reseed(editor):
    old = seed_shown(editor)
    editor.keys("ctrl+r")
    wait_for(lambda: seed_shown(editor) != old, "a new seed")
    return seed_shown(editor)


def drafts():
    found = []
    for folder, _, names in os.walk("landwright/drafts"):
        found += [Path(folder, name) for name in names if name.endswith(".landwright")]
    return found


def await_draft(seed):
    wait_for(lambda: seed in map(seed_in, drafts()), "a draft")


def save(editor):
    wait_for(lambda: editor.title().startswith("•"), "unsaved changes")
    editor.keys("ctrl+s")
    wait_for(lambda: not editor.title().startswith("•"), "the save")
    return ElementTree.parse(WORLD).getroot()


def name_it(editor, button, heading, name):
    editor.press(button, "push button")
    await_question(editor, heading)
    editor.type(name)
    editor.keys("Return")
    wait_for(lambda: is_active(editor), "the dialog to close")


@pytest.mark.long
def test_a_click_on_a_step_goes_back_or_forward(start):
    editor = start(WORLD)
    seed = reseed(editor)
    editor.click((250, 250))
    editor.keys("Delete")
    editor.press("History", "label")
    editor.press("saved", "label")
    wait_for(lambda: editor.title() == "w – Landwright", "the saved step")
    assert seed_shown(editor) == "1"
    editor.press("Delete", "label")
    world = save(editor)
    assert world.get("seed") == seed and len(world.findall("layer/lake")) == 1


@pytest.mark.long
def test_snapshots_are_taken_compared_renamed_restored_and_deleted(start):
    def red_pixels():
        return (np.asarray(editor.picture(editor.map))[..., :3] == (255, 56, 96)).all(-1).sum()

    editor = start(WORLD)
    editor.press("History", "label")
    name_it(editor, "Take a Snapshot", "Take", "Two <lakes> & all")
    for lake in (250, 250), (750, 750):
        editor.click(lake)
        editor.keys("Delete")
    seed = reseed(editor)
    editor.press("History", "label")
    editor.press("Two <lakes> & all", "label")
    editor.find("Since then: 2 removed, 1 changed")
    editor.find(f"Seed 1 → {seed}")
    wait_for(lambda: red_pixels() > 200, "the lakes' outlines")
    editor.press("Bring Back “tarn”", "push button")
    editor.find("Since then: 1 removed, 1 changed")
    name_it(editor, "Rename Snapshot", "Rename", "Wet")
    world = save(editor)
    assert [lake.get("id") for lake in world.iterfind("layer/lake")] == ["tarn"]
    assert world.get("seed") == seed and world.find("*/snapshot").get("name") == "Wet"

    editor.press("pond", "label")
    xdotool("mousemove", *editor.pixels([(SIZE / 2, SIZE / 2)])[0])
    editor.settle()
    assert np.allclose(editor.place(), (250, 250), atol=10)
    editor.press("Delete Snapshot", "push button")
    assert save(editor).find("snapshots") is None
    editor.keys("ctrl+z")
    editor.press("Wet", "label")
    editor.press("Restore", "push button")
    world = save(editor)
    assert world.get("seed") == "1" and len(world.findall("layer/lake")) == 2
    assert len(world.findall("*/snapshot")) == 1
    wait_for(lambda: red_pixels() == 0, "the outlines to go")


def test_a_kill_during_steady_editing_loses_little(start):
    editor = start(WORLD)
    outdated = {}  # for each seed, when the next one replaced it
    seed, end = "1", time.monotonic() + MOST_LOST + 2
    while time.monotonic() < end:
        old, seed = seed, reseed(editor)
        outdated[old] = time.monotonic()
    killed = outdated[seed] = time.monotonic()
    kill(editor)

    editor = start(WORLD, offered=True)
    editor.find("Less than a minute ago")
    answer(editor, "Restore")
    assert killed - outdated[seed_shown(editor)] < MOST_LOST
    assert WORLD.read_text() == DRAWN
    assert save(editor).get("seed") != "1"
    wait_for(lambda: not drafts(), "the draft to go")


@pytest.mark.long
def test_an_untitled_draft_outlasts_dismissal_and_other_editors(start):
    first = start()
    seed = reseed(first)
    await_draft(seed)
    second = start()
    await_draft(reseed(second))
    assert len(drafts()) == 2
    kill(first)
    second.keys("ctrl+w")
    await_question(second, "Save Changes?")
    choose(second, "Discard")
    assert second.process.wait(60) == 0
    assert [seed_in(draft) for draft in drafts()] == [seed]

    editor = start(offered=True)
    editor.keys("Escape")
    wait_for(lambda: is_active(editor), "the dialog to close")
    # The first of these is still open, and must have let the draft go.
    editor = start(offered=True)
    editor.find("Never saved")
    answer(editor, "Restore")
    assert seed_shown(editor) == seed and editor.title().startswith("•")
    wait_for(lambda: len(drafts()) == 1, "one draft to succeed the other")
    kill(editor)
    answer(start(offered=True), "Discard")
    assert not drafts()


@pytest.mark.long
def test_a_kill_during_a_save_loses_neither_file_nor_work(start, tmp_path):
    editor = start(WORLD, launcher=killed_while_saving_in("worlds"))
    seed = reseed(editor)
    await_draft(seed)
    editor.keys("ctrl+s")
    assert editor.process.wait(60) == -signal.SIGKILL
    assert WORLD.read_text() == DRAWN and not litter_in("worlds", WORLD.name)

    editor = start(offered=True)
    answer(editor, "Not Now")
    WORLD.write_text(DRAWN.replace('seed="1"', 'seed="2"'))
    editor.keys("ctrl+o")
    editor.choose_file("Open World", tmp_path / WORLD)
    await_question(editor, OFFER)
    answer(editor, "Restore")
    assert seed_shown(editor) == seed
    editor.keys("ctrl+s")
    editor.find("The File Has Changed on Disk")


def refuses_to_save(editor, cause):
    editor.keys("ctrl+s")
    await_question(editor, "The World Was Not Saved")
    assert editor.label_like(f".*w.landwright: cannot be written: {cause}")
    answer(editor, "Close")
    assert WORLD.read_text() == DRAWN and os.listdir("worlds") == [WORLD.name]
    assert editor.title().startswith("•")


@pytest.mark.long
def test_a_full_disk_is_told_of_and_harms_nothing(start):
    def warned():
        return editor.label_like("No draft can be kept")

    editor = start(WORLD)
    plenty = resource.prlimit(editor.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(editor.process.pid, resource.RLIMIT_FSIZE, (200, plenty[1]))
    reseed(editor)
    wait_for(warned, "the warning")
    editor.press("Hide the Warning", "push button")
    wait_for(lambda: not warned(), "the warning to close")
    seed = reseed(editor)
    refuses_to_save(editor, "File too large")
    time.sleep(1.5)  # for another draft to fail
    assert not warned()
    resource.prlimit(editor.process.pid, resource.RLIMIT_FSIZE, plenty)
    await_draft(seed)
    assert save(editor).get("seed") == seed


@pytest.mark.long
def test_a_read_only_folder_is_told_of_and_harms_nothing(start):
    editor = start(WORLD, launcher=BOUND_BY_PERMISSIONS)
    seed = reseed(editor)
    os.chmod("worlds", 0o555)
    refuses_to_save(editor, "Permission denied")
    os.chmod("worlds", 0o755)
    assert save(editor).get("seed") == seed


@pytest.mark.long
def test_a_file_changed_on_disk_is_loaded_overwritten_or_left(start, tmp_path):
    def clash(seed):
        before = WORLD.stat()
        WORLD.write_text(DRAWN.replace('seed="1"', f'seed="{seed}"'))
        os.utime(WORLD, ns=(before.st_atime_ns, before.st_mtime_ns))
        editor.keys("ctrl+s")
        await_question(editor, "The File Has Changed on Disk")
        assert seed_in(WORLD) == seed

    editor = start(WORLD)
    mine = reseed(editor)
    clash("2")
    answer(editor, "Load from Disk")
    assert seed_shown(editor) == "2" and editor.title() == "w – Landwright"
    editor.keys("ctrl+z")
    wait_for(lambda: seed_shown(editor) == mine, "the work to come back")
    clash("3")
    answer(editor, "Overwrite")
    assert seed_in(WORLD) == mine
    clash("4")
    choose(editor, "Save As…")
    editor.choose_file("Save World", tmp_path / "mine")
    wait_for(lambda: editor.title() == "mine – Landwright", "the save")
    assert (seed_in(WORLD), seed_in("mine.landwright")) == ("4", mine)
