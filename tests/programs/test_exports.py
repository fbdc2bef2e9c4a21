"""GDAL and OGR read what we write."""

import json
from pathlib import Path

import numpy as np
import pytest
from conftest import WORLDS, cli, export
from osgeo import gdal, ogr

SMALL = WORLDS["format-1"]
NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST = 10, 200, 70, -30


@pytest.fixture
def lopsided():
    heights = [NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST]
    strokes = "".join(
        f'<stroke tool="flatten" radius="200" height="{height}" points="{at}"/>'
        for at, height in zip(["0,1024", "2048,1024", "0,0", "2048,0"], heights)
    )
    world = f'<world width="2048" height="1024" base="land"><layer>{strokes}</layer></world>'
    Path("w").write_text(world)
    return "w"


def corners_of(raster):
    return [raster[0, 0], raster[0, -1], raster[-1, 0], raster[-1, -1]]


def test_a_geotiff_is_in_metres_in_place_and_the_right_way_up(lopsided):
    heights = export(lopsided, "h.tif", "--size", 257)
    assert heights.shape == (129, 257) and heights.dtype == np.float32
    assert corners_of(heights) == [NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST]
    # The corner samples' centres are on the world's corners.
    assert gdal.Open("h.tif").GetGeoTransform() == (-4, 8, 0, 1028, 0, -8)


def test_sixteen_bit_heights_decode_to_the_same_metres(lopsided):
    metres = export(lopsided, "h.tif", "--size", 257)
    png = export(lopsided, "h.png", "--size", 257)
    about = json.loads(Path("h.json").read_text())
    assert png.dtype == np.uint16
    assert [about[key] for key in ("width", "height", "bbp", "cell_size")] == [257, 129, 16, 8]
    step = (about["max_height"] - about["min_height"]) / 65535
    assert np.abs(about["min_height"] + png * step - metres).max() <= step * 0.51

    cli("export", lopsided, "-o", "r.r16", "--size", 257)
    Path("r.hdr").write_text("ENVI\nsamples=257\nlines=129\nbands=1\ndata type=12\nbyte order=0\n")
    assert np.array_equal(gdal.Open("r.r16").ReadAsArray(), png)
    assert json.loads(Path("r.json").read_text()) == about


def test_a_range_is_kept_and_clipping_is_reported(lopsided):
    assert "clipped" in cli("export", lopsided, "-o", "h.png", "--range", "10,200").stderr
    assert corners_of(gdal.Open("h.png").ReadAsArray()) == [0, 65535, round(65535 * 60 / 190), 0]


def test_a_map_is_the_right_way_up(lopsided):
    red, _, blue = export(lopsided, "m.png", "--what", "map", "--size", 257).astype(int)
    assert [value > 40 for value in corners_of(blue - red)] == [False, False, False, True]


def test_each_style_is_another_picture():
    styles = ["natural", "topographic", "height", "slope"]
    maps = [export(SMALL, "m.png", "--style", style, "--size", 200) for style in styles]
    assert len({picture.tobytes() for picture in maps}) == 4
    assert all(picture.std(axis=(1, 2)).min() > 10 for picture in maps)


def test_cells_are_square_unless_both_sizes_are_given():
    assert export(SMALL, "a.tif", "--size", 101).shape == (75, 101)  # 2200.5 m at 30 m, rounded up
    assert export(SMALL, "b.tif", "--size", "101x51").shape == (51, 101)
    assert gdal.Open("b.tif").GetGeoTransform()[5] == pytest.approx(-44.01)


def test_neighbouring_regions_share_their_edge_and_their_range():
    west = export(SMALL, "w.png", "--size", 257, "--region", "476,500,1500,1524")
    east = export(SMALL, "e.png", "--size", 257, "--region", "1500,500,2524,1524")
    assert np.array_equal(west[:, -1], east[:, 0]) and np.ptp(east[:, 0]) > 1000
    assert Path("w.json").read_text() == Path("e.json").read_text()


