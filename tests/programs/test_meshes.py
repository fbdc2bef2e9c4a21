"""Assimp, and a parser of the tests' own, read the .glb and .obj files."""

import io
import json
import re
import subprocess
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from conftest import cli, export
from PIL import Image
from scenes import CORNERS, NAME, WORLD, Glb, heights_at


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("meshes")
    (folder / "w").write_text(WORLD)
    for name in "a.glb", "a.geojson":
        cli("export", folder / "w", "-o", folder / name, "--size", 129)
    return folder


@pytest.fixture(scope="module")
def scene(made):
    return Glb(made / "a.glb")


@pytest.fixture(scope="module")
def ground(scene):
    return scene.corners(scene.group("Terrain"))


@pytest.fixture(scope="module")
def features(made):
    found = json.loads((made / "a.geojson").read_text())["features"]
    return lambda *kinds: [
        (feature["geometry"]["coordinates"], feature["properties"])
        for feature in found
        if feature["properties"]["kind"] in kinds
    ]


def assimp(path):
    report = subprocess.check_output(["assimp", "info", path, "-r"], encoding="utf-8")
    return {key: [float(number) for number in re.findall(r"-?[\d.]+", value)]
            for key, value in re.findall(r"^(Faces|Nodes|M..imum point):? +(.*)", report, re.M)}


def normals_of(triangles):
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def open_edges(triangles):
    """The ends of the edges that only one triangle has."""
    points, ids = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    ids = ids.reshape(-1, 3)
    edges = np.sort(np.stack([ids, np.roll(ids, 1, axis=1)], axis=2).reshape(-1, 2), axis=1)
    codes, counts = np.unique(edges @ (len(points), 1), return_counts=True)
    return points[np.concatenate(np.divmod(codes[counts == 1], len(points)))]


def test_assimp_reads_every_node_and_triangle(made, scene):
    parts = [part for mesh in scene.json["meshes"] for part in mesh["primitives"]]
    read = assimp(made / "a.glb")
    assert read["Nodes"] == [len(scene.nodes)]
    assert read["Faces"] == [sum(len(scene.values(part["indices"])) for part in parts) / 3]


def test_the_meshes_keep_the_rules_of_gltf(scene):
    for part in (part for mesh in scene.json["meshes"] for part in mesh["primitives"]):
        attributes = part["attributes"]
        points, normals = scene.values(attributes["POSITION"]), scene.values(attributes["NORMAL"])
        bounds = scene.json["accessors"][attributes["POSITION"]]
        assert [bounds["min"], bounds["max"]] == [points.min(0).tolist(), points.max(0).tolist()]
        assert np.allclose(np.linalg.norm(normals, axis=1), 1, atol=1e-4)
        corners = scene.values(part["indices"]).reshape(-1, 3)
        agreement = (normals_of(points[corners]) * normals[corners].sum(axis=1)).sum(axis=1)
        assert (agreement >= 0).mean() > 0.97


def test_every_sample_of_a_geotiff_is_a_vertex_with_north_at_minus_z(made, ground):
    heights = export(made / "w", "h.tif", "--size", 129)
    points = ground.reshape(-1, 3)
    points = points[(points[:, ::2] % 8 == 0).all(axis=1)]
    rows, cols = (96 + points[:, 2] / 8).astype(int), (points[:, 0] / 8).astype(int)
    assert (heights[rows, cols] == points[:, 1]).all()
    assert len(set(zip(rows, cols))) > heights.size - 8  # a tunnel's mouth may take a few
    for (x, y), height in CORNERS.items():
        assert set(heights_at(ground, x, y)) == {height}


def test_the_terrain_is_open_only_at_its_edge_and_at_tunnels(ground, features):
    (tunnel, _), = features("tunnel")
    ends = open_edges(ground)
    inner = ends[(ends[:, 0] % 1024 != 0) & (ends[:, 2] % 768 != 0)] * (1, 1, -1)
    mouths = np.array([tunnel[0], tunnel[-1]])[:, (0, 2, 1)]
    assert np.linalg.norm(inner[:, None] - mouths, axis=2).min(axis=1).max() < 30
    for x, y, z in tunnel:
        assert not [height for height in heights_at(ground, x, y) if z + 0.4 < height < z + 5]


