"""Heightmaps come in at their true size and heights, as GDAL and OpenEXR read them."""

import json
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import SOURCE, cli, export
from heightfiles import exr, hills, interlaced_png, raster
from osgeo import gdal, osr

DEMS = SOURCE.parent / "shared/dems"
METRES = (hills() * 300 - 40).astype("f4")
SHADES = np.round(hills() * 65535).astype("u2")
SURVEY_FOOT = 1200 / 3937


def bring(name, shape, *options):
    """The heights exported again on the same grid, the world's size, and what import said."""
    said = cli("import", name, "-o", "w", *options).stderr
    world = ElementTree.parse("w").getroot()
    heights = export("w", "out.tif", "--size", f"{shape[1]}x{shape[0]}")
    return heights, (float(world.get("width")), float(world.get("height"))), said


def refusal(name, *options, status=1):
    said = cli("import", name, "-o", "w", *options, status=status).stderr
    assert not Path("w").exists()
    return said


def true_size(dataset, degrees):
    """From the first sample to the last, by PROJ's geodesics where it is in degrees."""
    west, across, _, north, _, down = dataset.GetGeoTransform()
    width, height = across * (dataset.RasterXSize - 1), -down * (dataset.RasterYSize - 1)
    if not degrees:
        return width, height
    x, y = west + (across + width) / 2, north + (down - height) / 2
    globe, flat = osr.SpatialReference(), osr.SpatialReference()
    globe.ImportFromProj4("+proj=longlat +datum=WGS84")
    flat.ImportFromProj4(f"+proj=aeqd +lon_0={x} +lat_0={y} +datum=WGS84")
    project = osr.CoordinateTransformation(globe, flat).TransformPoint
    return (2 * project(x + width / 2, y)[0],
            project(x, y + height / 2)[1] - project(x, y - height / 2)[1])


@pytest.mark.parametrize("kind, options", [
    ("f4", ""), ("f4", "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16"), ("f4", "ENDIANNESS=BIG"),
    ("f4", "COMPRESS=DEFLATE PREDICTOR=3 BLOCKYSIZE=4"), ("f4", "BIGTIFF=YES"),
    ("f4", "NBITS=16"), ("f8", "ENDIANNESS=BIG BIGTIFF=YES TILED=YES COMPRESS=LZW"),
    ("i2", "ENDIANNESS=BIG COMPRESS=DEFLATE PREDICTOR=2"), ("i4", "COMPRESS=PACKBITS"), ("i8", ""),
    ("u2", "NBITS=11"), ("u4", "COMPRESS=ZSTD"), ("f4", "INTERLEAVE=BAND"),
    ("i2", "INTERLEAVE=PIXEL"),
])
def test_a_geotiff_is_exact_however_it_is_stored(kind, options):
    values = (METRES + 40 if kind[0] == "u" else METRES).astype(kind)
    raster("h.tif", np.stack([values, -values]) if "INTERLEAVE" in options else values,
           *options.split(), place=(5e5, 10, 0, 5e6, 0, -7))
    heights, size, _ = bring("h.tif", values.shape)
    dataset = gdal.Open("h.tif")
    assert np.array_equal(heights, dataset.GetRasterBand(1).ReadAsArray())
    assert size == (400, 196)


@pytest.mark.parametrize("name, system, point", [
    ("h.tif", "EPSG:4326", False), ("h.tif", "EPSG:4326", True), ("h.tif", None, False),
    ("h.asc", None, False)])
def test_degrees_become_metres(name, system, point):
    raster(name, METRES, place=(10, 2e-4, 0, -60, 0, -2e-4), system=system, point=point)
    heights, size, said = bring(name, METRES.shape)
    assert size == pytest.approx(true_size(gdal.Open(name), True), abs=0.002)
    assert np.array_equal(heights, METRES)
    assert ("does not say" in said) == (system is None)


