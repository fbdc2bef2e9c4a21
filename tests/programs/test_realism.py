"""The sample worlds against the figures of real land, and the reach of an edit."""

import functools
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from conftest import SOURCE, WORLDS, export
from skimage import draw, measure

RANGES = {"harrow-isle": ".25,.16,.72,.38", "high-basin": ".1,.05,.5,.3"}
HARROW = WORLDS["harrow-isle"].read_text()


def report(*args):
    command = [sys.executable, SOURCE / "tests/terrain-report", "--json", *args]
    return json.loads(subprocess.check_output(command))


@functools.cache
def heights_of(text, *args):
    Path("w").write_text(text)
    return export("w", "h.tif", *args)


@pytest.mark.parametrize(
    "name, seed",
    [
        ("harrow-isle", 1),
        pytest.param("harrow-isle", 2, marks=pytest.mark.long),
        pytest.param("high-basin", 1, marks=pytest.mark.long),
    ],
)
def test_the_ground_measures_like_real_land(name, seed):
    sketch = re.sub(r'<lake .*|<ecotope.*"desert".*', "", WORLDS[name].read_text())
    heights_of(sketch, "--seed", seed)
    whole, mountains = report("h.tif"), report("h.tif", "--window", RANGES[name])
    assert whole["ponded"] <= 0.02 and whole["pans"] <= 0.005 and whole["grid_bias"] <= 0.08
    assert 0.17 <= mountains["concavity"] <= 0.45
    assert 0.18 <= mountains["texture"] <= 0.55
    assert 15 <= mountains["slope_median"] <= 35 and mountains["slope_p99"] <= 58


def test_the_sample_obeys_its_sketch():
    heights = heights_of(HARROW)
    points = re.search(r'<coast .*points="(.*?)"', HARROW)[1]
    x, y = np.array([point.split(",") for point in points.split()], float).T
    drawn = draw.polygon2mask(heights.shape, np.c_[1024 - y / 8, x / 8])
    assert (drawn & (heights > 0)).sum() / (drawn | (heights > 0)).sum() >= 0.9
    assert heights.max() == pytest.approx(520, rel=0.1)


@pytest.mark.long
def test_the_shore_grows_longer_with_every_closer_look():
    shore = max(measure.find_contours(heights_of(HARROW, "--size", 4097), 0), key=len) * 2
    rulers = (1000, 250, 60, 15, 4)
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(shore, axis=0).T))]
    walks = (shore[np.searchsorted(along, np.arange(0, along[-1], ruler))] for ruler in rulers)
    lengths = [np.hypot(*(walk - np.roll(walk, 1, axis=0)).T).sum() for walk in walks]
    assert all(finer > 1.015 * coarser for coarser, finer in zip(lengths, lengths[1:])), lengths


def distance_to(points, shape, cell):
    rows, cols = np.indices(shape)
    at = cols * cell + 1j * (shape[0] - 1 - rows) * cell
    nearest = np.full(shape, np.inf)
    for a, b in zip(points, points[1:]):
        t = np.clip(((at - a) * np.conj(b - a)).real / abs(b - a) ** 2, 0, 1)
        nearest = np.minimum(nearest, abs(at - a - t * (b - a)))
    return nearest


def add(feature):
    return "</layer>", feature + "</layer>"


EDITS = {
    "west coast": ("harrow-isle", "1300,4100", "1000,4100", [900+5600j, 1000+4100j, 900+2600j]),
    "south coast": ("harrow-isle", "6700,1200", "6500,1420", [5000+900j, 6700+1200j, 7500+2900j]),
    "north coast": ("harrow-isle", "4400,7500", "4400,7200", [6500+7000j, 4400+7200j, 2200+7100j]),
    "island lake": (
        "harrow-isle",
        *add('<lake points="5600,1700 6100,1700 5900,2100"/>'),
        [5600 + 1700j, 6100 + 1700j, 5900 + 2100j, 5600 + 1700j],
    ),
    "island range": (
        "harrow-isle",
        *add('<mountains peak="260" points="5300,1900 6400,2000"/>'),
        [5300 + 1900j, 6400 + 2000j],
    ),
    "inland lake": (
        "high-basin",
        *add('<lake points="7400,2400 8000,2400 7700,2900"/>'),
        [7400 + 2400j, 8000 + 2400j, 7700 + 2900j, 7400 + 2400j],
    ),
    "inland range": (
        "high-basin",
        *add('<mountains peak="700" points="7800,1000 8000,2400"/>'),
        [7800 + 1000j, 8000 + 2400j],
    ),
}


@pytest.mark.parametrize("edit", EDITS if os.environ.get("LANDWRIGHT_SOAK") else [*EDITS][::4])
def test_an_edit_leaves_the_far_land_alone(edit):
    name, old, new, outline = EDITS[edit]
    text = WORLDS[name].read_text()
    before, after = heights_of(text), heights_of(text.replace(old, new, 1))
    distance = distance_to(outline, before.shape, 8 if name == "harrow-isle" else 12)
    changed = np.abs(after - before) > 0.05
    assert changed[distance < 200].mean() > 0.5
    assert changed[(distance > 3000) & (before > 0)].mean() < 0.01
