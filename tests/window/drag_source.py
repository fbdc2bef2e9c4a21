"""A small window that files can be dragged from, as from a file manager."""

import sys
from pathlib import Path

import gi

gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, GLib, Gtk  # noqa: E402

uris = "".join(Path(name).resolve().as_uri() + "\r\n" for name in sys.argv[1:])
content = Gdk.ContentProvider.new_for_bytes("text/uri-list", GLib.Bytes.new(uris.encode()))
loop = GLib.MainLoop()
source = Gtk.DragSource(actions=Gdk.DragAction.COPY, content=content)
source.connect("drag-begin", lambda *_: print("begun", flush=True))
source.connect("drag-end", lambda *_: loop.quit())
window = Gtk.Window(title="Files", decorated=False, default_width=80, default_height=80)
window.add_controller(source)
window.present()
loop.run()
