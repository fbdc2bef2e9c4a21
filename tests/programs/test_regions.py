"""The commands that reroll and lock a region, judged from what is exported."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from conftest import SOURCE, WORLDS, cli, export

ISLE = WORLDS["harrow-isle"]
SMALL = "<world width='600' height='600' base='land'><layer kind='edits'/></world>"


def objects(world, box, *args):
    """The trees and buildings that lie in the box, by id."""
    cli("export", world, "-o", "f.geojson", "--region", ",".join(map(str, box)), *args)
    found = {}
    for feature in json.loads(Path("f.geojson").read_text(encoding="utf-8"))["features"]:
        about = feature["properties"]
        if about["kind"] in ("tree", "building"):
            found[about["id"]] = (about, np.reshape(feature["geometry"]["coordinates"], (-1, 3)))
    return found


@pytest.mark.long
def test_a_locked_square_kilometre_is_small_and_stays():
    box = (3900, 2000, 4900, 3000)
    region = ("--region", ",".join(map(str, box)))
    cli("lock", ISLE, *region, "-o", "locked.landwright")
    assert Path("locked.landwright").stat().st_size < 2e6
    before = export(ISLE, "a.tif", *region, "--size", 1001)
    after = export("locked.landwright", "b.tif", *region, "--size", 1001, "--seed", 8)
    assert np.abs(before - after).max() < 0.011

    inner = (3930, 2030, 4870, 2970)
    old, new = objects(ISLE, inner), objects("locked.landwright", inner, "--seed", 8)
    assert len(old) > 2000 and old.keys() == new.keys()
    for name, (about, points) in old.items():
        assert np.abs(points - new[name][1]).max() < 0.05
        words = {key: value for key, value in about.items() if isinstance(value, str)}
        assert words.items() <= new[name][0].items()


@pytest.mark.long
def test_a_reroll_changes_its_region_and_under_a_hundredth_of_the_rest():
    cli("reroll", ISLE, "--region", "2400,4800,4800,6800", "-o", "new.landwright")
    before, after = export(ISLE, "a.tif")[::-1], export("new.landwright", "b.tif")[::-1]
    inside = np.zeros(before.shape, bool)
    inside[600:851, 300:601] = True
    changed = np.abs(before - after) > 0.1
    assert changed[inside].mean() > 0.8 and changed[~inside & (before > 0)].mean() < 0.01


def test_rerolling_again_replaces_the_reroll_with_a_new_one():
    Path("w").write_text(SMALL)
    heights = []
    for _ in range(2):
        cli("reroll", "w", "--region", "100,100,500,500")
        heights.append(export("w", "h.tif", "--size", 65))
    assert Path("w").read_text().count("<reroll") == 1 and (heights[0] != heights[1]).mean() > 0.3
    cli("reroll", "w", "--region", "100,100,500,500", "--seed", 1, "--only", "Vegetation, roads")
    assert 'landscape="false" streets="false" buildings="false"' in Path("w").read_text()
    assert (export("w", "h.tif", "--size", 65) == heights[1]).all()


@pytest.mark.parametrize("command", ["reroll", "lock"])
@pytest.mark.parametrize(
    "args, words",
    [
        ((), "needs --region"),
        (("--region", "5,5,1,9"), "south-west corner"),
        (("--region", "700,700,900,900"), "outside the world"),
        (("--region", "1,2,3"), "X0,Y0,X1,Y1"),
    ],
)
def test_a_bad_region_is_refused_and_nothing_is_written(command, args, words):
    Path("w").write_text(SMALL)
    assert words in cli(command, "w", *args, status=2).stderr
    assert Path("w").read_text() == SMALL


def test_a_lock_from_format_1_opens_with_what_it_baked():
    shutil.copy(SOURCE / "tests/worlds/format-1-edits.landwright", "w")
    assert "lock" not in cli("check", "w", "--json", status=(0, 3)).stdout
    cli("tidy", "w", "-o", "again")
    text = Path("w").read_text(encoding="utf-8")
    assert text.split("\n", 3)[3] == Path("again").read_text(encoding="utf-8").split("\n", 3)[3]
    found = objects("w", (210, 210, 290, 290), "--seed", 77)
    kinds = [about["kind"] for about, _ in found.values()]
    assert (kinds.count("building"), kinds.count("tree")) == (7, 44)
    heights = export("w", "h.tif", "--region", "200,200,300,300", "--size", 101, "--seed", 77)
    assert heights.mean() == pytest.approx(47.262, abs=0.002)