@pytest.mark.parametrize("options, cell, scale, offset, words", [
    ({"system": "EPSG:2263"}, SURVEY_FOOT, 1, 0, "no unit for its heights"),
    ({"system": "EPSG:2263+6360"}, SURVEY_FOOT, SURVEY_FOOT, 0, "made metres"),
    ({"system": "EPSG:32618+8228"}, 1, 0.3048, 0, "made metres"),
    ({"UnitType": "ft"}, 1, 0.3048, 0, "made metres"),
    ({"Scale": 0.5, "Offset": 100}, 1, 0.5, 100, ""),
    ({"system": "EPSG:3857", "place": (0, 10, 0, 8399883, 0, -10)}, 0.5, 1, 0, "Mercator"),
])
def test_other_units_become_metres(options, cell, scale, offset, words):
    heights, size, said = bring(raster("h.tif", METRES, **options), METRES.shape)
    assert size == pytest.approx((400 * cell, 280 * cell), abs=0.002)
    assert heights == pytest.approx(METRES * scale + offset, abs=1e-4)
    assert words in said


def test_a_south_up_file_is_turned():
    raster("h.tif", METRES[::-1].copy(), place=(5e5, 10, 0, 5e6, 0, 10))
    heights, _, said = bring("h.tif", METRES.shape)
    assert np.array_equal(heights, METRES) and "north up" in said


@pytest.mark.parametrize("name, marker, tagged", [
    ("h.tif", 0, True), ("h.tif", -32767, False), ("h.tif", np.nan, False),
    ("h.tif", -3.4e38, False), ("h.asc", -9999, True)])
def test_a_void_in_a_slope_is_filled_with_that_slope(name, marker, tagged):
    slope = np.add.outer(np.arange(60) * 2.0, np.arange(70) * 3.0).astype("f4") + 100
    holed = slope.copy()
    holed[9:50, 12:55] = marker
    raster(name, holed, system=None, **({"NoDataValue": marker} if tagged else {}))
    heights, _, said = bring(name, slope.shape)
    assert heights == pytest.approx(slope, abs=0.3)
    assert "1763 of 4200" in said
    assert ("does not say" in said) == (not tagged and not np.isnan(marker))


def test_a_deep_sea_is_not_taken_for_a_void():
    deep = np.round(hills() * 900 - 9999).astype("i2")
    assert np.array_equal(bring(raster("h.tif", deep), deep.shape)[0], deep)


def raw(name, values, **sidecar):
    Path(name).write_bytes(values.tobytes())
    Path(name).with_suffix(".json").write_text(json.dumps({"width": 41, "height": 29, **sidecar}))
    return name


@pytest.mark.parametrize("make", [
    lambda: raster("h.png", SHADES, place=None),
    lambda: raster("h.png", np.stack([SHADES] * 3 + [SHADES * 0 + 9]), place=None),
    lambda: interlaced_png("h.png", SHADES),
    lambda: raster("h.tif", SHADES, place=None),
    lambda: raster("h.png", SHADES, place=None).rename("misnamed.TIF"),
    lambda: raw("h.r16", SHADES.astype("<u2")),
    lambda: raw("h.RAW", SHADES.astype(">u2")),
    lambda: raw("h.raw", (SHADES / 65535).astype("<f4"), bbp=32),
    lambda: exr("h.exr", Y=(SHADES / 65535).astype("f4")),
])
def test_shades_take_the_width_and_range_that_are_given(make):
    heights, size, said = bring(make(), SHADES.shape, "--width", 500, "--range", "-20,180")
    assert heights == pytest.approx(SHADES / 65535 * 200 - 20, abs=1e-4)
    assert size == (500, 350) and "does not say" not in said


def test_what_is_guessed_is_said_and_is_not_flat():
    heights, _, said = bring(exr("h.exr", Y=hills().astype("f4")), SHADES.shape)
    assert "0..1" in said and "--width" in said and "--range" in said
    top = float(re.search(r"0 to (\d+) m", said)[1])
    assert top >= 20 and heights == pytest.approx(hills() * top, abs=1e-4)


