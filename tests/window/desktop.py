"""Drives the real editor on a private screen: xdotool moves the pointer, AT-SPI finds the widgets.

Run it inside `tests/window/with-desktop`.
"""

import os
import re
import subprocess
import time

import pyatspi
from gi.repository import GLib
from PIL import ImageGrab

PATIENCE = 120  # seconds; only a failure ever waits this long


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        while GLib.MainContext.default().iteration(False):
            pass
        began = time.monotonic()
        try:
            result = condition()
        except GLib.Error:  # a widget went away while it was asked about
            result = None
        if result:
            return result
        time.sleep(min(max(0.05, time.monotonic() - began), 0.5))  # leaves the editor time to work
    raise AssertionError(f"gave up waiting for {what}")


def xdotool(*args):
    done = subprocess.run(["xdotool", *map(str, args)], capture_output=True, text=True)
    return done.stdout.strip()


def descendants(node):
    for child in node:
        if child is not None:
            yield child
            yield from descendants(child)


def is_shown(node):
    """Hidden widgets are not among their parents' children."""
    try:
        while node.getRole() != pyatspi.ROLE_APPLICATION:
            parent, index = node.parent, node.getIndexInParent()
            if parent is None or not 0 <= index < parent.childCount or parent[index] != node:
                return False
            node = parent
    except GLib.Error:
        return False
    return True


