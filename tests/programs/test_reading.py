"""World files as people really save and type them, and the limits on what they hold."""

import base64
import json
import os
import resource
import zlib
from pathlib import Path

import pytest
from conftest import cli

PLAIN = """<world name="Ærø" base="land"><layer kind="water">
<river id="a" name="Große Å" width="2.5" points="1,2 3,40"/>
<object id="b" follows="a" kind="tree" species="oak" points="5,6"/></layer></world>"""


def tidy(text, status=0):
    Path("w").write_bytes(text if isinstance(text, bytes) else text.encode())
    return cli("tidy", "w", status=status).stderr


def in_layer(xml):
    return f"<world>\n<layer>\n{xml}\n</layer></world>"


@pytest.mark.parametrize(
    "saved",
    [
        ('\n\n<?xml version="1.0" encoding="UTF-16"?>' + PLAIN).encode("utf-8-sig"),
        ('<?xml version="1.0" encoding="windows-1252"?>' + PLAIN).encode("utf-16"),
        ('<?xml version="1.0" encoding="UTF-16"?>' + PLAIN).encode("cp1252"),
        b"\xef\xbb\xbf" + PLAIN.encode("cp1252"),
        PLAIN.replace("\n", "\r").encode(),
        PLAIN.replace('="', ' = " ').replace('" ', '\u00a0" ').replace("= \u00a0", "= ").encode(),
        PLAIN.replace("<layer", "<Layer").replace("</world", "</WORLD").encode(),
        PLAIN.replace("tree", "TREE").replace("width", "Width").replace(",", " , ").encode(),
    ],
    ids=range(8),
)
def test_it_is_the_same_world(saved):
    tidy(PLAIN)
    expected = Path("w").read_bytes()
    tidy(saved)
    assert Path("w").read_bytes() == expected


def test_a_message_quotes_only_so_much_and_whole_letters():
    assert "is not x,y" in tidy(in_layer(f'<object points="a{"島" * 99}"/>'), status=1)
    said = tidy(f'<world width="{"島" * 9999}"/>', status=1)
    assert len(said) < 500 and said.endswith("島” is not a number\n")


def test_one_stray_byte_spoils_no_other_name():
    assert "some bytes are not UTF-8" in tidy(PLAIN.encode().replace(b"oak", b"oak\xe9"))
    assert all(name in Path("w").read_text() for name in ("Ærø", "Große Å", "oak\ufffd"))


@pytest.mark.parametrize(
    "xml, status, words",
    [
        ('<river points="1,2 3,4"\nwidht="9"\n/>', 0, "4: <river> has no attribute “widht”; did "
         "you mean “width”?"),
        ('<road max_grade="1" points="1,2 3,4"/>', 0, "3: <road> has no attribute “max_grade”; did "
         "you mean “max-grade”?"),
        ('<river faction="9" points="1,2 3,4"/>', 0, "3: <river> has no attribute “faction” in"),
        ('<mountain\npoints="1,2"/>', 0, "3: there is no element <mountain>; did you mean <mou"),
        ("<town/>", 0, "3: there is no element <town>; did you mean <city>?"),
        ('<object points="1,2"><proprety/></object>', 0, "3: there is no element <proprety>; did"),
        ('</layer><layer kind="watr">', 0, "3: there is no kind of layer “watr”; did you mean"),
        ('<lake pionts="1,2"/>', 1, "3: <lake> has no attribute “pionts”; did you mean “points”?"),
        ('<river\nwidth="2,5"\npoints="1,2 3,4"/>', 1, "4: width: “2,5” has a comma"),
        ('<river width="2"\npoints="1,5,2,5 3,4"\n/>', 1, "4: points: “1,5,2,5” is not x,y"),
        ('<stroke radius="-3" points="1,2"/>', 1, "3: radius: -3 is negative"),
        ('<lake depth="Infinity" points="1,2"/>', 1, "3: depth: “Infinity” is not a finite number"),
        ('<object points="nan,2"/>', 1, "3: points: “nan” is not a finite number"),
        ('<object name="Salt & Pepper" points="1,2"/>', 1, "3: an “&” must be written as “&amp;”"),
        ("<object name=“Salt” points='1,2'/>", 1, "3: a value must stand between straight quotes"),
        ("</layer><snapshots><lake/></snapshots><layer>", 1, "3: <lake> cannot stand directly"),
        ("</layer><snapshot/><layer>", 1, "3: <snapshot> must stand inside <snapshots>"),
        ("\r" * 70000 + '<object id="a" points="1,2"/>\n<lake id="a"/>', 1,
         "70004: the id “a” is already used on line 70003"),
    ],
    ids=range(18),
)
def test_a_slip_is_told_with_its_line(xml, status, words):
    assert f"w:{words}" in tidy(in_layer(xml), status)
    assert "widht" not in xml or 'widht="9"' in Path("w").read_text()