@pytest.mark.parametrize(
    "name, what",
    [("a.tif", "height"), ("a.png", "map"), ("a.geojson", "features")],
)
def test_the_bytes_do_not_depend_on_threads_or_a_reload(name, what):
    cli("export", SMALL, "-o", name, "--what", what, "--threads", 1)
    first = Path(name).read_bytes()
    cli("tidy", SMALL, "-o", "saved")
    cli("export", "saved", "-o", name, "--what", what, "--threads", 2)
    assert Path(name).read_bytes() == first


def test_another_seed_gives_another_world():
    own = export(SMALL, "a.tif", "--size", 129)
    assert np.array_equal(export(SMALL, "b.tif", "--size", 129, "--seed", 12), own)
    assert np.mean(export(SMALL, "c.tif", "--size", 129, "--seed", 13) != own) > 0.5


@pytest.mark.long
def test_two_sizes_agree_but_for_fine_detail():
    part = ("--region", "2048,3072,6144,7168")  # the range, and the coast north of it
    coarse = export(WORLDS["harrow-isle"], "a.tif", *part, "--size", 513)
    fine = export(WORLDS["harrow-isle"], "b.tif", *part, "--size", 2049)
    difference = np.abs(fine[::4, ::4] - coarse)
    assert 0 < difference.mean() < 0.1 and np.percentile(difference, 99) < 1
    assert difference.max() < 4


def test_the_covers_sum_to_one():
    names = ["sand", "grass", "scrub", "marsh", "dirt", "rock", "snow"]
    masks = [export(SMALL, "m.tif", "--what", f"mask:{name}", "--size", 301) for name in names]
    assert np.allclose(sum(masks), 1, atol=1e-6)
    grass = export(SMALL, "m.png", "--what", "mask:grass", "--size", 301)
    assert grass.dtype == np.uint8 and np.abs(grass - 255 * masks[1]).max() <= 0.51


def test_the_other_masks_agree_with_the_heights():
    heights = export(SMALL, "h.tif", "--size", 301)
    water, slope, flow = (
        export(SMALL, "m.tif", "--what", f"mask:{name}", "--size", 301)
        for name in ("water", "slope", "flow")
    )
    assert water[heights < -1].all() and not water[heights > 200].any()
    expected = np.degrees(np.arctan(np.hypot(*np.gradient(heights, 10))))
    assert np.allclose(slope[1:-1, 1:-1], expected[1:-1, 1:-1], atol=0.01)
    assert flow[heights > 0].max() > 5e4 > np.median(flow[heights > 0])


def features_of(world):
    cli("export", world, "-o", "f.geojson")
    lines = Path("f.geojson").read_text(encoding="utf-8").split("\n")
    # Few of the trees, which are most of the file.
    kept = [x for n, x in enumerate(lines[:-3]) if '"kind": "tree"' not in x or n % 50 == 0]
    Path("f.geojson").write_text("\n".join(kept + lines[-3:]), encoding="utf-8")
    source = ogr.Open("f.geojson")
    return [(f.items(), f.GetGeometryRef().Clone()) for f in source.GetLayer()]


@pytest.mark.long
def test_features_are_valid_and_lie_on_the_heightmap():
    features = features_of(WORLDS["harrow-isle"])
    heights = export(WORLDS["harrow-isle"], "h.tif")
    kinds = {about["kind"] for about, _ in features}
    assert kinds >= {"coast", "lake", "river", "road", "street", "bridge", "building", "tree"}
    assert kinds >= {"district", "park", "field", "lot", "square", "junction"}
    assert len({about["id"] for about, _ in features}) == len(features)
    assert all(shape.IsValid() and shape.Is3D() for _, shape in features)

    land = sum(shape.Area() for about, shape in features if about["kind"] == "coast")
    assert land == pytest.approx((heights > 0).sum() * 64, rel=0.005)
    for about, shape in features:
        if about["kind"] == "building":
            x, y, _ = shape.Centroid().GetPoint()
            floor = shape.GetGeometryRef(0).GetZ(0)
            assert heights[round(1024 - y / 8), round(x / 8)] == pytest.approx(floor, abs=1.5)


def test_names_and_properties_stay_text():
    coast = next(about for about, _ in features_of(SMALL) if about["kind"] == "coast")
    assert (coast["source"], coast["name"], coast["faction"]) == ("isle", "島", 'north & "south"')