def test_a_square_raw_file_needs_no_json():
    Path("h.r16").write_bytes(SHADES[:, :29].astype("<u2").tobytes())
    heights, _, said = bring("h.r16", (29, 29), "--range", "0,65535")
    assert np.array_equal(heights, SHADES[:, :29]) and "29 by 29" in said


def test_eight_bit_terraces_are_smoothed_within_a_step():
    smooth = hills(120, 90) * 14 + 3
    steps = np.round(smooth).astype("u1")
    heights = bring(raster("h.png", steps, place=None), steps.shape, "--range", "0,255")[0]
    assert np.abs(heights - steps).max() < 0.5
    assert np.std(heights - smooth) < 0.45 * np.std(steps - smooth)


@pytest.mark.parametrize("packing", [None, "rle", "zip", "piz"])
@pytest.mark.parametrize("kind", ["f2", "f4"])
def test_an_exr_of_metres_is_exact(packing, kind):
    values = METRES.astype(kind)
    exr("h.exr", packing, A=np.ones_like(METRES), B=-values, R=values)
    assert np.array_equal(bring("h.exr", values.shape)[0], values)


def test_an_srtm_tile_has_its_latitude_from_its_name():
    values = (hills(61, 61) * 900 - 30).astype(">i2")
    values[30, 30] = -32768
    Path("s61e010.HGT").write_bytes(values.tobytes())
    heights, size, _ = bring("s61e010.HGT", values.shape, "--width", 500)
    assert np.array_equal(heights[values > -999], values[values > -999])
    assert heights[30, 30] == pytest.approx(values[[29, 31, 30, 30], [30, 30, 29, 31]].mean())
    assert size[0] / size[1] == pytest.approx(0.4932, abs=1e-4)


@pytest.mark.parametrize("change, encoding", [
    (str.upper, "utf-8-sig"), (lambda text: "\n\n" + text.replace("\n", " \r\n"), "utf-16"),
    (lambda text: text.replace(" ", "\t").replace("llcorner", "llcenter"), "utf-16-be")])
def test_an_ascii_grid_may_be_saved_any_way(change, encoding):
    Path("v.asc").write_bytes(change(raster("h.asc", METRES).read_text()).encode(encoding))
    heights, size, _ = bring("v.asc", METRES.shape)
    assert np.array_equal(heights, METRES) and size == (400, 280)


@pytest.mark.parametrize("ending", ["tif", "png", "r16", "exr", "asc"])
def test_our_own_exports_come_back(ending):
    Path("first").write_text('<world width="500" height="300"><layer kind="landscape">'
                             '<coast points="90,60 420,40 400,260 150,240"/></layer></world>')
    ground = export("first", "ground.tif", "--size", "41x29")
    cli("export", "first", "-o", f"h.{ending}", "--size", "41x29")
    heights, size, _ = bring(f"h.{ending}", ground.shape, *["--width", 500] * (ending == "exr"))
    assert heights == pytest.approx(ground, abs=0.006)
    assert size[0] == 500 and (size[1] == 300 or ending == "exr")


def test_a_file_too_large_for_a_world_is_shrunk_and_says_so():
    raster("h.tif", METRES[:2], place=(0, 1e4, 0, 0, 0, -1e3))
    heights, size, said = bring("h.tif", (2, 41))
    assert size == (131072, 327.68) and "400000 by 1000 m" in said
    assert np.array_equal(heights, METRES[:2])


@pytest.mark.parametrize("make", [
    lambda: raster("h.tif", METRES), lambda: raster("h.tif", METRES, "TILED=YES", "COMPRESS=LZW"),
    lambda: raster("h.png", SHADES, place=None), lambda: raster("h.asc", METRES),
    lambda: exr("h.exr", Y=METRES), lambda: exr("h.exr", "zip", Y=METRES),
    lambda: raw("h.r16", SHADES),
    lambda: raw("N00E000.hgt", np.zeros((61, 61), ">i2")),
])
def test_a_truncated_file_is_refused(make):
    path = Path(make())
    whole = path.read_bytes()
    for length in 0, 5, 60, 200, 2 * 30 * 30, len(whole) // 2, len(whole) - 40:
        if length < len(whole):
            path.write_bytes(whole[:length])
            assert re.match(rf"{path}: .*(cut short|empty)", refusal(path)), length