class Editor:
    def __init__(self, *args, folder, size=8192, launcher=()):
        self.size = size  # of the world, in metres
        self.seen = {}  # and their names; a walk through all the widgets takes thousands of calls
        self.state = None
        self.scope = None  # the one window to look in, if not all
        home = str(folder)
        environment = dict(
            os.environ,
            G_DEBUG="fatal-criticals",
            GSETTINGS_BACKEND="memory",
            GSK_RENDERER=os.environ.get("GSK_RENDERER", "cairo"),
            HOME=home,
            XDG_CONFIG_HOME=home,
            XDG_DATA_HOME=home,
            XDG_STATE_HOME=home,
            LC_ALL="C.UTF-8",
            LANGUAGE="",
        )
        xdotool("mousemove", 0, 0)
        command = [*launcher, os.environ["LANDWRIGHT"], *map(str, args)]
        self.process = subprocess.Popen(command, env=environment, cwd=folder)
        self.root = wait_for(self._find_root, "the editor to start")
        self.map = self.find("Map", "image")
        # The space keeps out tooltips, which are windows called just "Landwright".
        self.window = wait_for(lambda: self._x_window(" Landwright$"), "its window")

    def _find_root(self):
        assert self.process.poll() is None, "the editor has ended"
        for application in pyatspi.Registry.getDesktop(0):
            if application and application.get_process_id() == self.process.pid:
                application.set_cache_mask(pyatspi.cache.NONE)
                return application
        return None

    def _x_window(self, title):
        pid = self.process.pid
        return xdotool("search", "--all", "--onlyvisible", "--pid", pid, "--name", title)

    def close(self):
        crashed = self.process.poll() not in (None, 0)
        self.process.kill()
        self.process.wait()
        assert not crashed, "the editor crashed"

    def look_for(self, name, role=None):
        assert self.process.poll() is None, "the editor has ended"
        # GTK names a button with a mnemonic twice over: "_Cancel Cancel".
        return self._first(lambda called: called.replace("_", "") in (name, f"{name} {name}"), role)

    def _first(self, fits, role=None):
        def wanted(node, called):
            return fits(called) and role in (None, node.getRoleName())

        for node, called in self.seen.items():
            if fits(called) and is_shown(node) and wanted(node, node.name):
                return node
        walked = {}
        for node in descendants(self.root if self.scope is None else self.scope):
            walked[node] = node.name
            if wanted(node, walked[node]):
                self.seen = {**walked, **self.seen, **walked}
                return node
        self.seen = walked
        return None

    def find(self, name, role=None):
        return wait_for(lambda: self.look_for(name, role), f"“{name}”")

    def title(self):
        return xdotool("getwindowname", self.window)

    def await_focus(self, title):
        """Waits until keys would go to the window whose title ends so."""
        wait_for(lambda: xdotool("getactivewindow", "getwindowname").endswith(title), title)

    def await_dialog(self):
        wait_for(lambda: xdotool("getactivewindow") not in ("", self.window), "a dialog")

    def settle(self):
        """Waits until the map shows the finished world."""
        self.state = self.state or self.find("Ready", "label")
        for _ in range(2):
            time.sleep(0.2)
            wait_for(lambda: self.state.name == "Ready", "the map to be ready")

    def box(self, node):
        """Where a widget of the active window is on the screen."""
        box = wait_for(lambda: self._sized(node), "a layout")
        frame = node
        while frame.parent != self.root:
            frame = frame.parent
        window = ["xwininfo", "-id", xdotool("getactivewindow")]
        shown = subprocess.run(window, capture_output=True, text=True).stdout
        left, top, width = map(int, re.findall(r"(?:Absolute.*|Width): +(-?\d+)", shown))
        border = (width - self._sized(frame).width) // 2
        return left + border + box.x, top + border + box.y, box.width, box.height

    @staticmethod
    def _sized(node):
        box = node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        return box if box.width > 0 else None

    def press(self, name, role=None):
        x, y, width, height = self.box(self.find(name, role))
        self.click_at(x + width // 2, y + height // 2)

    def _catch_up(self):
        """Each answer over the bus takes a turn of the editor's main loop."""
        for _ in range(3):
            time.sleep(0.025)
            self.root.childCount

    def click_at(self, x, y, button=1):
        for step in (("mousemove", x, y), ("mousedown", button), ("mouseup", button)):
            xdotool(*step)
            self._catch_up()

    def enter(self, name, number, end="Return"):
        x, y, _, height = self.box(self.find(name, "spin button"))
        self.click_at(x + 20, y + height // 2)
        self.keys("ctrl+a")
        self.type(number)
        self.keys(end)

    def open_species(self):
        self.press("Main Menu")
        self.find("Species…").queryAction().doAction(0)
        self.await_focus("Species")
        self.find("The rules are sound", "label")

    def label_like(self, pattern):
        node = self._first(lambda called: re.match(pattern, called))
        return None if node is None else re.match(pattern, node.name)

    def place(self):
        """The world position that the status bar shows."""
        return [int(number) for number in self.label_like(r"(\d+), (\d+) · ").groups()]

    def keys(self, *keys):
        xdotool("key", "--delay", 40, *keys)

    def type(self, text):
        xdotool("type", "--delay", 8, text)

    def choose_file(self, title, path, typing="ctrl+a"):
        self.await_focus(title)
        self.keys(typing if title != "Open World" else "ctrl+l")
        self.type(str(path))

        def accepted():
            # The chooser ignores Enter while it is still looking at what was typed.
            if xdotool("getactivewindow", "getwindowname") != title:
                return True
            self.keys("Return")
            time.sleep(1)
            return False

        time.sleep(0.3)
        wait_for(accepted, "the chooser to close")

    def pixels(self, points):
        """The pixels over places of a square world that is shown whole."""
        x, y, width, height = self.box(self.map)
        size = self.size
        scale = 1.04 * size / min(width, height)
        return [
            (round(x + width / 2 + (east - size / 2) / scale),
             round(y + height / 2 - (north - size / 2) / scale))
            for east, north in points
        ]

    def click(self, *points, button=1):
        for x, y in self.pixels(points):
            self.click_at(x, y, button)

    def drag(self, *points, release=True):
        path = self.pixels(points)
        xdotool("mousemove", *path[0])
        self._catch_up()
        steps = ["mousedown", 1, "sleep", 0.03]
        for (x0, y0), (x1, y1) in zip(path, path[1:]):
            for t in (0.25, 0.5, 0.75, 1):
                steps += ["mousemove", round(x0 + t * (x1 - x0)), round(y0 + t * (y1 - y0))]
                steps += ["sleep", 0.03]
        xdotool(*steps, *(["mouseup", 1] if release else []))
        self._catch_up()

    def colour_at(self, point):
        return ImageGrab.grab().getpixel(self.pixels([point])[0])[:3]

    def picture(self, node=None):
        x, y, width, height = self.box(node or self.root[0])
        return ImageGrab.grab((x, y, x + width, y + height))
