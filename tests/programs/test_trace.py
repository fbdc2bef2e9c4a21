"""GeoJSON and SVG traced into a sketch, checked against GDAL's projections and librsvg."""

import gzip
import json
import math
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import cli
from shapely.geometry import LineString, Point, Polygon

INKSCAPE = 'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'


def trace(text, *args, size=1000, status=0):
    """The features, and what was said."""
    Path("w").write_text(f'<world width="{size}" height="{size}"/>')
    Path("in").write_bytes(text if isinstance(text, bytes) else text.encode())
    done = cli("trace", "w", "in", *args, status=status)
    features = [feature for layer in ElementTree.parse("w").getroot() for feature in layer]
    assert done.stdout.split() == [feature.get("id") for feature in features]
    return features, done.stderr


def points(feature):
    return np.array([point.split(",") for point in feature.get("points").split()], float)


def svg(body):
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {INKSCAPE} viewBox="0 0 1000 1000">'
    return f"{head}\n{body}</svg>"


def feature(shape, coordinates, **properties):
    geometry = {"type": shape, "coordinates": coordinates}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def collection(*features):
    return json.dumps({"type": "FeatureCollection", "features": features}, indent=1)


def square(x, y, side):
    return [[x, y], [x + side, y], [x + side, y + side], [x, y + side], [x, y]]


def rendered(text):
    """Which pixels librsvg fills, a metre to each."""
    import gi

    gi.require_version("GdkPixbuf", "2.0")
    from gi.repository import GdkPixbuf

    Path("r.svg").write_text(text)
    pixels = GdkPixbuf.Pixbuf.new_from_file_at_size("r.svg", 1000, 1000)
    return np.frombuffer(pixels.get_pixels(), np.uint8).reshape(1000, 1000, 4)[..., 3] > 127


@pytest.mark.parametrize(
    "body",
    [
        '<path d="M100 100H800V300l-200 50h-100v400L100 900z"/>',
        '<path d="m100,500C100,100 400,100 500,300s400-100 400,300'
        'Q900 900 600 800t-300 0T100 500"/>',
        '<path d="M200 300A300 150 30 1 1 700 600a50 20 0 00-300 100A400 400 0 0 1 200 300Z"/>',
        '<path d="M300 300A250 200 -20 1 0 600 350z"/>',
        '<path d="M1e2.5 900.5.5e2 500-0 5E+2 7e2z"/>',
        '<rect x="10%" y="96px" width="566" height="40%" rx="90"/>',
        '<g transform="translate(500) rotate(30 0 500)"><ellipse cy="500" rx="300" ry="100"'
        ' transform="skewX(20),scale(.9 1.1)"/></g>',
        '<polygon transform="matrix(2 .5 -.3 2 200 0)skewY(-9)" points="0,50 300,80 100,400"/>',
        '<svg x="100" y="200" width="800" height="400" viewBox="-5 -5 10 10"'
        ' preserveAspectRatio="xMaxYMin"><circle r="4"/></svg>',
        '<symbol id="s" viewBox="0 0 2 1" preserveAspectRatio="none">'
        '<circle cx="1" cy=".5" r=".5"/>'
        '</symbol><use href="#s" x="50" y="99" width="900" height="700"/>',
    ],
)
def test_an_outline_is_where_librsvg_draws_it(body):
    from PIL import Image, ImageDraw
    from scipy.ndimage import binary_erosion

    (coast,), _ = trace(svg(body), "--as", "coast")
    mine = Image.new("1", (1000, 1000))
    ImageDraw.Draw(mine).polygon([(x, 1000 - y) for x, y in points(coast)], 1)
    theirs = rendered(svg(body))
    assert theirs.sum() > 50000
    assert not binary_erosion(np.array(mine) ^ theirs, np.ones((4, 4))).any()


def test_units_are_those_of_css():
    rect = '<rect x="1in" y="72pt" width="25.4mm" height="5.08cm"/>'
    (lake,), _ = trace(f'<svg width="10in" height="60pc">{rect}</svg>', "--as", "lake")
    assert sorted(points(lake).tolist()) == [[100, 700], [100, 900], [200, 700], [200, 900]]


