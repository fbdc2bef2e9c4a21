"""A small world with one of everything, and a reader of .glb files."""

import json
import struct
from pathlib import Path

import numpy as np

NAME = 'Gate "A"] $noimp\\../é'
CORNERS = {(0, 768): 60, (1024, 768): 90, (0, 0): 35, (1024, 0): 120}
WORLD = """<world name='%(name)s' width="1024" height="768" base="land" base-height="40" seed="3">
<layer>
  <lake id="pond" points="90,520 220,520 220,640 90,640"/>
  <river id="beck" width="12" points="330,760 340,400 300,0"/>
  <forest id="wood" points="420,520 620,520 620,680 420,680"/>
  <city id="town" points="400,70 680,70 680,290 400,290"/>
  <mountains id="hill" width="330" peak="125" points="800,170 800,640"/>
  <road id="way" name='%(name)s' class="highway" points="150,400,46 640,400,46 960,400,46"/>
  <object id="spawn" name='%(name)s' angle="30" points="512,384">
    <property name="team" value='%(name)s'/>
  </object>
  <object id="twin" name='%(name)s' points="100,300"/>
  <object id="inn" kind="building" asset="inn" angle="90" width="20" depth="10" height="11"
          points="150,200"/>
  <object id="elm" kind="tree" species="oak" scale="1.5" points="200,300"/>
  %(strokes)s
</layer></world>""" % {
    "name": NAME,
    "strokes": "".join(
        f'<stroke tool="flatten" radius="60" height="{height}" points="{x},{y}"/>'
        for (x, y), height in CORNERS.items()
    ),
}


class Glb:
    def __init__(self, path):
        data = Path(path).read_bytes()
        magic, version, total, length, kind = struct.unpack_from("<4sIII4s", data)
        assert (magic, version, total, kind, length % 4) == (b"glTF", 2, len(data), b"JSON", 0)
        self.json = json.loads(data[20:][:length])
        self.binary = memoryview(data)[28:][length:]
        assert struct.unpack_from("<I4s", data, 20 + length) == (len(self.binary), b"BIN\0")
        self.nodes = self.json["nodes"]

    def view(self, index):
        view = self.json["bufferViews"][index]
        return self.binary[view["byteOffset"]:][:view["byteLength"]]

    def values(self, index):
        accessor = self.json["accessors"][index]
        kind = {5123: "<u2", 5125: "<u4", 5126: "<f4"}[accessor["componentType"]]
        values = np.frombuffer(self.view(accessor["bufferView"]), kind)
        return values.reshape(accessor["count"], -1)

    def group(self, name):
        """The children of the root's child; or that child, if it has none."""
        for node in (self.nodes[n] for n in self.nodes[0]["children"]):
            if node["name"] == name:
                return [self.nodes[n] for n in node["children"]] if "children" in node else [node]
        return []

    def parts(self, nodes):
        return [part for node in nodes for part in self.json["meshes"][node["mesh"]]["primitives"]]

    def corners(self, nodes, attribute="POSITION"):
        """An array of triangles by three corners."""
        found = [
            self.values(part["attributes"][attribute])[self.values(part["indices"]).reshape(-1, 3)]
            for part in self.parts(nodes)
        ]
        return np.concatenate(found).astype(float) if found else np.zeros((0, 3, 3))


def heights_at(triangles, x, y):
    """Where a plumb line through a place in the world meets the triangles."""
    flat = triangles[:, :, ::2] - (x, -y)
    near = (flat.min(axis=1) <= 0).all(axis=1) & (flat.max(axis=1) >= 0).all(axis=1)
    flat, up = flat[near], triangles[near, :, 1]
    after, before = np.roll(flat, -1, axis=1), np.roll(flat, 1, axis=1)
    weights = after[..., 0] * before[..., 1] - after[..., 1] * before[..., 0]
    total = weights.sum(axis=1)
    hit = (weights * total[:, None] >= 0).all(axis=1) & (abs(total) > 1e-9)
    return (weights * up).sum(axis=1)[hit] / total[hit]
