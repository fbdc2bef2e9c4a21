"""Writes heightmaps as other programs do. Run with a folder, it fills that with seeds to fuzz."""

import json
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array, osr

gdal.UseExceptions()
UTM = "EPSG:32633"


def hills(cols=41, rows=29):
    """Lopsided, so that no mirroring goes unseen, and from 0 to 1. The top row is first."""
    y, x = np.mgrid[0:1:rows * 1j, 0:1:cols * 1j]
    shape = np.sin(7 * x + 2 * y) * np.cos(5 * y) + 2 * x + 3 * x * y * y
    return (shape - shape.min()) / np.ptp(shape)


def raster(name, values, *options, place=(5e5, 10, 0, 5e6, 0, -10), system=UTM, point=False,
           **band):
    """`band` has setters of GDAL's, such as NoDataValue."""
    source = gdal_array.OpenArray(values)
    source = gdal.GetDriverByName("MEM").CreateCopy("", source)
    if place:
        source.SetGeoTransform(place)
    if place and system:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(system)
        source.SetSpatialRef(reference)
    if point:
        source.SetMetadataItem("AREA_OR_POINT", "Point")
    for setter, value in band.items():
        getattr(source.GetRasterBand(1), "Set" + setter)(value)
    driver = {".tif": "GTiff", ".png": "PNG", ".asc": "AAIGrid"}[Path(name).suffix]
    gdal.GetDriverByName(driver).CreateCopy(str(name), source, options=list(options))
    return Path(name)


def interlaced_png(name, values):
    def chunk(kind, data):
        body = kind + data
        return struct.pack(">I", len(data)) + body + struct.pack(">I", zlib.crc32(body))

    passes = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
              (0, 1, 1, 2)]
    lines = [b"\0" + line.astype(">u2").tobytes()
             for x, y, across, down in passes for line in values[y::down, x::across] if line.size]
    Path(name).write_bytes(
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">II5B", *values.shape[::-1], 16, 0, 0, 0, 1))
        + chunk(b"IDAT", zlib.compress(b"".join(lines))) + chunk(b"IEND", b""))
    return Path(name)


def exr(name, packing=None, **channels):
    """In plain lines, or with `packing` in tiles that OpenEXR's own tool has packed."""
    def attribute(key, kind, data):
        return f"{key}\0{kind}\0".encode() + struct.pack("<i", len(data)) + data

    names = sorted(channels)
    rows, cols = channels[names[0]].shape
    types = {"uint32": 0, "float16": 1, "float32": 2}
    listed = b"".join(key.encode() + struct.pack("<x4i", types[channels[key].dtype.name], 0, 1, 1)
                      for key in names)
    box = struct.pack("<4i", 3, -2, cols + 2, rows - 3)
    head = b"v/1\x01\x02\0\0\0" + b"".join([
        attribute("channels", "chlist", listed + b"\0"),
        attribute("compression", "compression", b"\0"),
        attribute("dataWindow", "box2i", box),
        attribute("displayWindow", "box2i", box),
        attribute("lineOrder", "lineOrder", b"\0"),
        attribute("pixelAspectRatio", "float", struct.pack("<f", 1)),
        attribute("screenWindowCenter", "v2f", bytes(8)),
        attribute("screenWindowWidth", "float", struct.pack("<f", 1)),
    ]) + b"\0"
    lines = [b"".join(channels[key][row].tobytes() for key in names) for row in range(rows)]
    starts = len(head) + 8 * rows + np.arange(rows, dtype="<u8") * (8 + len(lines[0]))
    Path(name).write_bytes(head + starts.astype("<u8").tobytes() + b"".join(
        struct.pack("<2i", row - 2, len(line)) + line for row, line in enumerate(lines)))
    if packing:
        plain = Path(name).rename(f"{name}.plain")
        subprocess.run(["exrmaketiled", "-z", packing, "-t", "32", "16", plain, name], check=True)
        plain.unlink()
    return Path(name)


def write_seeds(top):
    def at(reader, name):
        (top / reader).mkdir(parents=True, exist_ok=True)
        return top / reader / name

    gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
    shape = hills(18, 7)
    degrees = {"place": (10, 1e-3, 0, 50, 0, -1e-3), "system": "EPSG:4326"}
    for kind in "u1", "i2", "u2", "u4", "f4", "f8":
        values = (shape * 250).astype(kind)
        raster(at("tiff", f"{kind}.tif"), values, NoDataValue=0, **degrees)
        raster(at("tiff", f"{kind}-tiled.tif"), values, "TILED=YES", "BLOCKXSIZE=16",
               "BLOCKYSIZE=16", "COMPRESS=LZW", "PREDICTOR=2", "BIGTIFF=YES",
               system="EPSG:2263+6360")
        raster(at("tiff", f"{kind}-bands.tif"), np.stack([values] * 2), "ENDIANNESS=BIG", Scale=2,
               place=(0, 9, 1, 6e6, 1, 9), system="EPSG:3857", UnitType="ft")
        raster(at("ascii", f"{kind}.asc"), values, NoDataValue=0, place=degrees["place"],
               system=None)
    for kind, white in ("u1", 255), ("u2", 65535):
        for bands in range(1, 5):
            values = np.stack([(shape * white).astype(kind)] * bands)
            raster(at("png", f"{kind}-{bands}.png"), values, "ZLEVEL=1", place=None)
    interlaced_png(at("png", "interlaced.png"), shape * 65535)
    for packing in None, "none", "rle", "zip", "piz", "pxr24", "b44":
        exr(at("exr", f"{packing}.exr"), packing, R=shape.astype("f4"), G=shape.astype("f2"))
    at("ascii", "wide.asc").write_text(at("ascii", "i2.asc").read_text(), "utf-16")
    at("hgt", "tile").write_bytes(b"N44W072.hgt\0" + (hills(61, 61) * 900).astype(">i2").tobytes())
    at("raw", "square").write_bytes(b"\x21\0\0" + (hills(8, 8) * 65535).astype(">u2").tobytes())
    at("raw", "told").write_bytes(b"\x20\x12\x07" + shape.astype("<f4").tobytes())
    at("sidecar", "whole").write_text(json.dumps(
        {"width": 3, "height": 2, "bbp": 16, "min_height": -1.5, "max_height": "2e2",
         "cell_size": 8, "cell_size_y": 4, "other": [None, {"a": True}]}))


if __name__ == "__main__":
    write_seeds(Path(sys.argv[1]))