def test_ways_lie_just_above_the_ground(scene, ground, features):
    paving = scene.corners(scene.group("Roads") + scene.group("Streets"))
    buried = {tuple(point) for line, _ in features("tunnel") for point in line}
    for line, _ in features("road", "street"):
        for x, y, z in (point for point in line[1:-1:4] if point[0] < 1020):
            top = heights_at(paving, x + 0.01, y + 0.01).max()
            assert 0 < top - z < 0.6
            assert (x, y, z) in buried or heights_at(ground, x, y).max() < top


def test_a_bridge_has_parapets_and_stands_on_the_ground(scene, ground, features):
    (line, _), = [bridge for bridge in features("bridge") if bridge[1]["source"] == "way"]
    works = scene.corners(scene.group("Structures"))
    before, middle = np.array(line[3:5])
    left = (middle - before)[1::-1] * (-1, 1) / np.linalg.norm((middle - before)[:2])
    for side in 7.2, -7.2:
        assert heights_at(works, *(middle[:2] + side * left)).max() > middle[2] + 0.9
    for x, y, _ in line[0], line[-1]:
        assert heights_at(works, x, y).min() < heights_at(ground, x, y).min()


def test_water_is_at_its_level_and_nowhere_else(scene, features):
    water = scene.corners(scene.group("Water"))
    assert heights_at(water, 151, 581) == pytest.approx([features("lake")[0][1]["level"]])
    (line, _), = [river for river in features("river") if river[1].get("source") == "beck"]
    for x, y, z in line[10:-5:5]:
        assert heights_at(water, x + 0.01, y + 0.02) == pytest.approx([z], abs=0.15)
    assert len(heights_at(water, 800, 400)) == len(heights_at(water, 500, 600)) == 0


def test_the_texture_lies_on_the_ground_the_right_way_up(scene, ground):
    picture = Image.open(io.BytesIO(scene.view(scene.json["images"][0]["bufferView"])))
    uvs = scene.corners(scene.group("Terrain"), "TEXCOORD_0").reshape(-1, 2)
    u, v = uvs[(ground.reshape(-1, 3)[:, ::2] == (152, -584)).all(axis=1)][0]
    red, green, blue = picture.getpixel((u * picture.width, v * picture.height))
    assert blue > green > red
    red, green, blue = picture.getpixel((u * picture.width, (1 - v) * picture.height + 30))
    assert blue < green


def test_trees_share_light_meshes_and_stand_in_their_places(scene, features):
    nodes, trees = scene.group("Trees"), features("tree")
    assert len(nodes) == len(trees) > 1000 and len({node["mesh"] for node in nodes}) <= 27
    names = [node["name"] for node in nodes if "id" not in node["extras"]]
    assert names == sorted(names)  # or Blender is slow
    trees.sort(key=lambda tree: tree[1]["species"])
    for node, ((x, y, z), tree) in list(zip(nodes, trees))[::40]:
        shape = scene.corners([node])
        assert node["translation"] == pytest.approx([x, z, -y], abs=0.01)
        assert node["extras"]["type"] == tree["species"] and len(shape) < 1200
        top = shape[..., 1].max() * node.get("scale", [1])[0]
        assert top == pytest.approx(tree["height"], rel=0.15)


def test_buildings_have_their_size_and_face_plus_z(scene, features):
    nodes = scene.group("Buildings")
    assert sorted(round(scene.corners([node])[..., 1].max(), 2) for node in nodes) == sorted(
        building["height"] for _, building in features("building"))
    inn, = [node for node in nodes if node["name"] == "inn"]
    assert inn["extras"]["asset"] == "inn" and inn["translation"][::2] == [150, -200]
    assert np.abs(inn["rotation"]).tolist() == [0, 1, 0, 0]  # it faces north
    assert scene.corners([inn]).max(axis=(0, 1)) == pytest.approx([10.45, 11, 5.45], abs=0.01)


