"""landwright-cli connect."""

import json
from pathlib import Path
from xml.etree import ElementTree

from conftest import cli

APART = """<world width="3072" height="3072" base="land" base-height="50">
  <layer kind="roads" name="Old" locked="true"/><layer kind="urban">
  <city id="west" points="400,400 800,400 800,800 400,800"/>
  <city id="east" points="2200,600 2600,600 2600,1000 2200,1000"/>
  <city id="north" points="1300,2200 1700,2200 1700,2600 1300,2600"/></layer></world>"""


def test_connect_adds_ordinary_roads_once():
    Path("w").write_text(APART)
    added = cli("connect", "w", "-o", "joined").stdout.split()
    assert Path("w").read_text() == APART
    world = ElementTree.parse("joined")
    assert [road.get("id") for road in world.iter("road")] == added and len(added) >= 2
    assert world.find("layer[@name='Old']/road") is None
    cli("export", "joined", "-o", "f.geojson")
    built = [f["properties"] for f in json.loads(Path("f.geojson").read_text())["features"]]
    assert {about["source"] for about in built if about["kind"] == "road"} == set(added)

    before = Path("joined").read_bytes()
    again = cli("connect", "joined")
    assert again.stdout == "" and "connected already" in again.stderr
    assert Path("joined").read_bytes() == before


def test_a_world_without_towns_is_left_as_it_was_typed():
    Path("w").write_text('<world width="1024" height="1024"/>')
    assert "no two towns" in cli("connect", "w").stderr
    assert Path("w").read_text() == '<world width="1024" height="1024"/>'
    assert "No such file" in cli("connect", "missing", status=1).stderr
