"""Takes the manual's pictures from the real programs. docs/make-pictures runs it."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from conftest import WORLDS, cli, export
from desktop import Editor, wait_for, xdotool
from PIL import Image
from test_import import drop

ECOTOPES = ["plains", "hills", "plateau", "desert", "wetland", "tundra", "badlands"]
SAMPLE = WORLDS["harrow-isle"]


def map_of(world, *args):
    return np.moveaxis(export(world, "m.png", "--what", "map", "--no-legend", *args), 0, -1)


def relief_of(world, cell, *args):
    south, east = np.gradient(1.5 * export(world, "h.tif", *args), cell)
    light = (0.5 * east + 0.5 * south + 0.707) / np.sqrt(east**2 + south**2 + 1)
    return np.dstack([(255 * light.clip(0, 1)).astype(np.uint8)] * 3)


def save(path, *pictures):
    Image.fromarray(np.hstack(pictures)).save(path, quality=88)


def vegetation(folder):
    views = ["1500,3300,3500,5300", "2330,4380,2650,4700"]
    save(folder / "forest.jpg", *(map_of(SAMPLE, "--size", 700, "--region", at) for at in views))
    build = Path(os.environ["LANDWRIGHT_CLI"]).parents[1]
    subprocess.run([build / "tests/draw-species", "s.png"], check=True)
    save(folder / "species.jpg", np.array(Image.open("s.png").convert("RGB")))


def towns(folder):
    for name, world, region in [
        ("organic", SAMPLE, "3450,1850,4950,2950"),
        ("grid", WORLDS["high-basin"], "6500,4150,8150,5800"),
        ("radial", SAMPLE, "5900,2430,6600,2980"),
        ("hill", WORLDS["hill-town"], "480,480,1380,1300"),
    ]:
        save(folder / f"town-{name}.jpg", map_of(world, "--size", 1100, "--region", region))
    views = ["4300,4900,5400,6000", "3950,2300,4300,2650"]
    save(folder / "roads.jpg", *(map_of(SAMPLE, "--size", 700, "--region", at) for at in views))


def dungeon_methods(folder):
    plans = []
    for method in ["bsp", "digger", "lookahead", "caves", "kit"]:
        size = 'columns="36" rows="56"'
        dungeon = f'<dungeon id="d" name="{method}" method="{method}" {size} points="9,9"/>'
        Path("w").write_text(f'<world base="land" seed="3"><layer>{dungeon}</layer></world>')
        cli("export", "w", "--feature", "d", "-o", "d.png")
        plans.append(Image.open("d.png").convert("RGB"))
    width, height = plans[0].width, min(plan.height for plan in plans)
    size = (380, 380 * height // width)
    shrunk = [plan.resize(size, Image.LANCZOS, (0, 0, width, height)) for plan in plans]
    save(folder / "dungeon-methods.jpg", *shrunk)


def ranges(folder):
    axes = ["--x", "openness", "--y", "density"]
    cli("explore", "cave", *axes, "--random-parameters", "-o", "range.png")
    save(folder / "range.jpg", np.array(Image.open("range.png").convert("RGB")))


def arena(folder):
    Path("w").write_text(
        '<world width="2048" height="2048" base="land" seed="3"><layer>'
        '<mountains points="500,1500 1100,1560" width="600" peak="190"/>'
        '<lake points="1150,700 1400,650 1500,850 1300,960 1130,880"/>'
        '<arena name="Crow Field" players="3"'
        ' points="450,550 1100,420 1560,600 1600,1350 1000,1560 420,1400"/></layer></world>'
    )
    editor = Editor("w", folder=os.getcwd(), size=2048)
    editor.settle()
    editor.click((1000, 1100))
    editor.keys("Return")
    editor.await_focus("Arena")
    xdotool("mousemove", 0, 0)
    wait_for(lambda: editor.label_like(r"\d+ maps found"), "the search")
    editor.keys("shift+Right")
    editor.settle()
    editor.picture(editor.root[1]).convert("RGB").save(folder / "arena-window.jpg", quality=88)
    editor.close()


def exploring(folder):
    editor = Editor("--sample", folder=os.getcwd())
    editor.settle()
    editor.click((4400, 5960))
    editor.keys("shift+x")
    editor.await_focus("Explore")
    xdotool("mousemove", 0, 0)
    editor.scope = editor.root[1]
    editor.find("More", "push button")
    editor.picture(editor.scope).convert("RGB").save(folder / "explore-window.jpg", quality=88)
    editor.close()


def imports(folder):
    cli("export", SAMPLE, "-o", "harrow-isle.geojson")
    cli("export", SAMPLE, "-o", "valley.png", "--size", 513, "--region", "2400,3400,5400,6400")
    cli("new", "--template", "blank", "-o", "blank.landwright")
    os.remove("valley.json")
    editor = Editor("blank.landwright", folder=os.getcwd())
    drop(editor, "harrow-isle.geojson", "valley.png")
    for name, title in [("tracing", "Import Shapes"), ("import", "Import Heightmap")]:
        if name == "import":
            editor.await_dialog()
            editor.press("Heightmap", "push button")
        editor.await_focus(title)
        editor.find("Place it" if name == "tracing" else "Use as")
        editor.settle()
        editor.picture(editor.root[1]).convert("RGB").save(folder / f"{name}.jpg", quality=88)
        editor.keys("Escape")
    editor.close()


def main(folder):
    folder.mkdir(exist_ok=True)
    vegetation(folder)
    editor = Editor("--sample", folder=os.getcwd())
    editor.settle()
    editor.click((4400, 5960))
    xdotool("mousemove", *editor.pixels([(5600, 3300)])[0])
    editor.settle()
    editor.picture().convert("RGB").save(folder / "editor.jpg", quality=92)
    editor.close()

    for name in ECOTOPES:
        outline = "600,600 2500,500 2600,2500 500,2600"
        ecotope = f'<ecotope id="e" type="{name}" points="{outline}"/>'
        size = 'width="3072" height="3072"'
        Path("w").write_text(f'<world {size} base="land" seed="4"><layer>{ecotope}</layer></world>')
        view = ("--size", 401, "--region", "200,1000,2000,2800")
        save(folder / f"{name}.jpg", map_of("w", *view), relief_of("w", 4.5, *view))

    view = ("--size", 420, "--region", "2400,3400,5000,6000")
    styles = ["natural", "topographic", "height", "slope"]
    save(folder / "styles.jpg", *(map_of(SAMPLE, "--style", style, *view) for style in styles))
    towns(folder)
    dungeon_methods(folder)
    arena(folder)
    ranges(folder)
    exploring(folder)
    imports(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main(Path(sys.argv[1]))