def test_markers_keep_their_names_and_properties(scene):
    marker = scene.group("Markers")[0]
    assert marker["name"] == scene.nodes[0]["name"] == NAME and "mesh" not in marker
    assert marker["extras"]["properties"] == {"team": NAME}


def test_tiles_make_up_the_whole_with_nothing_twice(made, scene, ground):
    cli("export", made / "w", "-o", "t.glb", "--size", 65, "--tiles", 2)
    tiles = [Glb(path) for path in Path().glob("t_x?_y?.glb")]
    for group in "Terrain", "Roads", "Streets", "Structures":
        cut = np.concatenate([tile.corners(tile.group(group)) for tile in tiles])
        whole = scene.corners(scene.group(group))
        assert Counter(map(bytes, cut)) == Counter(map(bytes, whole))
    for group in "Trees", "Buildings", "Markers":
        places = sorted(node["translation"] for tile in tiles for node in tile.group(group))
        assert places == sorted(node["translation"] for node in scene.group(group))
    cli("export", made / "w", "-o", "u.glb", "--size", 65, "--tiles", 2, "--tile", "1,0",
        "--threads", 1)
    assert Path("u_x1_y0.glb").read_bytes() == Path("t_x1_y0.glb").read_bytes()


def test_a_region_stays_in_its_place(made):
    cli("export", made / "w", "-o", "r.glb", "--size", 33, "--region", "384,64,640,192")
    part = Glb("r.glb")
    points = part.corners(part.group("Terrain")).reshape(-1, 3)[:, ::2]
    assert [*points.min(0), *points.max(0)] == [384, -192, 640, -64]
    places = np.array([node["translation"][::2] for node in part.group("Buildings")])
    assert (places >= (384, -192)).all() and (places <= (640, -64)).all()


def test_very_many_trees_are_joined():
    Path("w").write_text(
        '<world width="2816" height="2816" base="land"><layer>'
        '<forest density="1" points="0,0 2816,0 2816,2816 0,2816"/>'
        '<object kind="tree" name="Mine" points="900,900"/></layer></world>')
    assert "joined" in cli("export", "w", "-o", "a.glb", "--size", 9).stderr
    scene = Glb("a.glb")
    mine, *woods = scene.group("Trees")
    assert mine["name"] == "Mine" and len(woods) < 100
    assert sum(wood["extras"]["count"] for wood in woods) > 100000
    wood = max(woods, key=lambda wood: wood["extras"]["count"])
    triangles = scene.corners([wood])
    assert len(triangles) == 23 * wood["extras"]["count"]
    assert np.ptp(triangles[..., 0]) > 700


def test_an_obj_is_the_grid_with_its_texture_beside_it(made):
    cli("export", made / "w", "-o", "my land #1.obj", "--size", 33)
    heights = export(made / "w", "h.tif", "--size", 33)
    text = Path("my land #1.obj").read_text()
    points, uvs = (np.array([line.split()[1:] for line in re.findall(f"^{key} .*", text, re.M)],
                            float) for key in ("v", "vt"))
    assert np.allclose(points[:, 1].reshape(25, 33), heights, atol=6e-4)
    assert np.allclose(uvs * (1024, -768), points[:, ::2], atol=0.01)
    assert {(x, -z): y for x, y, z in points[[0, 32, -33, -1]]} == CORNERS
    faces = np.array(re.findall(r"^f (\d+)\S* (\d+)\S* (\d+)", text, re.M), int) - 1
    assert (normals_of(points[faces])[:, 1] > 0).all()
    assert assimp("my land #1.obj")["Faces"] == [2 * 32 * 24]
    library = Path(re.search(r"^mtllib (\S+)$", text, re.M)[1]).read_text()
    assert Image.open(re.search(r"^map_Kd (\S+)$", library, re.M)[1]).size == (128, 96)


@pytest.mark.parametrize("name", ["a.glb", "a.obj"])
def test_too_large_a_mesh_is_refused(made, name):
    assert "4097" in cli("export", made / "w", "-o", name, "--size", 4098, status=2).stderr
    assert not list(Path().iterdir())
