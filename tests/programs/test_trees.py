"""Trees and the forest mask, as they are exported."""

import json
from pathlib import Path

import numpy as np
import pytest
from conftest import cli, export
from osgeo import ogr


@pytest.fixture(autouse=True)
def world():
    Path("w").write_text("""<world width="1200" height="1200" base="land" stream-density="0">
      <layer><forest id="a&quot;b" type="broadleaf" points="100,100 1100,100 1100,700 100,700"/>
      </layer><species id="oak" asset="Trees/Oak &quot;1&quot;"/></world>""")


def trees(*args):
    cli("export", "w", "-o", "f.geojson", *args)
    features = json.loads(Path("f.geojson").read_text())["features"]
    source = ogr.Open("f.geojson")
    assert source.GetLayer().GetFeatureCount() == len(features)
    return {each["id"]: each for each in features if each["properties"]["kind"] == "tree"}


def test_a_region_has_the_same_trees_with_any_threads():
    whole, part = trees("--threads", 1), trees("--threads", 3, "--region", "400,450,700,900")
    places = {name: tree["geometry"]["coordinates"] for name, tree in whole.items()}
    inside = {name for name, (x, y, _) in places.items() if 400 <= x < 700 and 450 <= y < 900}
    assert len(inside) > 300
    assert part == {name: whole[name] for name in inside}
    oak = next(each["properties"] for each in part.values()
               if each["properties"]["species"] == "oak" and "source" in each["properties"])
    assert (oak["source"], oak["asset"]) == ('a"b', 'Trees/Oak "1"')
    assert oak["height"] == pytest.approx(18 * oak["scale"], abs=0.03) and 0 <= oak["angle"] < 360


def test_the_mask_is_white_under_a_forests_trees_and_black_outside_it():
    mask = export("w", "m.png", "--what", "mask:forest", "--size", 301)[::-1]
    own = [each["geometry"]["coordinates"] for each in trees().values()
           if "source" in each["properties"]]
    assert np.mean([mask[round(y / 4), round(x / 4)] for x, y, _ in own]) > 220
    assert not mask[176:].any()
