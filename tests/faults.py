"""Ways to make saving really fail. Each is a list of words to put before a command."""

import os
from pathlib import Path

# Root can write anywhere, unless it gives up that power.
BOUND_BY_PERMISSIONS = (
    ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    if os.geteuid() == 0
    else []
)


def killed_while_saving_in(folder):
    shim = Path(os.environ["LANDWRIGHT_CLI"]).parents[1] / "tests/libkill-in-save.so"
    return ["env", f"LD_PRELOAD={shim}", f"KILL_IN_FOLDER={Path(folder).resolve()}"]


def litter_in(folder, *expected):
    """What else is there. A file system that has no nameless files is allowed hidden ones."""
    names = set(os.listdir(folder)) - set(expected)
    try:
        os.close(os.open(folder, os.O_TMPFILE | os.O_RDWR))
    except OSError:
        return {name for name in names if not name.startswith(".landwright-")}
    return names
