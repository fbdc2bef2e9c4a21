"""Rules for the source itself."""

import os
import re
import subprocess

from conftest import SOURCE

FOLDERS = ["layers", "agents", "formats", "app"]  # each may include only itself and those before


def sources(*folders):
    found = [path for folder in folders for path in sorted((SOURCE / folder).rglob("*.[ch]"))]
    assert found
    return [(path.relative_to(SOURCE), path.read_text()) for path in found]


def test_includes_point_one_way():
    for path, text in sources(*FOLDERS):
        allowed = FOLDERS[: FOLDERS.index(path.parts[0]) + 1]
        for quote, included in re.findall(r'#\s*include\s*([<"])(.*?)[>"]', text):
            folder = included.split("/")[0]
            if quote == '"' or folder in FOLDERS:
                assert folder in allowed and ".." not in included, f"{path} includes {included}"


def test_only_the_editor_includes_gtk():
    for path, text in sources(*FOLDERS):
        if path.parts[:2] != ("app", "editor"):
            assert not re.search(r"#\s*include.*(gtk/|gdk/|adwaita|app/editor)", text), path


def test_generators_use_nothing_that_varies_between_machines():
    varying = r"\b((a?(sin|cos|tan)h?|atan2|exp2?|log(2|10)?|pow|cbrt|hypot)f?|rand|g_rand\w*) \("
    for path, text in sources("layers", "agents", "formats"):
        assert not re.search(varying, text), path


def test_every_file_with_text_is_offered_for_translation():
    listed = set((SOURCE / "po/POTFILES").read_text().split())
    marked = {str(path) for path, text in sources(*FOLDERS) if re.search(r'\bN?_ ?\("', text)}
    forms = {str(path.relative_to(SOURCE)) for path in (SOURCE / "app").rglob("*.ui")}
    assert listed == marked | forms


def test_the_parameter_reference_is_up_to_date():
    printed = subprocess.check_output([os.environ["PRINT_PARAMETERS"]], encoding="utf-8")
    assert (SOURCE / "docs/parameters.md").read_text() == printed


def test_rows_are_removed_only_by_the_function_that_minds_the_focus():
    for path, text in sources("app"):
        if path.name != "widgets.c":
            assert not re.search(r"\bgtk_(list_box|flow_box|box)_remove \(", text), path


def test_no_function_is_defined_twice():
    """Of two in one static library, the linker would take the first without a word."""
    homes = {}
    for path, text in sources("layers", "agents", "formats"):
        for name in re.findall(r"^(?!static).+\n(lw_\w+) \(", text, re.MULTILINE):
            assert homes.setdefault(name, path) == path, name
    assert "lw_generate" in homes
