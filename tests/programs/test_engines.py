"""The presets for Unity and Unreal, tiles, and the formats of rasters."""

import csv
import filecmp
import json
import os
import re
import resource
import shlex
import shutil
import signal
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
from conftest import SOURCE, cli, export
from lopsided import HEIGHT, NASTY, WIDTH, WORLD
from osgeo import gdal, ogr
from PIL import Image

LAYERS = "sand grass scrub marsh dirt rock snow road".split()
SQUARE = f"0,0,{WIDTH},{WIDTH}"


@pytest.fixture(autouse=True)
def world(scratch):
    Path("w").write_text(WORLD)


def picture(path):
    return np.asarray(Image.open(path)).astype(int)


def table(path):
    with open(path, newline="", encoding="utf-8") as rows:
        return list(csv.DictReader(rows))


def typed(folder, label):
    """The numbers that the README says to type after a label."""
    line = re.search(label + "(.*)", Path(folder, "README.txt").read_text())[1]
    return [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", line)]


def pose(rows, name):
    row = next(row for row in rows if row["name"].lstrip("'") == name)
    return row, [float(row[key]) for key in ("x", "y", "z", "yaw")]


def exr(path):
    """OpenEXR's own tool unpacks it. The rows then end the file, each as y, size, B, G and R."""
    subprocess.run(["exrmaketiled", "-z", "none", "-t", "999", "1", path, "flat.exr"], check=True)
    header = subprocess.check_output(["exrheader", path], text=True)
    cols, rows = (int(n) + 1 for n in re.search(r"dataWindow.* - \((\d+) (\d+)", header).groups())
    tail = Path("flat.exr").read_bytes()[-rows * (5 + 3 * cols) * 4:]
    values = np.frombuffer(tail, "<f4").reshape(rows, -1)[:, 5:]
    return values.reshape(rows, 3, cols).swapaxes(0, 1)[::-1]


def test_every_raster_format_has_the_same_ground_the_same_way_up():
    ground = export("w", "h.tif", "--size", 97)
    north_west, south_east = ground[0, 0], ground[-1, -1]
    assert north_west > ground[-1, 0] + 10 and max(south_east, ground[0, -1]) < 0
    assert np.abs(export("w", "h.asc", "--size", 97) - ground).max() < 0.001
    assert gdal.Open("h.asc").GetGeoTransform() == gdal.Open("h.tif").GetGeoTransform()
    cli("export", "w", "-o", "h.exr", "--size", 97)
    assert all(np.array_equal(channel, ground) for channel in exr("h.exr"))
    export("w", "s.asc", "--size", "25x33")
    assert gdal.Open("s.asc").GetGeoTransform()[1::4] == (64, -32)

    water = export("w", "w.tif", "--size", 97, "--what", "water-height")
    wet = export("w", "wet.tif", "--size", 97, "--what", "mask:water") > 0
    assert np.array_equal(water > ground, wet) and water[-1, -1] == 0 and water[37, 15] > 0

    south, east = np.gradient(ground, 16)
    expected = np.stack([-east, south, np.ones_like(east)]) / np.sqrt(1 + east**2 + south**2)
    normals = export("w", "n.tif", "--size", 97, "--what", "normals")
    assert np.abs(normals - expected)[:, 1:-1, 1:-1].max() < 1e-4
    shaded = export("w", "n.png", "--size", 97, "--what", "normals")
    assert np.abs(shaded / 127.5 - 1 - normals).max() < 0.005
    cli("export", "w", "-o", "n.exr", "--size", 97, "--what", "normals")
    assert np.array_equal(exr("n.exr"), normals)


def test_unreal_stands_at_the_right_scale_with_the_numbers_given():
    cli("export", "w", "--preset", "unreal", "--size", 127, "-o", "ue")
    ground = export("w", "h.tif", "--size", 127, "--region", SQUARE)
    xy, _, z_scale = typed("ue", "Scale")
    centimetres = (picture("ue/height.png") - 32768) / 128 * z_scale + typed("ue", "Location")[2]
    assert np.abs(centimetres - 100 * ground).max() <= 0.51 * z_scale / 128
    assert xy * 126 == pytest.approx(100 * WIDTH)
    assert typed("ue", "Section Size")[0] * 2 * typed("ue", "Components")[0] == 126
    weights = {layer: picture(f"ue/weight-{layer}.png") for layer in LAYERS}
    assert (sum(weights.values()) == 255).all()
    rows, cols = np.nonzero(weights["road"] > 60)
    assert abs(np.median(cols) * xy - 73000) < 6000 and np.median(rows) * xy > 110000

    objects = table("ue/objects.csv")
    marker, (x, y, z, yaw) = pose(objects, NASTY)
    assert (x, y, yaw) == (76800, 100 * (WIDTH - 512), -30)
    assert z == pytest.approx(centimetres[84, 63], abs=50)
    assert marker["name"] == "'" + NASTY and marker["asset"] == "BP_Spot"
    assert json.loads(marker["properties"]) == {"team": 'red, "one"'}
    keep, _ = pose(objects, "Keep")
    assert (keep["asset"], keep["width"], keep["depth"]) == ("Great, Hall", "2000", "1000")
    assert {row["asset"] for row in objects if row["type"] == "oak"} == {"SM_Oak"}
    splines = json.loads(Path("ue/splines.json").read_text())["splines"]
    road = next(spline for spline in splines if spline["name"] == NASTY)["points"]
    assert (road[0]["x"], road[0]["y"]) == (70000, 100 * (WIDTH - 50))
    assert "bridge" in {point["on"] for point in road}
    assert {spline["kind"] for spline in splines} == {"road", "street", "river", "lake"}


def test_the_unity_script_builds_the_world_on_a_mock_of_unity():
    cli("export", "w", "--preset", "unity", "--size", 33, "--tiles", 2, "-o", "Assets/isle")
    ground = export("w", "h.tif", "--size", 65, "--region", SQUARE)[::-1]
    scripts = [*Path("Assets").resolve().rglob("*.cs"), SOURCE / "tests/programs/unity-mock.cs"]
    subprocess.run(["mcs", "-warnaserror", "-r:System.Runtime.Serialization", "-out:unity.exe",
                    *scripts], check=True)
    for path in Path("Assets/isle").glob("splat*.png"):
        Path(f"{path}.rgba").write_bytes(picture(path)[::-1].astype("u1").tobytes())
    scene = subprocess.check_output(["mono", "unity.exe", "SM_Oak"], encoding="utf-8")
    things = {}
    for line in scene.splitlines():
        name, numbers = line.rsplit("|", 1)
        things.setdefault(name, []).append([float(number) for number in numbers.split()])

    step = typed("Assets/isle", "Terrain Size")[1] / 65536
    x, y, z = np.array(things["height"]).T
    assert len(y) == 4 * 33 * 33
    assert np.abs(y - ground[(z / 24).astype(int), (x / 24).astype(int)]).max() < 0.55 * step
    x, z, total, paved = np.array(things["weights"]).T
    assert np.allclose(total, 1, atol=1e-4)
    assert abs(np.median(x[paved > 0.1]) - 730) < 60 and np.median(z[paved > 0.1]) < 500

    cli("export", "w", "-o", "f.geojson")
    features = json.loads(Path("f.geojson").read_text())["features"]
    oaks = [f["geometry"]["coordinates"] for f in features
            if f["properties"].get("asset") == "SM_Oak"]
    planted = np.array(things["tree SM_Oak"])[:, [0, 2, 1]]
    assert len(oaks) > 50 and np.allclose(np.sort(planted, 0), np.sort(oaks, 0), atol=0.01)
    assert np.array(things[NASTY])[:, [0, 2, 3]].tolist() == [[768, 512, 60]]
    assert np.array(things["Keep"])[:, [0, 2, 3]].tolist() == [[1000, 200, 0]]
    for name in ("mesh Roads", "mesh Water"):
        ((looking_up, faces),) = things[name]
        assert looking_up > 0.98 * faces > 50


def test_an_engines_heights_come_back_the_right_way_up_and_with_their_coast():
    cli("export", "w", "--preset", "unity", "--size", 129, "-o", "isle")
    cli("import", "isle/height.raw", "-o", "back")
    ground = export("w", "a.tif", "--size", 129, "--region", SQUARE)
    assert np.abs(export("back", "b.tif", "--size", 129) - ground).max() < 0.005
    cli("export", "back", "-o", "f.geojson")
    coasts = ogr.Open("f.geojson")
    land = sum(f.GetGeometryRef().Area() for f in coasts.GetLayer() if f["kind"] == "coast")
    assert land == pytest.approx((ground > 0).mean() * WIDTH**2, rel=0.03)


def documented_line():
    """With fewer and smaller tiles."""
    text = (SOURCE / "docs/engines.md").read_text()
    line = re.search(r"^ +(parallel .*?[^\\])$", text, re.M | re.S)[1]
    line = line.replace("2017", "127").replace("--tiles 4", "--tiles 2").replace(" 2 3", "")
    return line.replace("landwright-cli", shlex.quote(os.environ["LANDWRIGHT_CLI"]))


def test_tiles_join_and_are_the_same_when_made_apart_with_gnu_parallel():
    os.rename("w", "isle.landwright")
    home = dict(os.environ, HOME=os.getcwd())
    subprocess.run(documented_line(), shell=True, check=True, env=home)
    cli("export", "isle.landwright", "--preset", "unreal", "--size", 127, "--tiles", 2, "-o", "all")
    names = sorted(os.listdir("all"))
    assert sorted(os.listdir("out")) == names
    assert filecmp.cmpfiles("all", "out", names, shallow=False)[0] == names

    cli("export", "isle.landwright", "--preset", "unreal", "--size", 253, "-o", "one")
    for stem in ("height", "weight-grass"):
        whole = picture(f"one/{stem}.png")
        for x, y in np.ndindex(2, 2):
            part = whole[126 * y:126 * y + 127, 126 * x:126 * x + 127]
            assert np.array_equal(picture(f"all/{stem}_x{x}_y{y}.png"), part)
    cut = [row for path in Path("all").glob("*.csv") for row in table(path)]
    assert sorted((r["x"], r["y"]) for r in cut) == sorted(
        (r["x"], r["y"]) for r in table("one/objects.csv"))


def test_more_tiles_than_a_process_may_have_files_open():
    def few_files():
        resource.setrlimit(resource.RLIMIT_NOFILE, (160, 160))

    cli("export", "w", "-o", "t.tif", "--size", 4, "--tiles", 16, preexec_fn=few_files)
    assert len(os.listdir()) == 257
    assert gdal.Open("t_x15_y0.tif").GetGeoTransform()[::3] == (WIDTH - 96 - 16, HEIGHT + 16)


@pytest.mark.parametrize("options, said", [
    ("--preset unity --size 1000", "nearest sizes are 513 and 1025"),
    ("--preset unity --size 8193", "nearest size is 4097"),
    ("--preset unreal --size 1025", "nearest sizes are 1009 and 2017"),
    ("--preset unreal --size 505x253", "square"),
    ("--preset cryengine", "unity, unreal"),
    ("--preset unity --what map", "--what"),
    ("--preset unity --tile 0,0", "--tiles"),
    ("--preset unity --tiles 2 --tile 2,0", "to 1,1"),
])
def test_a_wrong_request_is_explained(options, said):
    assert said in cli("export", "w", "-o", "out", *options.split(), status=2).stderr
    assert os.listdir() == ["w"]


def test_a_folder_that_fails_or_is_interrupted_leaves_nothing_and_harms_nothing():
    Path("out/objects.csv").mkdir(parents=True)
    Path("out/height.raw").write_text("mine")
    said = cli("export", "w", "--preset", "unity", "--size", 33, "-o", "out", status=1).stderr
    assert "objects.csv" in said and Path("out/height.raw").read_text() == "mine"
    assert sorted(os.listdir("out")) == ["height.raw", "objects.csv"]

    command = [os.environ["LANDWRIGHT_CLI"], *"export w --preset unity --tiles 64 -o a/b".split()]
    running = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    while not Path("a/b").exists() and running.poll() is None:
        time.sleep(0.02)
    running.send_signal(signal.SIGINT)
    assert running.wait(60) == 1 and not Path("a").exists()


def test_the_export_and_its_assets_are_kept_in_the_file():
    cli("tidy", "w")
    text = Path("w").read_text()
    assert '<asset building="hall" name="Great, Hall"/>' in text
    Path("w").write_text(text.replace('"hall" name="Great', '"hal" name="Great'))
    assert re.search(r"w:\d+: building: .*hal.*house", cli("tidy", "w", status=1).stderr)


def test_a_world_of_format_1_with_files_and_an_export_opens_whole():
    for name in ("format-1-files.landwright", "knoll.asc"):
        shutil.copy(SOURCE / "tests/worlds" / name, name)
    assert cli("tidy", "format-1-files.landwright", "-o", "saved").stderr == ""
    assert filecmp.cmp("format-1-files.landwright", "saved", shallow=False)
    assert export("saved", "h.tif", "--size", 17)[11, 5] == 71 - 5
