#!/usr/bin/env python3
"""Measures each figure of docs/performance.md as a ratio in one run, and prints the table's rows.

Run it on Linux, from the project's folder, with a display, SciPy, CVXPY and what the .deb's build needs:
    xvfb-run -s '-screen 0 1920x1080x24' python3 src/bench/compare.py [engine] [shell] [link] [sweep] [curve] [protocol] [rounds] [frames] [start] [memory]
"""
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROGRAM = ["java", "-jar", "target/keyrate-explorer.jar"]
OUR_WINDOW = "keyrate.ui.StartBenchmark"
STOCK_WINDOW = "keyrate.ui.StockWindow"


def run(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True).stdout


def seconds(*command: str) -> float:
    began = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - began


def java(main: str, *args: str, heap: str = "1g") -> str:
    libraries = Path("target/bench.classpath").read_text()
    return run("java", f"-Xmx{heap}", "-cp", f"target/classes:target/test-classes:{libraries}", main, *args)


def row(what: str, ratio: str, detail: str) -> None:
    print(f"| {what} | {ratio} | {detail} |", flush=True)


def engine() -> None:
    # The baseline's best of five, so that a noisy moment cannot flatter us.
    baseline = 1000 * min(float(run(sys.executable, "src/bench/slsqp_baseline.py")) for _ in range(5))
    rounds = [round(10 ** (3 + 5 * i / 24)) for i in range(25)]
    cells = sum(1999 * sum(10 ** (-2 + 4 * j / 1999) < n**0.5 for j in range(2000)) for n in rounds)
    whole = ["taskset", "-c", "0", *PROGRAM, "optimize", "--search", "grid", "--grid", "2000", "--n", ",".join(map(str, rounds))]
    few, many = (1e9 * statistics.median(seconds(*whole, "--tangents", m) for _ in range(3)) / cells for m in ("100", "10000"))
    row("large cell, whole command", f"{baseline / few:,.0f}×", f"{few:.0f} ns against {baseline / 1000:.0f} µs")
    alone, with_cvxpy = (1000 * min(times) for times in zip(*(map(float, run(sys.executable, "-B", "src/bench/conic_baseline.py").split()) for _ in range(3))))
    row("large cell, whole command, against Clarabel", f"{alone / few:,.0f}×", f"{alone / 1000:.0f} µs, and {with_cvxpy / 1e6:.1f} ms with CVXPY")
    row("10,000 tangents, whole command", f"{many / few:.1f}×", f"{many:.0f} ns against {few:.0f}")
    java("org.openjdk.jmh.Main", "GridBenchmark", "-rf", "json", "-rff", "target/jmh.json")
    ns = {one["benchmark"].split(".")[-1]: one["primaryMetric"]["score"] for one in json.loads(Path("target/jmh.json").read_text())}
    large = ns["largeCell"]
    row("large cell, warm", f"{baseline / large:,.0f}×", f"{large:.0f} ns")
    row("paper's cell, warm", f"{baseline / ns['paperCell']:,.0f}×", f"{ns['paperCell']:.0f} ns")
    row("two cores, warm", f"{large / ns['largeCellTwoCores']:.2f}×", f"{ns['largeCellTwoCores']:.1f} ns against {large:.1f}")
    row("10,000 tangents, warm", f"{ns['largeCellManyTangents'] / large:.1f}×", f"{ns['largeCellManyTangents']:.0f} ns against {large:.0f}")


def shell() -> None:
    pairs = [(seconds(*PROGRAM, "rate", "--n", "1e6"), seconds(*PROGRAM, "--version")) for _ in range(11)]
    rate, version = map(statistics.median, zip(*pairs))
    row("rate against --version", f"{rate / version:.1f}×", f"{rate:.2f} s against {version:.2f}")
    times = []
    for count in (100_000, 1_000_000):
        Path("target/rows.csv").write_text("n,gamma,alpha\n" + "".join(f"{10**6 + i},0.03,1.002\n" for i in range(count)))
        times.append(seconds("java", "-Xmx64m", *PROGRAM[1:], "batch", "target/rows.csv"))
    row("batch, a million rows against 100,000", f"{times[1] / times[0]:.1f}×", f"{times[1]:.1f} s against {times[0]:.1f}")


def against(ours: list[str], theirs: list[str]) -> tuple[float, float]:
    pairs = [tuple(seconds("java", "-Xmx64m", *PROGRAM[1:], *args) for args in (ours, theirs)) for _ in range(7)]
    return statistics.median(pair[0] for pair in pairs), statistics.median(pair[1] for pair in pairs)


