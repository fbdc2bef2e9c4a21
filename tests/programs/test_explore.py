"""describe, explore and tune, whose output is read by json, csv and PIL."""

import csv
import json
import os
import pty
import signal
import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path

import numpy as np
import pytest
from conftest import cli
from PIL import Image

PARAMETERS = ["initial-chance", "iterations", "birth-limit", "death-limit"]
METRICS = ["connectedness", "density", "openness", "jaggedness", "wall-distribution"]
AXES = ["--x", "openness", "--y", "density"]
TARGETS = ["--target", "density=0.4", "--target", "openness=0.5"]
TWO_DUNGEONS = """<world format="1" width="512" height="512" base="land"><layer kind="play">
  <!-- a comment -->
  <dungeon id="crypt" method="caves" columns="24" rows="24" points="100,100"/>
  <dungeon id="mine" points="300,300"/>
</layer></world>"""


def printed(*args):
    return json.loads(cli(*args, "--json").stdout)


def table(*args):
    cli("explore", *args, "-o", "samples.csv")
    with open("samples.csv", newline="") as file:
        return list(csv.DictReader(file))


def column(rows, name):
    return np.array([float(row[name]) for row in rows])


def sets(parameters):
    return [f"--set={name}={value}" for name, value in parameters.items()]


def test_every_generator_is_described_and_can_be_explored():
    generators = printed("describe")["generators"]
    listing = cli("describe").stdout
    assert len(generators) > 1
    for generator in generators:
        name = generator["name"]
        metrics = [metric["name"] for metric in generator["metrics"]]
        knobs = [each["name"] for each in generator["parameters"] if "varied" in each]
        assert f"{name}: " in listing and printed("describe", name) == generator
        assert all(f"  {word} " in cli("describe", name).stdout for word in (knobs[0], metrics[-1]))
        (row,) = table(name, "--samples", 1)
        names = [f"parameter:{knob}" if knob in metrics else knob for knob in knobs]
        assert sorted(row) == sorted(["seed", *names, *metrics])
        assert all(0 <= float(row[metric]) <= 1 for metric in metrics)


def test_influence_tells_which_way():
    def moved(*args):
        cave = printed("describe", "cave", "--influence", *args)
        return {each["name"]: each["influence"] for each in cave["parameters"]}

    assert moved()["initial-chance"]["density"] == "raises"
    assert moved()["death-limit"]["density"] == "lowers"
    assert moved("--set", "iterations=0")["death-limit"] == {}


def test_the_table_has_a_row_for_each_sample():
    rows = table("cave", *AXES, "--samples", 1200, *sets({"iterations": 0, "initial-chance": 0.3}))
    assert list(rows[0]) == ["seed", *PARAMETERS, *METRICS]
    assert len({row["seed"] for row in rows}) == len(rows) == 1200
    # With no iterations a cave is 2500 tosses of a coin.
    assert column(rows, "density").mean() == pytest.approx(0.3, abs=0.002)
    assert column(rows, "density").std() == pytest.approx((0.3 * 0.7 / 2500) ** 0.5, rel=0.1)


def test_random_parameters_leave_those_that_are_set():
    args = ["cave", "--samples", 300, "--random-parameters", "--set", "iterations=0"]
    rows = table(*args)
    assert set(column(rows, "iterations")) == {0}
    assert set(column(rows, "birth-limit")) == set(range(9))
    assert np.abs(column(rows, "density") - column(rows, "initial-chance")).max() < 0.05
    assert table(*args, "--threads", 3) == rows != table(*args, "--seed", 2)


def test_the_plot_shows_the_samples_where_the_table_has_them():
    args = ["cave", *AXES, "--samples", 400, "--random-parameters"]
    cli("explore", *args, "-o", "plot.png")
    pixels = np.asarray(Image.open("plot.png").convert("RGB")).astype(int)
    cli("explore", "cave", *AXES, "--samples", 400, "-o", "bare.png")
    ink = np.asarray(Image.open("bare.png").convert("L")) < 160
    left, bottom = ink.sum(axis=0).argmax(), ink.sum(axis=1).argmax()
    assert ink[:bottom, :left - 35].any() and ink[bottom + 30:bottom + 45].any(), "no titles"

    middles = pixels[bottom - 4:bottom - 704:-7, left + 3:left + 703:7]
    warmth = middles[..., 0] - middles[..., 2]

    def bins(rows):
        places = (np.minimum(column(rows, name) * 100 + 1e-6, 99) for name in AXES[:0:-2])
        return np.histogram2d(*places, bins=100, range=[[0, 100]] * 2)[0] > 0

    over_seeds, randomised = bins(table(*args[:-1])), bins(table(*args))
    assert not ((warmth > 30) & ~over_seeds).any()
    assert (warmth[over_seeds] > 30).mean() > 0.8  # the cross of the means hides some
    assert not ((warmth < -20) & ~randomised).any()
    assert (warmth[randomised & ~over_seeds] < -20).mean() > 0.99


@pytest.mark.parametrize("method", ["auto", "random", "climb", "evolve"])
def test_what_tune_reports_is_true_and_repeatable(method):
    args = ["tune", "cave", *TARGETS, "--method", method, "--evaluations", 150, "--seed", 3]
    tuned = printed(*args, "--threads", 1)
    assert tuned == printed(*args, "--threads", 3) and tuned["evaluations"] <= 150
    rows = table("cave", "--samples", 1000, *sets(tuned["parameters"]))
    means = {name: column(rows, name).mean() for name in METRICS}
    assert tuned["metrics"] == pytest.approx(means, abs=0.04)
    fitness = 1 - (abs(means["density"] - 0.4) + abs(means["openness"] - 0.5)) / 2
    assert tuned["fitness"] == pytest.approx(fitness, abs=0.01)
    assert fitness > (0.97 if method == "auto" else 0.8)