GRID = "ncols 2\nnrows 2\ncellsize 90\n1 2\n3 4\n"


@pytest.mark.parametrize("old, new, words", [
    ("cellsize 90", "cellsize nan", "line 3: cellsize is NaN"),
    ("cellsize 90", "cellsize inf", "line 3: cellsize is infinite"),
    ("nrows 2", "nrows -2", "line 2: nrows is negative"),
    ("ncols 2", "ncols 70000", "the limit is 65536"),
    ("ncols 2\nnrows 2", "ncols 20000\nnrows 20000", "268468225 in all"),
    ("cellsize", "cellsze", "line 3: “cellsze” is not a key"),
    ("3 4", "3 4,5", "line 5: “4,5” has a comma"),
    ("3 4", "3 -inf", "row 2, column 2 is infinite"),
    ("3 4", "3 4 5", "more samples"),
    ("1 2\n3 4", "nan nan nan nan", "no heights"),
])
def test_a_bad_grid_is_refused_by_its_cause(old, new, words):
    Path("h.asc").write_text(GRID.replace(old, new))
    assert words in refusal("h.asc")


@pytest.mark.parametrize("sidecar, words", [
    ({"cell_size": -1}, "cell_size is negative"), ({"cell_size": np.nan}, "NaN"),
    ({"min_height": 0, "max_height": np.inf}, "Infinity"), ({"min_height": 0}, "both"),
    ({"deep": json.loads("[" * 99 + "]" * 99)}, "nested")])
def test_a_bad_sidecar_is_refused_by_its_cause(sidecar, words):
    assert re.match(f"h.json: .*{words}", refusal(raw("h.r16", SHADES, **sidecar)))


def test_a_sidecar_holds_one_object():
    raw("h.r16", SHADES)
    Path("h.json").write_text(Path("h.json").read_text() * 2)
    assert "more text after" in refusal("h.r16")


def test_what_passes_a_limit_is_refused_unread():
    gdal.GetDriverByName("GTiff").Create("bands.tif", 16000, 16000, 9, gdal.GDT_Float32,
                                         ["SPARSE_OK=YES", "TILED=YES"])
    assert "the limit is 4096 MB" in refusal("bands.tif")
    with open("long.r16", "wb") as sparse:
        sparse.truncate(3 << 30)
    assert "limit of 2048 MB" in refusal("long.r16")
    Path("long.r16").unlink()
    assert "not a plain file" in refusal(".")


@pytest.mark.parametrize("options, words", [
    ("--width nan", "finite"), ("--width -5", "negative"), ("--width 9", "from 64"),
    ("--range 5,1", "lower height"), ("--range 0,inf", "finite"), ("-o h.asc", "would replace")])
def test_a_wrong_option_is_wrong_usage(options, words):
    Path("h.asc").write_text(GRID)
    assert words in refusal("h.asc", *options.split(), status=2)


def read_exr(path, side):
    """OpenEXR's tool unpacks it. The rows then end the file: a head of 5 words, and B, G and R."""
    subprocess.run(["exrmaketiled", "-z", "none", "-t", str(side), "1", path, "flat.exr"],
                   check=True)
    words = np.frombuffer(Path("flat.exr").read_bytes()[-side * (5 + 3 * side) * 4:], "<f4")
    return words.reshape(side, -1)[:, -side:]