def sweep() -> None:
    qubits = ["sweep", "--x", "n=1e3..1e9", "--each", "protocol=bb84,six-state", "--steps"]
    links = ["sweep", "--x", "dark_count=1e-8..1e-4", "--each", "distance=50,100", "--steps"]
    for what, ours, theirs in (
        ("sweep of 50 points and two protocols against rate", [*qubits, "50"], ["rate", "--n", "1e6"]),
        ("sweep of 50 points and two links against link", [*links, "50"], ["link"]),
        ("sweep of 2,000 points against 200", [*qubits, "2000"], [*qubits, "200"]),
        ("a link's sweep of 500 points against 50", [*links, "500"], [*links, "50"]),
    ):
        first, second = against(ours, theirs)
        row(what, f"{first / second:.1f}×", f"{first:.2f} s against {second:.2f}")


def curve() -> None:
    for name in ("bb84", "qudit", "chsh"):
        first, second = against(["rate", "--n", "1e6", "--curve", f"src/main/resources/keyrate/curve/{name}.curve"], ["rate", "--n", "1e6"])
        row(f"rate with {name}.curve against rate", f"{first / second:.1f}×", f"{first:.2f} s against {second:.2f}")


def link() -> None:
    def pass_of(rows: int) -> list[str]:
        """Writes a pass that is cut well before its ends, so that max_loss must be searched too."""
        times = (600 * i / rows - 299.9 for i in range(rows))
        Path(f"target/pass{rows}.csv").write_text("time,loss\n" + "".join(f"{t},{28 + 20 * (t / 300) ** 2}\n" for t in times))
        return ["link", "--loss-profile", f"target/pass{rows}.csv"]

    keyrate = ["figure", "keyrate", "--out", "target/bench.csv"]
    for what, ours, theirs in (
        ("link against rate", ["link"], ["rate", "--n", "1e6"]),
        ("link with a tolerance against link", ["link", "--intensity-tolerance", "0.05", "--vacuum-leak", "1e-4"], ["link"]),
        ("a pass of 700 rows against link", pass_of(700), ["link"]),
        ("a pass of 7,000 rows against 700", pass_of(7000), pass_of(700)),
        ("figure distance against keyrate", ["figure", "distance", "--out", "target/bench.csv"], keyrate),
        ("figure as PNG against CSV", ["figure", "keyrate", "--out", "target/bench.png"], keyrate),
    ):
        first, second = against(ours, theirs)
        row(what, f"{first / second:.1f}×", f"{first:.2f} s against {second:.2f}")
    times = []
    for count in (1000, 10_000):
        Path("target/links.csv").write_text("distance\n" + "".join(f"{150 * i / count}\n" for i in range(count)))
        times.append(seconds("java", "-Xmx64m", *PROGRAM[1:], "link", "target/links.csv"))
    row("link, 10,000 rows against 1,000", f"{times[1] / times[0]:.1f}×", f"{times[1]:.1f} s against {times[0]:.1f}")


def protocol() -> None:
    for bits, runs in (("10000", "100"), ("100000", "50"), ("1000000", "10")):
        lines = java("keyrate.qubit.simulation.CodeBenchmark", bits, runs, "0.01", "0.02", "0.05", "0.1").splitlines()
        row(f"syndrome against Shannon's limit, {bits} bits", ", ".join(line.split()[1] for line in lines), f"{runs} runs")
    small = ["java", "-Xmx256m", *PROGRAM[1:]]
    pairs = [(seconds(*small, "simulate", "--n", "1e6"), seconds(*small, "rate", "--n", "1e6")) for _ in range(7)]
    simulate, rate = map(statistics.median, zip(*pairs))
    row("simulate against rate", f"{simulate / rate:.1f}×", f"{simulate:.2f} s against {rate:.2f}")
    times = [float(line) for line in java("keyrate.qubit.simulation.RunBenchmark").split()]
    for name, short, long in zip(("1e5 against 1e4", "1e6 against 1e5"), times, times[1:]):
        row(f"a run, {name}", f"{long / short:.1f}×", f"{long:.0f} ms against {short:.1f}")


def rounds() -> None:
    """Times `key` on files of honest rounds, with even bases and 2% errors."""
    chance = random.Random(1).random
    small = ["java", "-Xmx256m", *PROGRAM[1:]]
    with tempfile.TemporaryDirectory() as folder:
        commands = [[*small, "simulate", "--n", "1e6"]]
        for count in (10**6, 10**7):
            with open(f"{folder}/{count}.csv", "w") as file:
                file.write("alice_basis,alice_bit,bob_basis,bob_bit\n")
                for _ in range(count):
                    alice, bob, bit = (chance() < 0.5 for _ in range(3))
                    file.write(f"{'ZX'[alice]},{bit:d},{'ZX'[bob]},{bit ^ (chance() < (0.02 if alice == bob else 0.5)):d}\n")
            commands.append([*small, "key", file.name])
        simulate, short, long = map(statistics.median, zip(*([seconds(*one) for one in commands] for _ in range(5))))
    row("key, a million rounds against simulate", f"{short / simulate:.1f}×", f"{short:.2f} s against {simulate:.2f}")
    row("key, ten million rounds against a million", f"{long / short:.1f}×", f"{long:.2f} s against {short:.2f}")


