"""A small window that files can be dragged from, as from a file manager.

It prints a line when the drag begins, and another once it is over a window that wants it.
"""

import sys
from pathlib import Path

import gi

gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, GLib, Gtk  # noqa: E402


def on_begin(source, drag):
    drag.connect("notify::selected-action", lambda *_: print("wanted", flush=True))
    print("begun", flush=True)


uris = "".join(Path(name).resolve().as_uri() + "\r\n" for name in sys.argv[1:])
content = Gdk.ContentProvider.new_for_bytes("text/uri-list", GLib.Bytes.new(uris.encode()))
loop = GLib.MainLoop()
source = Gtk.DragSource(actions=Gdk.DragAction.COPY, content=content)
source.connect("drag-begin", on_begin)
source.connect("drag-end", lambda *_: loop.quit())
window = Gtk.Window(title="Files", decorated=False, default_width=80, default_height=80)
window.add_controller(source)
window.present()
loop.run()