@pytest.mark.skipif(not DEMS.is_dir(), reason="there is no ../shared/dems")
@pytest.mark.parametrize("name, degrees, white", [
    ("N44W072.hgt", True, 0), ("craterlake.tif", True, 0), ("dem_squared.tif", True, 0),
    ("frontrange.asc", True, 0), ("olinda.tif", False, 0), ("mongon.tif", False, 0),
    ("hugo_site.asc", False, 0), ("heightmap_16bit.png", False, 65535),
    ("heightmap_32bit.exr", False, 1), ("iceland.png", False, 255)])
def test_real_elevation_files(name, degrees, white):
    dataset = None if white == 1 else gdal.Open(str(DEMS / name))
    values = read_exr(DEMS / name, 253) if white == 1 else dataset.ReadAsArray()
    if white:
        heights = bring(DEMS / name, values.shape, "--width", 600, "--range", f"0,{white}")[0]
        assert np.abs(heights - values).max() <= (0.5 if white == 255 else 0)
        return
    cli("import", DEMS / name, "-o", "w")
    world = ElementTree.parse("w").getroot()
    size = float(world.get("width")), float(world.get("height"))
    assert size == pytest.approx(true_size(dataset, degrees), rel=2e-5)
    # A narrower world has the same samples, and a far smaller plan to make.
    heights = bring(DEMS / name, values.shape, "--width", 600)[0]
    known = (values != dataset.GetRasterBand(1).GetNoDataValue()) & (values != -32767)
    assert np.array_equal(heights[known], values[known])
    assert values[known].min() <= heights.min() and heights.max() <= values[known].max()


def test_a_road_a_town_and_a_lock_stand_on_a_heightmap():
    raster("h.tif", (hills() * 40 + 5).astype("f4"), place=(0, 20, 0, 0, 0, -20))
    bare = bring("h.tif", METRES.shape)[0]
    Path("w").write_text(Path("w").read_text().replace("</layer>", """
        <road id="road" points="20,300 780,300"/>
        <city id="town" points="250,180 550,180 550,420 250,420"/></layer>""", 1))
    cli("check", "w")
    cli("export", "w", "-o", "f.geojson")
    features = json.loads(Path("f.geojson").read_text())["features"]
    kinds = {feature["properties"]["kind"] for feature in features}
    assert {"road", "street", "building"} <= kinds
    built = export("w", "built.tif", "--size", "41x29")
    assert np.array_equal(built[-3:], bare[-3:]) and not np.array_equal(built, bare)

    cli("lock", "w", "--region", "300,200,500,400")
    raster("h.tif", (hills() * 40 + 9).astype("f4"), place=(0, 20, 0, 0, 0, -20))
    changed = export("w", "changed.tif", "--size", "41x29")
    assert changed[9:18, 16:25] == pytest.approx(built[9:18, 16:25], abs=0.05)
    assert changed[-1, 0] == pytest.approx(bare[-1, 0] + 4)


def test_a_missing_file_is_a_conflict_and_tidy_keeps_the_way_to_it():
    Path("elsewhere").mkdir()
    cli("import", raster("höhe.tif", METRES), "-o", "w")
    cli("tidy", "w", "-o", "elsewhere/w")
    cli("check", "elsewhere/w")
    Path("höhe.tif").unlink()
    problems = json.loads(cli("check", "elsewhere/w", "--json", status=3).stdout)["problems"]
    assert len(problems) == 1 and "höhe.tif: cannot be read" in problems[0]["message"]


def test_no_island_rises_between_samples_that_are_all_sea():
    y, x = np.mgrid[0:20, 0:20]
    values = np.where(x + y < 14 + 3 * (y // 5), 9 + 7 * (x * y % 3), 0).astype("i2")
    bring(raster("h.tif", values), values.shape)
    fine = export("w", "fine.tif", "--size", 19 * 8 + 1)[:-1, :-1].reshape(19, 8, 19, 8)
    sea = values[1:, 1:] + values[1:, :-1] + values[:-1, 1:] + values[:-1, :-1] == 0
    assert sea.any() and fine.max(axis=(1, 3))[sea].max() == 0
