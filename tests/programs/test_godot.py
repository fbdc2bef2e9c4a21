"""The Godot preset. Debian has only Godot 3, which imports the meshes as they are. It is given the
scenes and the script with Godot 4's names changed to its own."""

import csv
import json
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
from conftest import cli, export
from PIL import Image
from scenes import CORNERS, NAME, WORLD

OLDER = [
    (r"format=3", "format=2"),
    (r' id="(\d+)"\]', r" id=\1]"),
    (r'Resource\("(\d+)"\)', r"Resource(\1)"),
    (r"Node3D", "Spatial"),
    (r"Marker3D", "Position3D"),
    (r"(Instance|Path|Light|Camera|Transform)3D", r"\1"),
    (r"ProceduralSkyMaterial", "SpatialMaterial"),
    (r'"Sky" id', '"PanoramaSky" id'),
    (r"PackedVector3", "PoolVector3"),
    (r"PackedFloat32", "PoolReal"),
    (r"(?:metadata/.*\n)+", lambda lines: "__meta__ = {%s}\n" % ", ".join(
        f'"{key}": {value}' for key, value in re.findall(r"metadata/(\w+) = (.*)", lines[0]))),
    (r"@tool", "tool"),
    (r"path_join", "plus_file"),
    (r"instantiate", "instance"),
    (r"find_child", "find_node"),
]
CRATE = """[gd_scene format=2]
[sub_resource type="CubeMesh" id=1]
[node name="Crate" type="MeshInstance"]
mesh = SubResource(1)
"""
ASSETS = """<export><asset species="oak" name="res://crate.tscn"/>
<asset building="shop" name="Absent"/></export></world>"""
ON_THE_GROUND = [(x + (1 if x == 0 else -1), y + (1 if y == 0 else -1)) for x, y in CORNERS]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    top = tmp_path_factory.mktemp("godot")
    (top / "w").write_text(WORLD.replace("</world>", ASSETS))
    cli("export", top / "w", "--preset", "godot", "-o", top / "out", "--size", 65)
    return top / "out"


