"""The names on an exported map."""

from pathlib import Path

import numpy as np
from conftest import export

WORLD = """<world width="2048" height="2048" base="land"><layer kind="water">
  <lake id="mere" name="{}" points="700,700 1350,700 1350,1350 700,1350"/></layer></world>"""


def lettering(*args):
    """What the names add to each pixel."""
    named = export("w", "a.png", "--no-legend", *args).astype(int)
    return named - export("w", "b.png", "--no-legend", "--no-names", *args)


def test_no_names_gives_the_map_of_a_world_that_has_none():
    Path("w").write_text(WORLD.format("Stillmere"))
    Path("bare").write_text(WORLD.format(""))
    plain = export("w", "a.png", "--no-names", "--size", 257)
    assert np.array_equal(plain, export("bare", "b.png", "--what", "map", "--size", 257))


def test_a_name_has_no_seam_where_tiles_meet():
    Path("w").write_text(WORLD.format("Stillmere"))
    across = lettering("--size", 257)
    rows, cols = np.nonzero(across.any(axis=0))
    assert rows.min() < 126 < 130 < rows.max() and cols.min() < 110 < 146 < cols.max()
    # The same pixels of the same world, with the name in the midst of a tile.
    within = lettering("--size", 129, "--region", "512,512,1536,1536")
    assert np.abs(across[:, 64:193, 64:193] - within).max() <= 2


def test_a_name_keeps_off_the_edge_of_a_region():
    Path("w").write_text(WORLD.format("Stillmere"))
    inked = lettering("--size", 300, "--region", "1000,1000,1600,1600").any(axis=0)
    assert inked.sum() > 300 and inked[2:-2, 2:-2].sum() == inked.sum()
