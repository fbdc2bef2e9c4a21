"""Whatever goes wrong while a command rewrites a world, the old file stays whole."""

import os
import signal
import subprocess
from pathlib import Path

import pytest
from conftest import SOURCE, WORLDS, cli
from faults import BOUND_BY_PERMISSIONS, killed_while_saving_in, litter_in

OLD = "<!-- by hand -->" + WORLDS["harrow-isle"].read_text().split("?>")[-1]


@pytest.fixture
def world():
    os.mkdir("worlds")
    Path("worlds/w").write_text(OLD)
    return Path("worlds/w")


def tidy_under(launcher, world):
    command = [*launcher, os.environ["LANDWRIGHT_CLI"], "tidy", world]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert world.read_text() == OLD and not litter_in("worlds", "w")
    return done


def test_a_full_disk(world):
    done = tidy_under(["prlimit", "--fsize=500"], world)
    assert done.returncode == 1 and "w: cannot be written: File too large" in done.stderr


def test_a_read_only_folder(world):
    os.chmod("worlds", 0o555)
    done = tidy_under(BOUND_BY_PERMISSIONS, world)
    assert done.returncode == 1 and "w: cannot be written: Permission denied" in done.stderr


def test_a_kill_in_the_middle(world):
    assert tidy_under(killed_while_saving_in("worlds"), world).returncode == -signal.SIGKILL


@pytest.mark.parametrize(
    "words, refused",
    [
        (["tidy", "w"], True),
        (["tidy", "w", "-o", "link"], True),
        (["tidy", "w", "-o", "other"], False),
        (["connect", "w", "-o", "w"], True),
    ],
)
def test_an_edit_made_meanwhile_is_not_overwritten(words, refused):
    # More warnings than a pipe holds keep the command waiting between its reading and its writing.
    text = "<world width='512' height='512' seed='1'>" + "<unknown/>" * 5000 + "</world>"
    Path("w").write_text(text)
    os.symlink("w", "link")
    before = os.stat("w")
    command = [os.environ["LANDWRIGHT_CLI"], *words]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        assert "unknown" in process.stderr.readline()
        edited = text.replace("seed='1'", "seed='2'")
        Path("w").write_text(edited)
        os.utime("w", ns=(before.st_atime_ns, before.st_mtime_ns))
        said = process.stderr.read()
    assert process.returncode == refused and ("has changed since it was read" in said) == refused
    assert Path("w").read_text() == edited and not litter_in(".", "w", "link", "other")


def test_the_snapshot_in_the_docs_is_as_the_program_writes_it():
    page = (SOURCE / "docs/format.md").read_text().split("## Snapshots")[1]
    example = page.split("```xml\n")[1].split("```")[0]
    Path("w").write_text(f"<world>{example}</world>")
    assert cli("tidy", "w").stderr == ""
    assert example.split() == Path("w").read_text().split(">", 2)[2].split()[:-1]
