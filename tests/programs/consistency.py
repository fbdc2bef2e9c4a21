"""Judges a world from its exported GeoJSON and heightmap alone, with GDAL and Shapely."""

import json
from collections import defaultdict
from functools import cache

import numpy as np
from conftest import cli
from osgeo import gdal
from scipy import ndimage, sparse
from shapely.geometry import LineString, MultiPoint, Point, shape
from shapely.ops import unary_union
from shapely.prepared import prep
from shapely.strtree import STRtree

gdal.UseExceptions()


class Index:
    """Finds the features near a shape, with Shapely 1 or 2."""

    def __init__(self, features):
        self.features = list(features)
        self.by_shape = {id(f["shape"]): f for f in self.features}
        self.tree = STRtree([f["shape"] for f in self.features]) if self.features else None

    def near(self, geometry, within=0.0):
        if not self.tree:
            return []
        x0, y0, x1, y1 = geometry.bounds
        hits = self.tree.query(LineString([(x0 - within, y0 - within), (x1 + within, y1 + within)]))
        return [
            self.features[hit] if isinstance(hit, np.integer) else self.by_shape[id(hit)]
            for hit in hits
        ]


def points(feature):
    return np.array(feature["shape"].coords)


def pieces(feature, length=12):
    """A long line as short ones, each with the greatest width that it has."""
    line = points(feature)
    widths = feature.get("widths") or [feature["width"]] * len(line)
    for i in range(0, len(line) - 1, length):
        part = slice(i, i + length + 1)
        yield {**feature, "shape": LineString(line[part]), "width": min(widths[part])}


def height_on(feature, point):
    return feature["shape"].interpolate(feature["shape"].project(point)).z


def crossings(a, b):
    met = a["shape"].intersection(b["shape"])
    return [g.representative_point() for g in getattr(met, "geoms", [met]) if not g.is_empty]


class Export:
    def __init__(self, world, *args):
        cli("export", world, "-o", "features.geojson", *args)
        self.world, self.args = world, args
        self.kinds = defaultdict(list)
        with open("features.geojson", encoding="utf-8") as stream:
            for line in stream:
                self.add(line)
        self.ways = self.kinds["road"] + self.kinds["street"]
        self.spans = Index(self.kinds["bridge"] + self.kinds["ford"] + self.kinds["tunnel"])
        self.way_pieces = Index(p for way in self.ways for p in pieces(way))
        self.river_pieces = Index(p for river in self.kinds["river"] for p in pieces(river))

    def add(self, line):
        """Features come one to a line. Trees are most of them, so little of those is read."""
        if '"kind": "tree"' in line:
            place = line[line.rindex("[") + 1:line.rindex("]")].split(",")
            source = line.partition('"source": "')[2].partition('"')[0]
            self.kinds["tree"].append({"source": source, "at": (float(place[0]), float(place[1]))})
        elif '"geometry"' in line:
            feature = json.loads(line.rstrip(",\n"))
            found = {**feature["properties"], "geometry": feature["geometry"]}
            self.kinds[found["kind"]].append({**found, "shape": shape(feature["geometry"])})

    @cache
    def problems(self):
        done = cli("check", self.world, "--json", *self.args, status=(0, 3))
        return json.loads(done.stdout)["problems"]

    def span_at(self, point, kinds=("bridge", "ford", "tunnel")):
        near = self.spans.near(point, 0.5)
        return [s for s in near if s["kind"] in kinds and s["shape"].distance(point) < 0.5]

    def ground(self, box, cell):
        """A function that gives the exported height at arrays of x and y."""
        size = int(max(box[2] - box[0], box[3] - box[1]) / cell) + 2
        region = ",".join(f"{v:.2f}" for v in box)
        cli("export", self.world, "-o", "h.tif", "--size", size, f"--region={region}", *self.args)
        raster = gdal.Open("h.tif")
        x0, dx, _, y0, _, dy = raster.GetGeoTransform()
        heights = raster.ReadAsArray()
        return lambda x, y: ndimage.map_coordinates(
            heights, [(y - y0) / dy - 0.5, (x - x0) / dx - 0.5], order=1, mode="nearest"
        )


def unbridged(export):
    for way in export.way_pieces.features:
        for river in export.river_pieces.near(way["shape"]):
            for at in crossings(way, river):
                spans = export.span_at(at)
                above = height_on(way, at) - height_on(river, at)
                if not spans:
                    yield f"{way['id']} crosses a river with no bridge at {at}"
                elif all(s["kind"] == "bridge" for s in spans) and above < 0.15:
                    yield f"{way['id']} has a deck {above:.2f} m above the water at {at}"
    for lake in export.kinds["lake"]:
        water = prep(lake["shape"].buffer(-3))
        for way in export.way_pieces.near(lake["shape"]):
            for at in map(Point, points(way)):
                if water.contains(at) and (not export.span_at(at) or at.z < lake["level"] + 0.15):
                    yield f"{way['id']} is in a lake at {at}"
    for way in export.ways:
        if points(way)[:, 2].min() < -0.2:
            yield f"{way['id']} is under the sea"