def test_only_what_is_named_varies():
    args = ["--target=density=0.25", "--vary=initial-chance", "--set=iterations=0"]
    found = printed("tune", "cave", *args)["parameters"]
    assert list(found.values()) == [pytest.approx(0.25, abs=0.006), 0, 4, 4]


def test_a_target_out_of_reach_is_told():
    done = cli("tune", "cave", "--target=openness=1", "--vary=birth-limit", "--json")
    assert json.loads(done.stdout)["verdict"] == "out-of-reach"
    assert "Openness of 1.00 is out of reach" in done.stderr


def test_a_search_ends_when_its_time_is_up():
    assert printed("tune", "cave", *TARGETS, "--method=random", "--seconds=0.05")["fitness"] > 0


def test_an_interrupted_search_prints_its_best():
    ours, theirs = pty.openpty()
    command = ["tune", "cave", *TARGETS, "--method=random", "--seconds=300", "--json"]
    with subprocess.Popen(
        [os.environ["LANDWRIGHT_CLI"], *command], stdout=subprocess.PIPE, stderr=theirs
    ) as search:
        os.close(theirs)
        shown = b""
        while b"fitness" not in shown:
            shown += os.read(ours, 100)
        search.send_signal(signal.SIGINT)
        assert json.loads(search.communicate(timeout=100)[0])["evaluations"] > 0
    os.close(ours)
    assert search.returncode == 0


def test_tune_writes_just_its_result_into_the_world():
    Path("w.landwright").write_text(TWO_DUNGEONS)
    subject = ["dungeon", "--world", "w.landwright"]
    assert "crypt, mine" in cli("describe", *subject, status=2).stderr
    args = ["--feature=crypt", "--target=floor-share=0.3", "--vary=initial-chance"]
    tuned = printed("tune", *subject, *args, "--evaluations=10", "-o", "tuned.landwright")
    before, after = ([*ET.parse(f"{name}.landwright").iter("dungeon")] for name in ("w", "tuned"))
    assert float(after[0].attrib.pop("initial-chance")) == tuned["parameters"]["initial-chance"]
    assert [each.attrib for each in before] == [each.attrib for each in after]
    assert "a comment" in Path("tuned.landwright").read_text()


def test_evolved_rules_go_into_the_world():
    args = ["--target=symmetry=0.5", "--vary=rules", "--method=random", "--evaluations=2"]
    rules = printed("tune", "tree", "--feature=birch", *args, "-o", "w.landwright")["rules"]
    (species,) = ET.parse("w.landwright").iter("species")
    assert species.get("id") == "birch" and "".join(species.itertext()).split() == rules.split()


def test_numbers_are_the_same_in_a_german_locale(tmp_path):
    subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", "./de_DE"], check=True)
    german = dict(os.environ, LOCPATH=str(tmp_path), LC_ALL="de_DE")
    assert subprocess.check_output(["locale", "decimal_point"], env=german) == b",\n"
    for args in (
        ["describe", "--json"],
        ["tune", "cave", "--target=openness=0.99", "--evaluations=10", "--json"],
    ):
        assert cli(*args, env=german).stdout == cli(*args).stdout
    args = ["explore", "cave", "--samples=20", "--set=initial-chance=0.45", "-o"]
    subprocess.run([os.environ["LANDWRIGHT_CLI"], *args, "de.csv"], env=german, check=True)
    cli(*args, "c.csv")
    assert Path("de.csv").read_bytes() == Path("c.csv").read_bytes()


@pytest.mark.parametrize(
    "args, words",
    [
        ("describe cavern", "cave, "),
        ("explore -o a.csv", "needs a generator"),
        ("explore cave --x size --y density -o a.png", "connectedness, density"),
        ("explore cave --x density -o a.png", "--y METRIC"),
        ("explore cave -o a.txt", "FILE.png"),
        ("explore cave --samples 0 -o a.csv", "--samples"),
        ("explore cave --set size=1 -o a.csv", "initial-chance, iterations"),
        ("explore cave --set iterations=99 -o a.csv", "0 to 20"),
        ("explore cave --set iterations -o a.csv", "NAME=VALUE"),
        ("explore cave --seed=-1 -o a.csv", "--seed"),
        ("explore cave --world w.landwright -o a.csv", "stands alone"),
        ("explore town --feature x -o a.csv", "needs --world"),
        ("tune cave", "--target"),
        ("tune cave --target density=1.5", "from 0 to 1"),
        ("tune cave --target density=nan", "from 0 to 1"),
        ("tune cave --target density=0 --target density=1", "two targets"),
        ("tune cave --target density=1 --vary=", "initial-chance, iterations"),
        ("tune cave --target density=1 --method best", "auto, random, climb, evolve"),
        ("tune cave --target density=1 --seconds 1 --evaluations 1", "not both"),
        ("tune cave --target density=1 --seconds 0", "above 0"),
        ("tune cave --target density=1 -o w.landwright", "stands alone"),
        ("tune dungeon --target loops=1 --set method=bsp --vary iterations", "does nothing"),
    ],
)
def test_wrong_usage_is_explained(args, words):
    done = cli(*args.split(), status=2)
    assert words in done.stderr and not done.stdout and not os.listdir()