LONG = '<stroke points="' + "1,2 " * 100000 + '"/>'
PAST_A_LIMIT = {
    "more than 1000 layers": lambda: "</layer><layer>" * 1000,
    "more than 200000 features": lambda: '<object points="1,2"/>' * 200001,
    "more than 100000 points": lambda: LONG.replace("1,2", "1,2 3,4", 1),
    "more than 1000 species": lambda: "</layer>"
    + "".join(f'<species id="s{n}"/>' for n in range(1001)) + "<layer>",
    "nested more than 200 deep": lambda: "<a>" * 199 + "</a>" * 199,
    "<a> has more than 250 attributes": lambda: "<a " + 'b="" ' * 100000 + "/>",
    "attributes of <a> are longer than 8 MB": lambda: f'<a b="{"x" * (8 << 20)}"/>',
    "text is longer than 8 MB": lambda: "x" * (8 << 20),
}
if os.environ.get("LANDWRIGHT_SOAK"):
    PAST_A_LIMIT["more than 10000000 points in all"] = lambda: LONG * 101
    PAST_A_LIMIT["more than 4000000 elements"] = lambda: "<a/>" * 4000000


@pytest.mark.parametrize("words", PAST_A_LIMIT)
def test_what_passes_a_limit_is_refused(words):
    said = tidy(in_layer(PAST_A_LIMIT[words]()), status=1)
    assert said.startswith(("w:2: ", "w:3: ")) and words in said


def test_a_large_file_with_long_tags_opens():
    tidy(in_layer(f'<object points="1,2{" " * 3000000}"/>' * 5))
    assert Path("w").read_text().count("<object") == 5


def test_loading_does_not_search_the_world_for_each_feature():
    """Such a search would make thousands of millions of comparisons here."""
    count = 40000
    leaders = [f'<object id="o{n}" points="1,2"/>' for n in range(count)]
    twins = f'<object follows="o{count - 1}" points="1,2"/>' * count
    stored = "".join(f'<stored sum="{n}">{leaders[-1]}</stored>' for n in range(count))
    Path("w").write_text(
        f"<world><layer>{''.join(leaders)}{twins}</layer><snapshots>{stored}</snapshots></world>"
    )
    cli("tidy", "w", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (10, 10)))
    assert Path("w").read_text().count('anchor="1,2"') == count


def test_a_lock_that_unpacks_to_too_much_is_kept_and_told_of():
    packer = zlib.compressobj(wbits=31)
    start = packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    piece = packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    packed = start + piece * 299 + packer.flush()[:-4] + (300 << 20).to_bytes(4, "little")
    lock = f'<lock points="1,1 50,1 9,50"><baked>{base64.b64encode(packed).decode()}</baked></lock>'
    tidy(f'<world width="64" height="64"><layer>{lock}</layer></world>')
    (problem,) = json.loads(cli("check", "w", "--json", status=3).stdout)["problems"]
    assert "more than the 256 MB" in problem["message"]