def test_layers_and_names_say_what_shapes_are():
    features, said = trace(svg("""
        <g inkscape:groupmode="layer" inkscape:label="Roads" id="layer1">
          <path id="path12" inkscape:label="By the Lake" data-class="track" data-toll="3"
                d="M0 0L500 500"/></g>
        <g id="Conifer_forests"><path id="path7" d="M0 0H400V400H0zM9 9h50v50z"/><text>a</text></g>
        <g style="display: none" id="lakes"><circle r="50"/></g>
        <ellipse id="mountains2" cx="500" cy="200" rx="400" ry="100"/>
        <circle class="pond" cx="500" cy="500" r="30"><title>Ærø &amp; 島</title></circle>
        <defs><circle id="coast" r="99"/></defs><line x2="90"/>"""))
    mountains, lake, forest, road = features
    assert [f.tag for f in features] == ["mountains", "lake", "forest", "road"]
    assert np.allclose(sorted(points(mountains).tolist()), [(200, 800), (800, 800)], atol=25)
    assert float(mountains.get("width")) == pytest.approx(200, abs=5)
    assert lake.get("name") == "Ærø & 島"
    assert (forest.get("name"), forest.get("type")) == (None, "conifer")
    assert (road.get("name"), road.get("class")) == ("By the Lake", "track")
    assert [child.attrib for child in road] == [{"name": "toll", "value": "3"}]
    for what in ("hidden layers and shapes", "holes in outlines", "text", "lines of no known kind"):
        assert f"Left out: {what} (1)." in said


ILLUSTRATOR = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
  <!ENTITY ns_svg "http://www.w3.org/2000/svg">
  <!ENTITY st0 "display:none;font-family:'A';">
]>
<svg xmlns="&ns_svg;" width="500px" height="500px"><switch><foreignObject/><g>
<g id="Lakes_1_"><rect id="Große_x26_Tiefe" x="50" y="50" width="100" height="50"/>
<rect style="&st0;" width="90" height="90"/></g></g></switch>%s</svg>"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "gzip"])
def test_illustrators_files_are_read_however_they_are_saved(encoding):
    picture = f'<image href="data:image/png;base64,{"A" * 11000000}"/>'
    text = (ILLUSTRATOR % (picture if encoding == "gzip" else "")).replace("\n", "\r\n")
    saved = gzip.compress(text.encode(), 1) if encoding == "gzip" else text.encode(encoding)
    (lake,), said = trace(saved)
    assert lake.get("name") == "Große&Tiefe"
    assert sorted(points(lake).tolist()) == [[100, 800], [100, 900], [300, 800], [300, 900]]
    assert ("Windows-1252" in said) == (encoding == "cp1252")


def test_longitude_and_latitude_keep_their_true_size_and_line_up():
    from osgeo import osr

    line = [[179.99, -60.0], [-179.98, -60.0], [-179.98, -59.99]]
    (river,), said = trace(collection(feature("LineString", line, waterway="river")), size=4000)
    degrees, local = osr.SpatialReference(), osr.SpatialReference()
    degrees.ImportFromProj4("+proj=longlat +datum=WGS84")
    local.ImportFromProj4("+proj=aeqd +datum=WGS84 +lon_0=-179.995 +lat_0=-59.995")
    true = np.array(osr.CoordinateTransformation(degrees, local).TransformPoints(line))[:, :2]
    assert np.allclose(points(river), true + 2000, atol=1)
    assert "longitude and latitude" in said and "true size" in said

    bounds = next(word for word in said.split() if word.startswith("--bounds"))
    (road,), _ = trace(collection(feature("LineString", line[1:], kind="road")), bounds, size=4000)
    assert np.allclose(points(road), points(river)[1:], atol=0.05)


def test_far_coordinates_are_fitted_and_near_ones_stay():
    far = collection(feature("Polygon", [square(500000, 6000000, 9000)], kind="coast"))
    (coast,), said = trace(far)
    assert points(coast).tolist() == square(50, 50, 900)[:4] and "scaled to 10%" in said
    (coast,), _ = trace(collection(feature("Polygon", [square(200, 300, 400)], kind="coast")))
    assert points(coast).tolist() == square(200, 300, 400)[:4]
    small = collection(feature("Polygon", [square(10, 20, 40)], kind="lake"))
    assert points(trace(small, "--place", "as-is")[0][0]).tolist() == square(10, 20, 40)[:4]


