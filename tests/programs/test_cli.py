import json
import os
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import SOURCE, WORLDS, cli

SMALL = WORLDS["format-1"]


def test_help_and_version_go_to_standard_output():
    assert all(word in cli("--help").stdout for word in ("new", "export", "check", "tidy"))
    assert "--region" in cli("export", "--help").stdout
    assert cli("--version").stdout.startswith("landwright-cli 0.")


@pytest.mark.parametrize("template", ["island", "inland", "blank"])
def test_a_new_world_is_tidy_and_has_no_conflict(template):
    cli("new", "--template", template, "--seed", 42, "-o", "новый мир.landwright")
    made = Path("новый мир.landwright").read_text()
    assert 'seed="42"' in made
    assert cli("tidy", "новый мир.landwright").stderr == ""
    assert Path("новый мир.landwright").read_text() == made
    cli("check", "новый мир.landwright")


@pytest.mark.parametrize(
    "args, words",
    [
        ([], "Usage"),
        (["paint"], "no command “paint”"),
        (["new"], "needs -o"),
        (["new", "--template", "moon", "-o", "w"], "island, inland, blank"),
        (["new", "--seed", "x", "-o", "w"], "--seed"),
        (["check"], "needs a world"),
        (["check", SMALL, "extra"], "does not take “extra”"),
        (["check", SMALL, "--loud"], "--loud"),
        (["export", SMALL], "needs -o"),
        (["export", SMALL, "-o", "a.bmp"], "must end in"),
        (["export", SMALL, "-o", "a.tif", "--what", "map"], "one of .svg, .pdf, .png, .tmx"),
        (["export", SMALL, "-o", "a.png", "--what", "joy"], "cannot be exported"),
        (["export", SMALL, "-o", "a.png", "--what", "mask:lava"], "no mask “lava”"),
        (["export", SMALL, "-o", "a.png", "--size", "1"], "from 2 to"),
        (["export", SMALL, "-o", "a.png", "--size", "999999"], "from 2 to"),
        (["export", SMALL, "-o", "a.png", "--region", "9,9,1,1"], "south-west"),
        (["export", SMALL, "-o", "a.png", "--region", "1,2,3"], "X0,Y0,X1,Y1"),
        (["export", SMALL, "-o", "a.png", "--range", "5,5"], "lower height"),
        (["export", SMALL, "-o", "a.png", "--threads", "0"], "--threads"),
    ],
)
def test_wrong_usage_is_explained_and_writes_nothing(args, words):
    done = cli(*args, status=2)
    assert words in done.stderr
    assert done.stdout == "" and os.listdir() == []


def test_a_bad_file_is_named_with_its_line_and_left_alone():
    text = '<world>\n<layer>\n<river width="wide" points="1,2 3,4"/></layer></world>'
    Path("bad.landwright").write_text(text)
    done = cli("tidy", "bad.landwright", status=1)
    assert done.stderr == "bad.landwright:3: width: “wide” is not a number\n"
    assert Path("bad.landwright").read_text() == text
    assert "No such file" in cli("check", "missing", status=1).stderr
    assert "directory" in cli("check", ".", status=1).stderr


def test_check_lists_problems_and_fails_on_a_conflict():
    done = cli("check", WORLDS["awkward"], "--json", status=3)
    problems = json.loads(done.stdout)["problems"]
    crossing = next(p for p in problems if p["features"][0] == "crosses-another")
    assert crossing["level"] == "conflict" and len(crossing["at"]) == 2
    assert {p["level"] for p in problems} == {"conflict", "note"}
    assert done.stderr == ""


def test_check_lists_the_fixes():
    stroke = '<stroke id="lost" points="-900,500"/>'
    Path("w").write_text(f'<world width="1024" height="1024"><layer>{stroke}</layer></world>')
    (problem,) = json.loads(cli("check", "w", "--json", status=3).stdout)["problems"]
    assert problem["fixes"] == ["Move It into the World", "Delete It"]
    lines = cli("check", "w", status=3).stdout.splitlines()
    assert lines[1:] == [f"  fix: {label}" for label in problem["fixes"]]


@pytest.mark.parametrize("name", ["old.landwright", "old.png", "old.tif", "old.r16", "old.geojson"])
def test_a_write_that_fails_harms_nothing(name):
    Path(name).write_text("precious")
    command = "tidy" if name.endswith("landwright") else "export"

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

    done = cli(command, SMALL, "-o", name, status=1, preexec_fn=little_room)
    assert f"{name}: cannot be written: File too large" in done.stderr
    assert os.listdir() == [name] and Path(name).read_text() == "precious"


def is_writing_here(process):
    """The file has no name until it is whole, so only the process's own list shows it."""
    try:
        opened = [os.readlink(link) for link in Path(f"/proc/{process.pid}/fd").iterdir()]
    except FileNotFoundError:  # one was closed meanwhile
        return False
    return os.getcwd() in map(os.path.dirname, opened)


def test_an_interrupted_export_leaves_no_file():
    command = [os.environ["LANDWRIGHT_CLI"], "export", SMALL, "-o", "big.tif", "--size", "32769"]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None and not is_writing_here(process):
            time.sleep(0.02)
        process.send_signal(signal.SIGTERM)
    assert process.returncode == 1 and os.listdir() == []


def test_saving_keeps_a_link_and_the_permissions():
    Path("real").write_text("<world/>")
    os.chmod("real", 0o640)
    os.symlink("real", "link")
    cli("tidy", "link")
    assert os.path.islink("link") and os.stat("real").st_mode & 0o777 == 0o640
    assert "format=" in Path("real").read_text()


def test_files_are_the_same_in_a_german_locale(tmp_path):
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8"], check=True)
    german = dict(os.environ, LOCPATH=str(tmp_path), LC_ALL="de_DE.UTF-8")
    assert subprocess.check_output(["locale", "decimal_point"], env=german) == b",\n"
    for name, environment in (("de", german), ("c", None)):
        cli("tidy", SMALL, "-o", f"{name}.landwright", env=environment)
        cli("export", SMALL, "-o", f"{name}.geojson", env=environment)
        cli("export", SMALL, "-o", f"{name}.r16", "--range", "-0.5,99.5", env=environment)
    for extension in ("landwright", "geojson", "r16", "json"):
        assert Path(f"de.{extension}").read_bytes() == Path(f"c.{extension}").read_bytes()


def test_it_does_not_link_gtk():
    linked = subprocess.check_output(["ldd", os.environ["LANDWRIGHT_CLI"]], text=True)
    assert "libcairo" in linked and "gtk" not in linked


def test_the_examples_in_the_docs_open_without_a_warning():
    text = (SOURCE / "docs/format.md").read_text()
    Path("w").write_text(text.split("```xml\n")[1].split("```")[0])
    assert "w:" not in cli("check", "w").stderr