def steepest(way):
    steps = np.diff(points(way), axis=0)
    return (np.abs(steps[:, 2]) / np.hypot(steps[:, 0], steps[:, 1])).max()


def silently_steep(export, problems):
    reported = {p["features"][0] for p in problems if p["level"] == "conflict"}
    for road in export.kinds["road"]:
        if steepest(road) > road["max-grade"] + 1e-3 and road["source"] not in reported:
            yield f"{road['id']} climbs at {steepest(road):.3f}"


def off_the_ground(export, ground, box, tolerance):
    for way in export.ways:
        line = points(way)
        line = line[((line[:, :2] >= box[:2]) & (line[:, :2] <= box[2:])).all(axis=1)]
        above = line[:, 2] - ground(line[:, 0], line[:, 1])
        for at, gap in zip(line, above):
            allowed = ("bridge", "tunnel") if gap > 0 else ("tunnel",)
            if abs(gap) > tolerance and not export.span_at(Point(at), allowed):
                yield f"{way['id']} is {gap:.2f} m above the ground at {at[:2]}"


def stepped_junctions(export):
    for way in export.way_pieces.features:
        for other in export.way_pieces.near(way["shape"]):
            for at in crossings(way, other) if way["id"] < other["id"] else []:
                step = abs(height_on(way, at) - height_on(other, at))
                if step > 0.3 and not (step > 5 and export.span_at(at)):
                    yield f"{way['id']} meets {other['id']} {step:.2f} m apart at {at}"


def cut_off_streets(export):
    """Streets join each other directly, or by the roads and the drawn streets."""
    number = {way["id"]: n for n, way in enumerate(export.ways)}
    joined = sparse.lil_matrix((len(number), len(number)))
    for way in export.way_pieces.features:
        for other in export.way_pieces.near(way["shape"], 2):
            if way["shape"].distance(other["shape"]) < 2:
                joined[number[way["id"]], number[other["id"]]] = 1
    parts = sparse.csgraph.connected_components(joined, directed=False)[1] if number else []
    towns = defaultdict(set)
    for street in export.kinds["street"]:
        towns[street["source"]].add(parts[number[street["id"]]])
    yield from (f"{town} has {len(nets)} networks" for town, nets in towns.items() if len(nets) > 1)


def on_a_line(export, geometry):
    for line in export.river_pieces.near(geometry, 40) + export.way_pieces.near(geometry, 20):
        if line["shape"].distance(geometry) < line["width"] / 2:
            at = line["shape"].interpolate(line["shape"].project(geometry.centroid))
            if line["kind"] == "river" or not export.span_at(at, ("tunnel",)):
                yield line["id"]


def dry_land(export):
    """A test of whether a shape lies wholly on land, in a world that is sea at its edges."""
    land = prep(unary_union([c["shape"].buffer(0) for c in export.kinds["coast"]]))
    lakes = prep(unary_union([lake["shape"].buffer(0) for lake in export.kinds["lake"]]))
    return lambda g: not lakes.intersects(g) and (not export.kinds["coast"] or land.contains(g))


def misplaced_buildings(export):
    index, is_dry = Index(export.kinds["building"]), dry_land(export)
    for building in index.features:
        outline = building["shape"]
        touched = [b["id"] for b in index.near(outline) if b["shape"].intersects(outline)]
        touched += on_a_line(export, outline)
        if touched != [building["id"]] or not is_dry(outline) or not outline.is_valid:
            yield f"{building['id']} at {outline.centroid} touches {touched[1:] or 'water'}"


def misplaced_trees(export):
    """Every tree that is near anything is looked at; a raster only says which those are."""
    trees = np.array([tree["at"] for tree in export.kinds["tree"]])
    cell, is_dry = 16, dry_land(export)
    near = np.zeros((int(trees.max(initial=0) / cell) + 2,) * 2, bool)
    edges = [f["shape"] for f in export.ways + export.kinds["river"]]
    edges += [f["shape"].boundary for k in ("coast", "lake", "building") for f in export.kinds[k]]
    for line in (part for edge in edges for part in getattr(edge, "geoms", [edge])):
        cells = (np.array(line.coords)[:, :2] / cell).astype(int).clip(0, len(near) - 1)
        near[tuple(cells.T)] = True
    wanted = ndimage.binary_dilation(near, np.ones((3, 3)))[tuple((trees / cell).astype(int).T)]
    buildings = Index(export.kinds["building"])
    for at in map(Point, trees[wanted]):
        under = [b["id"] for b in buildings.near(at) if b["shape"].contains(at)]
        under += on_a_line(export, at)
        if under or not is_dry(at):
            yield f"a tree at {at} stands in {under or 'water'}"
    if (~wanted).any() and not is_dry(MultiPoint(trees[~wanted][::7])):
        yield "a tree stands in open water"


def faults(export, boxes, cell=1.0):
    """All that is wrong. The ground is looked at within `boxes`."""
    found = [*unbridged(export), *silently_steep(export, export.problems())]
    for box in boxes:
        found += off_the_ground(export, export.ground(box, cell), np.array(box), 0.2 + 0.25 * cell)
    for judge in (stepped_junctions, cut_off_streets, misplaced_buildings, misplaced_trees):
        found += judge(export)
    return found
