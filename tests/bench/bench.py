"""Prints the benchmark as a table: bench.py BUILD [PROGRAM...].

Times are medians on the wall clock. Each is also given as a ratio to a peer that is measured in the
same run, so that figures from different machines can be compared: GRASS routing water over the
sample world's heightmap.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SAMPLE = Path(__file__).parents[2] / "app/examples/harrow-isle.landwright"
RUNS = 5


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(f"{command[0]} failed:\n{done.stderr}")
    return done.stdout


def median_seconds(*command):
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        run(*command)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def time_watershed(heights):
    """This runs inside a session of GRASS, whose start is not counted."""
    run("r.in.gdal", "-o", f"input={heights}", "output=heights")
    run("g.region", "raster=heights")
    print(median_seconds("r.watershed", "-s", "--overwrite", "elevation=heights", "accumulation=a"))


def print_row(name, value, unit, peer):
    if unit == "s":
        shown = f"{value * 1000:.3g} ms" if value < 0.1 else f"{value:.2f} s"
        print(f"| {name} | {shown} | {value / peer:.2g} |", flush=True)
    else:
        print(f"| {name} | {value:.4g} {unit} | |", flush=True)


def main(build, *programs):
    with tempfile.TemporaryDirectory() as folder:
        heights = Path(folder) / "heights.tif"
        ours = median_seconds(f"{build}/app/landwright-cli", "export", SAMPLE, "-o", heights)
        session = ["grass", "--tmp-location", "XY", "--exec", sys.executable, __file__]
        peer = float(run(*session, "--watershed", heights).split()[-1])
    print("| work | median | × the peer |\n|---|---|---|")
    print_row("the peer: `r.watershed -s`, 1025²", peer, "s", peer)
    print_row("the sample world, from its file to a 1025² GeoTIFF", ours, "s", peer)
    for program in programs:
        for line in run(f"{build}/tests/bench-{program}").splitlines():
            name, value, unit = line.split("\t")
            print_row(name, float(value), unit, peer)


if __name__ == "__main__":
    if sys.argv[1] == "--watershed":
        time_watershed(sys.argv[2])
    else:
        main(*sys.argv[1:])