def test_openstreetmaps_tags_and_pieces():
    shore = square(100, 100, 800)
    features, said = trace(collection(
        feature("LineString", shore[2:], natural="coastline"),
        feature("LineString", shore[:3], natural="coastline"),
        feature("Point", [500, 600], natural="peak", ele="412", name="Fell"),
        feature("LineString", [[300, 300], [400, 300]], highway="trunk", name="A1", lanes=4),
        feature("LineString", [[500, 350], [400, 300]], highway="trunk", name="A1"),
        feature("LineString", [[300, 300], [300, 400]], highway="steps"),
        feature("MultiPolygon", [[square(200, 200, 50)], [square(600, 200, 50)]],
                tags={"landuse": "forest", "leaf_type": "needleleaved"}),
        feature("Polygon", [[[500, 500], [520, 500], [520, 510], [500, 510]]], building="yes"),
        feature("Point", [700, 700], place="village", name="Thorpe"),
    ))
    coast, peak, forest, _, road, building, marker = features
    assert Polygon(points(coast)).area == 800**2 and len(points(coast)) == 4
    assert (peak.tag, peak.get("peak"), forest.get("type")) == ("mountains", "412", "conifer")
    assert road.get("class") == "highway"
    assert points(road).tolist() == [[300, 300], [400, 300], [500, 350]]
    assert {"name": "lanes", "value": "4"} in [child.attrib for child in road]
    assert [building.get(name) for name in ("width", "depth", "points")] == ["20", "10", "510,505"]
    assert (marker.get("kind"), marker.get("name")) == ("marker", "Thorpe")
    assert "match no kind of feature (1)" in said and "2 lines are joined" in said


def test_a_dense_line_becomes_editable_and_strays_no_more_than_is_said():
    turn = np.linspace(0, 2 * math.pi, 20000)
    radius = 350 + 60 * np.sin(9 * turn) + 9 * np.sin(131 * turn)
    ring = np.c_[500 + radius * np.cos(turn), 500 + radius * np.sin(turn)]
    (coast,), said = trace(json.dumps(feature("Polygon", [ring.tolist()], kind="coast")))
    stray = float(said.split("at most ")[1].split()[0])
    outline = LineString([*points(coast), points(coast)[0]])
    assert 50 < len(points(coast)) <= 200 and stray < 25 and coast.get("roughness") == "0.1"
    assert max(outline.distance(Point(point)) for point in ring[::37]) <= stray + 0.1


def test_what_was_drawn_comes_back_from_an_export():
    Path("a").write_text("""<world width="1000" height="1000"><layer>
      <coast id="isle" name="Holm" points="150,150 850,150 850,850 150,850">
        <property name="kind" value="a &lt;b> &amp; &#10;&quot;島&quot;"/></coast>
      <road id="lane" class="track" points="300,300 700,600"/>
      <forest points="300,600 400,600 400,700"/>
      <object id="spawn" name="Start" angle="90" points="500,400"/></layer></world>""")
    cli("export", "a", "-o", "a.geojson")
    (coast, *_, road, marker), said = trace(Path("a.geojson").read_text())
    assert (coast.get("id"), coast.get("name")) == ("isle", "Holm")
    assert coast[0].attrib == {"name": "kind", "value": 'a <b> & \n"島"'}
    assert (road.get("id"), road.get("class"), len(road)) == ("lane", "track", 0)
    assert np.allclose(points(road)[[0, -1]], [(300, 300), (700, 600)], atol=8)
    assert [marker.get(name) for name in ("name", "angle", "points")] == ["Start", "90", "500,400"]
    assert "Landwright generated" in said
    first = Path("w").read_bytes()
    assert cli("tidy", "w").stderr == "" and Path("w").read_bytes() == first
    cli("trace", "w", "a.geojson")
    cli("tidy", "w")  # which a repeated id would stop


