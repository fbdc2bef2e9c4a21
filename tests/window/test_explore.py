"""The window that explores and tunes."""

import csv
from pathlib import Path
from statistics import mean
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import cli
from desktop import Editor, wait_for, xdotool

RANGE = {"id": "ridge", "width": "1200", "peak": "300", "points": "700,1024 1350,1024"}


@pytest.fixture
def editor(tmp_path):
    attributes = " ".join(f'{name}="{value}"' for name, value in RANGE.items())
    Path("w.landwright").write_text(
        '<world width="2048" height="2048" base="land">'
        f'<layer kind="landscape"><mountains {attributes}/></layer></world>'
    )
    editor = Editor("w.landwright", folder=tmp_path, size=2048)
    editor.await_focus("Landwright")
    yield editor
    editor.close()


def saved_range(editor):
    wait_for(lambda: editor.title().startswith("•"), "unsaved changes")
    editor.keys("ctrl+s")
    wait_for(lambda: not editor.title().startswith("•"), "the save")
    return ElementTree.parse("w.landwright").find(".//mountains").attrib


def label_like(editor, pattern):
    return wait_for(lambda: editor.label_like(pattern), pattern)


def sample_pixels(editor, plot):
    """Where the histogram is blue, on the screen. The legend under it is left out."""
    x, y, _, height = editor.box(plot)
    red, _, blue = np.array(editor.picture(plot), int).T[:3, :, : height - 90]
    return np.argwhere(blue > red + 80) + (x, y)


def measured_means():
    """Of the saved range, on seeds that the editor has not used."""
    cli("explore", "mountains", "--world", "w.landwright", "--samples", 12, "--seed", 99,
        "-o", "samples.csv")
    rows = list(csv.DictReader(Path("samples.csv").read_text().splitlines()))
    return [mean(float(row[name]) for row in rows) for name in ("ruggedness", "buildable-share")]


def test_a_range_is_explored_and_tuned_and_each_step_can_be_undone(editor):
    editor.click((850, 1024))
    editor.press("Explore…", "push button")
    editor.await_focus("Explore")
    editor.scope = wait_for(lambda: editor.root.childCount > 1 and editor.root[1], "its window")
    plot = editor.find("Histogram", "image")
    editor.press("Random Parameters", "push button")
    label_like(editor, r"[↑↓]\s")  # the first parameter's effects
    editor.press("Pause", "push button")
    paused = label_like(editor, r"Paused at \d+ of \d+").group()

    # The most rugged sample, which is far from the range as it was drawn.
    samples = wait_for(lambda: sample_pixels(editor, plot).tolist(), "samples")
    present = editor.picture(editor.find("Picture of the Sample", "image"))
    xdotool("mousemove", *max(samples))
    label_like(editor, r"Sample \d+: Other Parameters")
    seed, width, peak = label_like(editor, r"Seed (\d+) · Width\s(\d+)\sm · Peak\s(\d+)").groups()
    wait_for(lambda: editor.picture(editor.find("Picture of the Sample")) != present, "its picture")
    editor.click_at(*max(samples))
    adopted = saved_range(editor)
    assert adopted["seed"] == seed != "0" and adopted["points"] == RANGE["points"]
    assert float(adopted["width"]) == pytest.approx(float(width), abs=0.5)
    assert float(adopted["peak"]) == pytest.approx(float(peak), abs=0.5)
    assert editor.look_for(paused, "label"), "the samples were thrown away"

    # A spot that the generator can reach, a long way back down.
    editor.press("Sets a Target", "push button")
    editor.find("No Target Yet", "label")
    editor.click_at(*sorted(samples)[len(samples) // 4])
    aim = label_like(editor, r"Click to aim for (\S+) across and (\S+) up")
    targets = [float(value) for value in aim.groups()]
    editor.find("Ready to Tune", "label")
    assert not editor.title().startswith("•")
    assert measured_means() != pytest.approx(targets, abs=0.15)

    editor.press("Start Tuning", "push button")
    label_like(editor, r"Fitness (0\.9[89]|1\.|\S+ measured again)")
    stop = editor.look_for("Stop", "push button")
    if stop:
        stop.queryAction().doAction(0)
    fitness = label_like(editor, r"Fitness (\S+), measured again on \d+ fresh seeds")
    assert float(fitness.group(1)) > 0.93 and not editor.title().startswith("•")
    editor.press("Apply", "push button")
    assert saved_range(editor)["seed"] == seed
    assert measured_means() == pytest.approx(targets, abs=0.1)
    editor.find("Applied", "label")

    editor.keys("ctrl+z")
    assert saved_range(editor) == adopted
    editor.keys("ctrl+z")
    assert saved_range(editor) == RANGE
    assert editor.look_for(paused, "label"), "the samples were thrown away"
