"""Maps as PNG, SVG and PDF, read by librsvg, Poppler and an XML parser."""

import re
import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np
import pytest
from conftest import cli
from lopsided import NASTY, WIDTH, WORLD
from PIL import Image

SVG, INKSCAPE = "{http://www.w3.org/2000/svg}", "{http://www.inkscape.org/namespaces/inkscape}"
PAPER = (0xFB, 0xF8, 0xF0)
LAKE = 'א <b>\n&amp; "ب"'


@pytest.fixture(autouse=True)
def world(scratch):
    Path("w").write_text(WORLD.replace('id="mere"', f'id="mere" name={quoteattr(LAKE)}'))


def run(*command):
    return subprocess.check_output(command, encoding="utf-8")


def pixels(name):
    if name.endswith(".svg"):
        run("rsvg-convert", name, "-o", "seen.png")
    if name.endswith(".pdf"):
        run("pdftoppm", "-r", "96", "-png", "-singlefile", name, "seen")
    return np.asarray(Image.open(name if name.endswith(".png") else "seen.png").convert("RGB"), int)


def export(name, *args, size=513):
    cli("export", "w", "-o", name, "--what", "map", "--size", size, *args)
    return name


def layers(name):
    found = ET.parse(name).getroot().findall(f"{SVG}g[@{INKSCAPE}groupmode='layer']")
    return {layer.get(f"{INKSCAPE}label"): layer for layer in found}


def words(element):
    return ["".join(text.itertext()) for text in element.iter(f"{SVG}text")]


def worst_block(first, second):
    """How far two pictures differ, in the square of 8 pixels where they do most."""
    assert first.shape == second.shape
    rows, cols = first.shape[0] // 8, first.shape[1] // 8
    blocks = (first - second)[: 8 * rows, : 8 * cols].reshape(rows, 8, cols, 8, 3)
    return np.abs(blocks.mean(axis=(1, 3))).max()


@pytest.mark.parametrize(
    "style, args, names",
    [
        ("natural", ["--region", "500,100,1500,800"], ["m.svg", "m.pdf"]),
        ("topographic", [], ["m.svg"]),
        ("height", ["--size", "130x200"], ["m.svg"]),
        ("slope", ["--region", "0,300,700,1000"], ["m.pdf"]),
    ],
)
def test_the_three_formats_show_the_same_map(style, args, names):
    args = ["--style", style, "--no-names", "--no-legend", *args]
    png = pixels(export("m.png", *args, size=201))
    assert worst_block(png, png[::-1]) > 60 and worst_block(png, png[:, ::-1]) > 60
    for name in names:
        assert worst_block(png, pixels(export(name, *args, size=201))) < 25, name


def test_an_svg_has_layers_of_vectors_and_its_names_stay_text():
    found = layers(export("m.svg", size=600))
    drawn = ["Water", "Fields and gardens", "Roads", "Buildings"]
    assert list(found) == ["Ground", *drawn, "Trees", "Names", "Legend"]
    for name in drawn:
        assert len(found[name].findall(f".//{SVG}path")) > 5
        assert found[name].find(f".//{SVG}image") is None
    assert sorted(words(found["Names"])) == [NASTY, LAKE.replace("\n", " ")]
    assert words(found["Legend"])[0] == NASTY
    seen = pixels("m.svg")
    assert worst_block(pixels(export("m.png", size=600)), seen) < 60

    # The water is in its layer, and not in the picture beneath.
    red, _, blue = seen[3, -3]
    Path("dry.svg").write_text(Path("m.svg").read_text().replace('id="water"', 'display="none"'))
    dry_red, _, dry_blue = pixels("dry.svg")[3, -3]
    assert blue > red + 40 and dry_red > dry_blue


def test_a_pdf_can_be_searched_and_has_no_date():
    text = run("pdftotext", export("m.pdf", "--style", "topographic", size=600), "-")
    assert text.count(NASTY) == 2 and "Main road" in text and "Every 10 m of height" in text
    assert "Date" not in run("pdfinfo", "m.pdf")
    assert len(run("pdfimages", "-list", "m.pdf").splitlines()) == 3  # a heading, and the ground


def test_the_legend_lists_what_is_on_the_map_in_its_style():
    def signs(*args):
        return set(words(layers(export("m.svg", *args, size=450))["Legend"]))

    town, lake = ["--region", "550,100,950,400"], ["--region", "100,200,450,550"]
    assert {"Main road", "Street", "Building", "Grass"} <= (seen := signs(*town))
    assert not seen & {"Sea", "Lake", "Bridge", "Highway", "Snow", "Slope"}
    assert {"Lake", "Slope", "30°"} <= (seen := signs(*lake, "--style", "slope"))
    assert not seen & {"Sea", "Main road", "Building", "Grass", "Woodland"}


def test_the_legend_lies_on_the_open_sea_and_its_scale_is_true():
    args = ["--region", f"0,0,{WIDTH + 600},1024", "--style", "height", "--no-names"]
    plain = pixels(export("a.png", *args, "--no-legend", size=713))  # 3 m a pixel
    marked = pixels(export("b.png", *args, size=713))
    rows, cols = np.nonzero((marked != plain).any(axis=2))
    assert (marked == PAPER).all(axis=2).sum() > 10000 and 3 * cols.min() > 1300

    (length,) = [
        int(word[:-2])
        for word in words(layers(export("m.svg", *args, size=713))["Legend"])
        if re.fullmatch(r"\d+ m", word)
    ]
    inside = marked[rows.min() + 2: rows.max() - 1, cols.min() + 2: cols.max() - 1]
    bar = np.nonzero(inside[-10, :-25].sum(axis=1) < 600)[0]
    assert bar.max() + 1 - bar.min() == pytest.approx(length / 3, abs=1)


def test_a_small_map_says_that_it_has_no_room():
    small = ["export", "w", "-o", "m.png", "--style", "slope", "--size"]
    assert "not for a legend" in cli(*small, 260).stderr
    assert "no room" in cli(*small, 60).stderr


def test_png_tiles_join_with_equal_edges():
    export("t.png", "--tiles", 2, "--style", "height", size=257)
    (nw, ne), (sw, se) = [[pixels(f"t_x{x}_y{y}.png") for x in (0, 1)] for y in (0, 1)]
    assert np.array_equal(nw[:, -1], ne[:, 0]) and np.array_equal(sw[:, -1], se[:, 0])
    assert np.array_equal(nw[-1], sw[0]) and np.array_equal(ne[-1], se[0])
    joined = np.vstack([np.hstack([nw[:-1, :-1], ne[:-1]]), np.hstack([sw[:, :-1], se])])
    whole = pixels(export("m.png", "--style", "height"))
    assert worst_block(joined, whole) < 2 and (joined == PAPER).all(axis=2).any()


@pytest.mark.parametrize("extension", ["png", "svg", "pdf"])
def test_a_tile_alone_has_the_same_bytes(extension):
    args = ["--tiles", 2, "--style", "height"]
    export(f"all.{extension}", *args, size=150)
    export(f"one.{extension}", *args, "--tile", "1,1", "--threads", 1, size=150)
    one, same = (Path(f"{stem}_x1_y1.{extension}").read_bytes() for stem in ("one", "all"))
    assert one == same


@pytest.mark.parametrize("name, most", [("m.svg", 8193), ("m.pdf", 8193), ("m.tmx", 4097)])
def test_a_size_past_the_limit_is_refused(name, most):
    assert f"2 to {most}" in cli("export", "w", "-o", name, "--size", most + 1, status=2).stderr