def test_the_designer_says_what_the_file_does_not():
    shapes = svg('<circle cx="500" cy="500" r="99"/><line x2="500"/><line id="road" y2="500"/>')
    kinds = [f.get("type", f.tag) for f in trace(shapes, "--as", "desert", "--as", "river")[0]]
    assert kinds == ["desert", "river", "road"]
    assert [f.tag for f in trace(shapes, "--as", "street", "--all")[0]] == ["street"] * 3
    assert "give --as KIND" in trace(svg('<circle r="99"/>'), status=1)[1]
    assert "“lava” is not one of coast" in trace(shapes, "--as", "lava", status=2)[1]


def test_geojson_as_scripts_write_it():
    lines = [
        '{"TYPE": "feature", "properties": {"Kind": " Rivers ", "name": "\\ud83c\\udf0a \\ud83c",'
        ' "width": NaN, "osm": 123456789012345678901234},'
        ' "geometry": {"type": "linestring", "coordinates": [["200.5", 3e2], [4E+2, 500]]}}',
        json.dumps(feature("Point", [600, 600], name="Well")),
    ]
    (river, well), said = trace("\r\n".join(["", *lines]).encode("utf-16"))
    assert (river.get("name"), river.get("points")) == ("🌊 \ufffd", "200.5,300 400,500")
    assert [child.get("value") for child in river] == ["NaN", "123456789012345678901234"]
    assert well.get("name") == "Well" and "width: “NaN” is not a finite number" in said


LINE = '\n\n{"type": "LineString", "coordinates": [[1, 2], %s]}'
TWICE = '<g id="g{0}"><use href="#g{1}"/><use href="#g{1}"/></g>'


@pytest.mark.parametrize(
    "text, words",
    [
        ("", "in: the file is empty"),
        ("x,y\n1,2", "in: this is neither GeoJSON nor SVG"),
        (LINE % "[NaN, 4]", "in:3: “NaN” is not a finite number"),
        (LINE % "[1e999, 4]", "in:3: “1e999” is not a finite number"),
        (LINE % '["3,5", 4]', "in:3: “3,5” has a comma"),
        (LINE % "[3,5, 4,5]", "in:3: a position has 4 numbers"),
        (LINE % "[3, 4],", "in:3: this is not valid JSON"),
        (LINE % "[[3, 4], [5, 6]]", "in:3: a coordinate is not a number"),
        ('{"type": "Topology"}', "in:1: “Topology” is no type of GeoJSON"),
        ("[" * 5000, "in:1: brackets are nested more than 100 deep"),
        ("<html/>", "in:1: this is not SVG"),
        (svg('<circle r="-5"/>'), "in:2: r: a size cannot be negative"),
        (svg('<circle r="2,5"/>'), "in:2: r: “2,5” has a comma"),
        (svg('<path d="M0 0L NaN 5"/>'), "in:2: d: “NaN” is not a finite number"),
        (svg('<path d="M0 0C1 2 3"/>'), "in:2: d: it ends where a number should be"),
        (svg('<g transform="spin(3)"/>'), "in:2: transform: “spin(3)”"),
        (svg('<g id="a"><use href="#a"/></g>'), "in:2: a <use> leads round to itself"),
        (svg("".join(TWICE.format(n, n + 1) for n in range(40))), "in:2: there are more than"),
        ('<!DOCTYPE svg [\n<!ENTITY a SYSTEM "w">]><svg>&a;</svg>', "in:2: an entity may only"),
        ('<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><svg/>', "in:1: an entity may only"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_file_is_told_its_line_and_cause_and_changes_nothing(text, words):
    features, said = trace(text, "--as", "river", status=1)
    assert words in said and features == []


@pytest.mark.parametrize(
    "text", [ILLUSTRATOR % "", collection(feature("Polygon", [square(1, 2, 3)], kind="lake"))],
    ids=["svg", "geojson"],
)
def test_a_truncated_file_is_refused(text):
    for length in range(1, len(text), 23):
        assert trace(text[:length], status=1)[1].startswith("in:")
    assert trace(gzip.compress(text.encode())[:-20], status=1)[1].startswith("in: ")
