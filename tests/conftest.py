"""Runs landwright-cli in a scratch folder, and reads what it writes with GDAL."""

import os
import subprocess
from pathlib import Path

import pytest

SOURCE = Path(__file__).resolve().parent.parent
WORLDS = {
    "harrow-isle": SOURCE / "app/examples/harrow-isle.landwright",
    "high-basin": SOURCE / "tests/worlds/high-basin.landwright",
    "awkward": SOURCE / "tests/worlds/awkward.landwright",
    "hill-town": SOURCE / "tests/worlds/hill-town.landwright",
    "format-1": SOURCE / "tests/worlds/format-1.landwright",
}


def cli(*args, status=0, **options):
    command = [os.environ["LANDWRIGHT_CLI"], *map(str, args)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode in (status if isinstance(status, tuple) else (status,)), done.stderr
    return done


def export(world, name, *args):
    """The exported raster as an array, with its top row first."""
    from osgeo import gdal

    gdal.UseExceptions()
    cli("export", world, "-o", name, *args)
    return gdal.Open(name).ReadAsArray()


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def pytest_configure(config):
    config.addinivalue_line("markers", "long: too slow for every run; ./run soak has it")


def pytest_collection_modifyitems(config, items):
    if not os.environ.get("LANDWRIGHT_SOAK"):
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("long")])
        items[:] = [item for item in items if not item.get_closest_marker("long")]