def import_assets(project, environment):
    """Without a window the editor never leaves by itself, so it is stopped once it has done."""
    due = len([*project.rglob("*.obj"), *project.rglob("*.glb")])
    with subprocess.Popen(["godot3-server", "--editor"], cwd=project, env=environment,
                          stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as editor:
        deadline = time.monotonic() + 200
        while len(list(project.glob(".import/*.md5"))) < due and time.monotonic() < deadline:
            time.sleep(0.1)
        editor.kill()


@pytest.fixture(scope="module")
def loaded(folder):
    """What Godot finds, when the folder lies deep in another project."""
    project = folder.parent / "project"
    copy = shutil.copytree(folder, project / "maps/one")
    (copy / "project.godot").unlink()
    (project / "project.godot").write_text("config_version=4\n")
    places = [(x, 1024 - y) for x, y in [*ON_THE_GROUND, (150, 200)]]
    environment = {**os.environ, "PLUMB_LINES": json.dumps(places), "HOME": str(folder.parent)}
    for path in [*copy.glob("*.tscn"), copy / "assets.gd"]:
        text = path.read_text()
        for new, old in OLDER:
            text = re.sub(new, old, text)
        path.write_text(text)
    import_assets(project, environment)
    (copy / "assets").mkdir()
    for path in project / "crate.tscn", copy / "assets/inn.tscn":
        path.write_text(CRATE)
    shutil.copy(Path(__file__).with_name("inspect.gd"), project)
    done = subprocess.run(["godot3-server", "-s", "inspect.gd"], cwd=project, env=environment,
                          capture_output=True, encoding="utf-8", timeout=100)
    assert "SCRIPT ERROR" not in done.stderr and "FOUND" in done.stdout, done.stderr
    return json.loads(re.search("FOUND (.*)", done.stdout)[1])


def of_class(loaded, name):
    return [node for node in loaded["nodes"] if node["class"] == name]


def objects(folder):
    return list(csv.DictReader((folder / "data/objects.csv").open(encoding="utf-8")))


def test_the_terrain_is_solid_and_the_right_way_round(loaded):
    assert loaded["hits"][:4] == pytest.approx(list(CORNERS.values()), abs=0.1)
    assert loaded["north_west"] == pytest.approx([loaded["north_west"][0]] * 3)
    solid = {node["path"].split("/")[-3] for node in of_class(loaded, "StaticBody")}
    assert solid >= {"Terrain", "Roads", "Streets", "Structures", "Buildings"}
    assert any(node["path"].endswith("/Water") for node in of_class(loaded, "MeshInstance"))


def test_markers_and_paths_are_in_their_places_with_their_names(loaded):
    spawn, twin = of_class(loaded, "Position3D")
    assert spawn["at"][::2] == [512, 1024 - 384]
    assert spawn["ahead"] == pytest.approx([0.75 ** 0.5, 0, -0.5], abs=1e-4)
    assert spawn["meta"]["name"] == twin["meta"]["name"] == NAME
    assert spawn["meta"]["properties"] == {"team": NAME}
    road, *streets = of_class(loaded, "Path")
    assert road["start"] == pytest.approx([150, 46, 1024 - 400], abs=0.01) and road["length"] > 810
    assert road["meta"]["width"] == 14 and len(streets) > 3


def test_the_trees_meshes_are_green_and_of_their_size(loaded):
    beeches = [node for node in of_class(loaded, "MultiMeshInstance") if "/beech" in node["mesh"]]
    assert {node["mesh"].split("_")[-1] for node in beeches} == {"near.obj", "far.obj"}
    for node in beeches:
        red, green, blue = node["colour"]
        assert green > red > blue and node["top"] == pytest.approx(23, rel=0.15)


def test_named_assets_take_the_place_of_the_shapes_once_they_are_there(loaded):
    paths = [node["path"] for node in loaded["nodes"]]
    woods = of_class(loaded, "MultiMeshInstance")
    oaks = [node for node in woods if "/oak" in node["mesh"]]
    crates = [node for node in woods if "crate" in node["mesh"]]
    assert len(oaks) == 2 * len(crates) > 0 and not any(node["visible"] for node in oaks)
    assert "Land/Buildings/inn/Crate" in paths
    inn, = [node for node in loaded["nodes"] if node["path"] == "Land/Buildings/inn"]
    assert loaded["hits"][4] == pytest.approx(inn["at"][1], abs=0.5)  # its roof has gone
    shop = next(node for node in loaded["nodes"] if node["meta"].get("asset") == "Absent")
    assert any(path.endswith(shop["meta"]["stand_in"]) for path in paths)


def test_the_multimeshes_hold_each_tree_of_the_table(folder):
    text = (folder / "land.tscn").read_text()
    buffers = {id: np.array(values.split(","), float).reshape(int(count), 3, 4)
               for id, count, values in re.findall(
                   r'id="(\d+)"\]\n.*\ninstance_count = (\d+)\n.*\nbuffer = \w+\((.*)\)', text)}
    poses = np.concatenate([
        buffers[id] + np.outer(np.array(place.split(","), float)[9:], (0, 0, 0, 1))
        for place, id in re.findall(r'3D\((.*)\)\nvis.*\nmultimesh = SubResource\("(\d+)', text)])
    trees = np.array([[row[key] for key in ("x", "y", "z", "yaw", "scale")]
                      for row in objects(folder) if row["kind"] == "tree"], float)
    assert len(poses) == len(trees) - 1  # the designer's is a node
    for pose in poses[::20]:
        *at, yaw, scale = trees[np.linalg.norm(trees[:, :3] - pose[:, 3], axis=1).argmin()]
        assert pose[:, 3] == pytest.approx(at, abs=0.01)
        ahead = scale * np.array([np.sin(np.radians(yaw)), 0, np.cos(np.radians(yaw))])
        assert pose[:, 2] == pytest.approx(ahead, abs=0.01)


def test_the_readme_has_the_numbers_that_decode_the_heights(folder, loaded):
    readme = (folder / "README.txt").read_text()
    lowest, highest, cell = (float(re.search(key + r" +(-?[\d.]+)", readme)[1])
                             for key in ("Min Height", "Max Height", "Vertex Spacing"))
    metres = export(folder.parent / "w", "h.tif", "--size", 65, "--region", "0,0,1024,1024")
    raw = np.fromfile(folder / "data/height.raw", "<u2").reshape(65, 65)
    assert cell == 16 and np.allclose(lowest + raw / 65535 * (highest - lowest), metres, atol=0.01)
    assert loaded["north_west"][0] == pytest.approx(metres[0, 0], abs=0.05)
    splats = sum(np.array(Image.open(folder / f"data/splat{n}.png"), int) for n in (0, 1))
    assert (splats.sum(axis=2) == 255).all()


def test_tiles_stay_in_the_folder_and_one_alone_has_the_same_bytes():
    Path("w").write_text(
        '<world width="512" height="512" base="land"><species id="../../x" abundance="1"/>'
        '<layer><forest points="0,0 500,0 500,500 0,500"/></layer></world>')
    for out, more in ("all", []), ("one", ["--tile", "1,1", "--threads", 1]):
        cli("export", "w", "--preset", "godot", "-o", out, "--size", 65, "--tiles", 2, *more)
    assert sorted(os.listdir()) == ["all", "one", "w"] and Path("one/land_x1_y1.glb").exists()
    for path in filter(Path.is_file, Path("one").rglob("*")):
        assert path.read_bytes() == Path("all", *path.parts[1:]).read_bytes()
    named = {name for scene in Path("all").glob("*.tscn")
             for name in re.findall(r'ext_resource .* path="(.*?)"', scene.read_text())}
    assert all(Path("all", name).is_file() and ".." not in name for name in named)
    assert sum(name.endswith(".tscn") for name in named) == 4
    assert any(name.startswith("trees/______x") for name in named)


def test_a_size_that_the_add_ons_refuse_is_refused(folder):
    done = cli("export", folder.parent / "w", "--preset", "godot", "-o", "o", "--size", 1000,
               status=2)
    assert "513 and 1025" in done.stderr