def frames() -> None:
    """Gives the median and the 95th percentile of the work of each slider's frames, each for the middle and the worst of three runs."""
    runs = [[line.split() for line in java("keyrate.ui.WindowBenchmark", "frames").splitlines()] for _ in range(3)]
    for lines in zip(*runs):
        for what, column in (("median", 1), ("95th percentile", 2)):
            pairs = [(float(line[column]), float(line[column + 2])) for line in lines]
            _, middle, worst = sorted((ours / stock, ours, stock) for ours, stock in pairs)
            row(f"slider {lines[0][0]}, {what}", f"{middle[0]:.2f}×", "{:.1f} ms against {:.1f}; at worst {:.2f}×".format(*middle[1:], worst[0]))


def start() -> None:
    """Starts our window and the baseline's on equal terms: both as the .deb installs ours, and both from a plain jar."""
    with tempfile.TemporaryDirectory() as folder:
        commands = start_commands(Path(folder))
        # The first round only fills the caches of files, fonts and native libraries.
        runs = [[first_frame(command) for command in commands] for _ in range(1 + 15)][1:]
    times = [statistics.median(column) for column in zip(*runs)]
    for what, ours, stock in (("installed", *times[:2]), ("plain jar", *times[2:])):
        row(f"first full frame, {what}", f"{ours / stock:.2f}×", f"{ours:.0f} ms against {stock:.0f}")


def start_commands(folder: Path) -> list[list[str]]:
    """Unpacks the .deb. Returns the commands for our window and the baseline's as installed, and then for both on a stock Java."""
    (deb,) = Path("target/installer").glob("*.deb")
    run("dpkg-deb", "--extract", str(deb), str(folder))
    app = folder / "opt/keyrate-explorer/lib/app"
    runtime = str(app.parent / "runtime/bin/java")
    settings = [line.replace("$APPDIR", str(app)).split("=", 1) for line in (app / "keyrate-explorer.cfg").read_text().splitlines() if "=" in line]
    jars = ":".join(value for key, value in settings if key in ("app.mainjar", "app.classpath"))
    flags = [value for key, value in settings if key == "java-options" and "SharedArchiveFile" not in value]
    # Java archives only classes from jars.
    bench = folder / "bench.jar"
    run("jar", "--create", "--file", str(bench), "-C", "target/test-classes", "keyrate/ui")
    path = f"{jars}:{bench}"

    # The baseline's classes are listed as packaging/build.xml lists ours.
    (monocle,) = (jar for jar in Path("target/bench.classpath").read_text().split(":") if "monocle" in jar)
    listed = folder / "baseline.txt"
    headless = ["-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dprism.order=sw"]
    run(runtime, "-Xshare:off", f"-XX:DumpLoadedClassList={listed}", *headless, "-cp", f"{path}:{monocle}", STOCK_WINDOW)
    listed.write_text("".join(dict.fromkeys(re.sub(r" id: \d+", "", line) for line in listed.read_text().splitlines(keepends=True))))

    def installed(main: str, classes: Path) -> list[str]:
        """Archives some classes as the package's postinst does. With -Xshare:on, Java fails rather than start without them."""
        command = [runtime, *flags, f"-XX:SharedArchiveFile={folder / main}.jsa", "-cp", path]
        run(*command, "-Xshare:dump", f"-XX:SharedClassListFile={classes}")
        return [*command, "-Xshare:on", main]

    plain = ["java", "-cp", f"{PROGRAM[-1]}:{bench}"]
    return [installed(OUR_WINDOW, app / "classes.txt"), installed(STOCK_WINDOW, listed), [*plain, OUR_WINDOW], [*plain, STOCK_WINDOW]]


def first_frame(command: list[str]) -> float:
    """Returns the milliseconds from the launch to the first full frame. The window opens as it does for a new user."""
    with tempfile.TemporaryDirectory() as settings:
        os.environ["XDG_CONFIG_HOME"] = settings
        launched = 1000 * time.time()
        return int(run(*command)) - launched


def memory() -> None:
    early, late, redraws = map(int, java("keyrate.ui.WindowBenchmark", "memory", heap="256m").split())
    row("heap after 10,000 moves against 1,000", f"{late / early:.2f}×", f"{late} MB against {early}; {redraws} idle redraws")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (engine, shell, link, sweep, curve, protocol, rounds, frames, start, memory)}
    chosen = [parts[name] for name in sys.argv[1:] or parts]
    installer = ["-Pinstaller"] if start in chosen else []
    run("mvn", "-q", *installer, "package", "-DskipTests", "dependency:build-classpath", "-Dmdep.outputFile=target/bench.classpath")
    for part in chosen:
        part()
