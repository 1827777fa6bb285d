"""One function for each row of the benchmark."""

import csv
import functools
import json
import os
import re
import shutil
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import astuple, dataclass
from typing import Any, ClassVar, Union

from bench import HERE, ROOT, WORK, Bench, Failure, Run, Word, run

AT = "2.4e9"
TRIALS = 10_000
TWO_PORT = "200001.s2p"
SIXTEEN_PORT = "5001.s16p"
MILLION = "1000001.s2p"


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def verdict(is_met: bool) -> str:
    return "met" if is_met else "**missed**"


@dataclass(frozen=True)
class Ratio:
    """Work that both programs did."""

    work: str
    ours: float
    theirs: float
    goal: float
    agreement: str

    HEADINGS: ClassVar[list[str]] = [
        "Work",
        "Scatterbench",
        "Peer",
        "Ratio",
        "Goal",
        "Answers differ by",
    ]

    def cells(self) -> list[str]:
        ratio = self.theirs / self.ours
        shown = f"{ratio:.0f}×" if ratio >= 99.5 else f"{ratio:.2g}×"
        goal = f"{self.goal:g}×, {verdict(ratio >= self.goal)}"
        return [self.work, duration(self.ours), duration(self.theirs), shown, goal, self.agreement]


@dataclass(frozen=True)
class Bound:
    """A figure of Scatterbench alone."""

    work: str
    measured: str
    goal: str = "none"

    HEADINGS: ClassVar[list[str]] = ["Work", "Measured", "Goal"]

    def cells(self) -> list[str]:
        return list(astuple(self))


Row = Union[Ratio, Bound]


def agree(difference: float, tolerance: float = 1e-9) -> str:
    if not difference <= tolerance:
        raise Failure(f"the answers differ by {difference:g}")
    return f"{difference:.0e}" if difference else "0"


def warm(bench: Bench, work: str, name: str, label: str, goal: float) -> Ratio:
    path = bench.input(name)
    peer = bench.peer(work, path, bench.answer(work, path))
    return Ratio(label, bench.jmh(work, path), peer["seconds"], goal, agree(peer["difference"]))


def read(name: str, label: str, bench: Bench) -> list[Row]:
    path = bench.input(name)
    size = f"{path.stat().st_size / 1e6:.0f} MB {label}"
    result = warm(bench, "read", name, f"Read a {size}, warm", 10)
    return [
        result,
        Bound(f"A plain scan of the {size}, one core", duration(bench.jmh("scan", path))),
    ]


def convert(name: str, label: str, goal: float, bench: Bench) -> list[Row]:
    return [warm(bench, "toZ", name, f"S to Z, {label} points, warm", goal)]


def monte_carlo(bench: Bench) -> list[Row]:
    path = bench.input("yield")
    peer = bench.peer("yield", path, bench.answer("yield", path))
    ours = bench.jmh("trials", path)
    if abs(peer["our_yield"] - peer["yield"]) > 4 * (0.5 / TRIALS) ** 0.5:
        raise Failure(f"the yields are {peer['our_yield']} and {peer['yield']}")
    yields = f"yield {peer['our_yield']:.3f} and {peer['yield']:.3f}, other draws"
    return [
        Ratio(
            "Yield: 10,000 trials, 7 parts, 197 points, warm",
            ours,
            peer["seconds"],
            200,
            agree(peer["difference"]),
        ),
        Ratio("The same beside hand-vectorised NumPy", ours, peer["numpy_seconds"], 5, yields),
    ]


def nodal(bench: Bench) -> list[Row]:
    small, large = bench.input("100.cir"), bench.input("1000.cir")
    ours, larger = bench.jmh("circuit", small), bench.jmh("circuit", large)
    work = "A circuit of {} nodes at 1,000 frequencies, warm"
    results: list[Row] = []
    for path, seconds, peer, label in (
        (small, ours, "ngspice-noise", work.format(100) + ", beside ngspice"),
        (small, ours, "ngspice", "The same beside ngspice without noise"),
        (small, ours, "circuit", "The same beside scikit-rf's Circuit, without noise"),
        (large, larger, "ngspice-noise", work.format("1,000") + ", beside ngspice"),
    ):
        theirs = bench.peer(peer, path, bench.answer("circuit", path))
        results.append(Ratio(label, seconds, theirs["seconds"], 10, agree(theirs["difference"])))
    growth = f"{larger / ours:.3g}×: {duration(ours)} and {duration(larger)}"
    return results + [
        Bound(work.format(100), duration(ours), f"100 ms, {verdict(ours < 0.1)}"),
        Bound("A circuit of 1,000 nodes against 100, warm", growth),
    ]


def worst_difference(ours: Mapping[str, float], theirs: Mapping[str, float]) -> float:
    return max(abs(ours[key] / theirs[key] - 1) for key in ("k", "max_gain_db"))


def screen(bench: Bench) -> list[Row]:
    folder = bench.input("vendor")
    ours = bench.ours("screen", folder, "--at", AT, repeats=3)
    theirs = bench.theirs("screen", folder, AT, repeats=1)
    devices = {device["file"]: device for device in json.loads(ours.output)["devices"]}
    expected = json.loads(theirs.output)
    if len(devices) != len(expected):
        raise Failure(f"{len(devices)} of {len(expected)} devices were ranked")
    difference = max(worst_difference(devices[device["file"]], device) for device in expected)
    return [
        Ratio(
            "`screen` 10,000 vendor-like files, whole process",
            ours.seconds,
            theirs.seconds,
            5,
            agree(difference),
        )
    ]


def analyze(bench: Bench, name: str, label: str, goal: float, repeats: int) -> tuple[Run, Ratio]:
    path = bench.input(name)
    ours = bench.ours("analyze", path, "--at", AT, repeats=repeats)
    theirs = bench.theirs("analyze", path, AT, repeats=repeats)
    difference = worst_difference(json.loads(ours.output)["points"][0], json.loads(theirs.output))
    return ours, Ratio(
        label + ", whole process", ours.seconds, theirs.seconds, goal, agree(difference)
    )


def analyze_large(bench: Bench) -> list[Row]:
    large, ratio = analyze(bench, MILLION, "`analyze --at` on 1,000,001 points", 4, 3)
    floor = bench.ours("analyze", bench.input("vendor.s2p"), "--at", AT, repeats=1).peak_bytes
    numbers = 1_000_001 * 9 * 8
    times = (large.peak_bytes - floor) / numbers
    measured = f"{large.peak_bytes / 1e6:.0f} MB: a small file's {floor / 1e6:.0f} MB"
    measured += f" and {times:.2f}× its {numbers / 1e6:.0f} MB of numbers"
    return [
        ratio,
        Bound(
            "Peak memory of `analyze` on 1,000,001 points", measured, "2×, " + verdict(times <= 2)
        ),
    ]


def analyze_small(bench: Bench) -> list[Row]:
    return [analyze(bench, "vendor.s2p", "`analyze` one vendor-like file", 0.6, 7)[1]]


def scaling(bench: Bench) -> list[Row]:
    tenth, whole = (bench.jmh("read", bench.input(name)) for name in ("100001.s2p", MILLION))
    measured = f"{whole / tenth:.1f}×: {duration(tenth)} and {duration(whole)}"
    return [
        Bound(
            "Reading 1,000,001 points against 100,001, warm",
            measured,
            "12×, " + verdict(whole <= 12 * tenth),
        )
    ]


def on_display(command: Sequence[Word]) -> str:
    for tool in ("xvfb-run", "xdotool", "openbox"):
        if shutil.which(tool) is None:
            raise Failure(f"{tool} is not installed")
    # The window manager ends with the display.
    managed = ["sh", "-c", 'openbox >/dev/null 2>&1 & exec "$@"', "sh", *command]
    return run(["xvfb-run", "-a", "-s", "-screen 0 1366x768x24 -noreset", *managed]).output


def window(bench: Bench) -> list[Row]:
    def launch(work: str, workspace: str, *files: Word) -> Row:
        script: list[Word] = [sys.executable, "-B", HERE / "window.py", bench.launcher]
        seconds = float(on_display([*script, WORK / workspace, *files]))
        return Bound(work, duration(seconds), "3 s, " + verdict(seconds <= 3))

    # The design comes first, since the first window's classes are those that Java keeps.
    design = ROOT / "examples/low-noise.amp"
    reopening = launch("The same when it reopens a design", "design-workspace", design)
    return [launch("A later launch, until the window shows", "workspace"), reopening]


def tuning(_: Bench) -> list[Row]:
    modules = ":org.scatterbench.ui.tests,:org.scatterbench.product.feature,releng/ui-harness"
    launcher = ROOT / "features/org.scatterbench.product.feature/rootfiles/unix/scatterbench"
    compiler = re.findall(r"-XX:(?:Tier4\w+=\d+|-C1Profile\w+)", launcher.read_text())
    options = ["-XX:+UseSerialGC", "-XX:+UnlockDiagnosticVMOptions", *compiler]
    output = on_display(
        ["env", "SCATTERBENCH_BENCHMARK=1", f"{ROOT}/mvnw", "-B", "-f", f"{ROOT}/pom.xml", "verify"]
        + ["-pl", modules, "-am", "-Dtest=TuningBenchmark"]
        + ["-Dsurefire.failIfNoSpecifiedTests=false", "-Dui.jvm=" + " ".join(options)]
    )
    medians = [float(ms) for ms in re.findall(r"median ([\d.]+) ms", output)]
    if len(medians) != 4:
        raise Failure("TuningBenchmark printed no figures")
    clock, processor, own, period = medians
    step = "A tuning step of 1,001 points"
    return [
        Bound(f"{step}, by the clock", f"{clock} ms", "16 ms, " + verdict(clock <= 16)),
        Bound(f"{step}, processor time", f"{processor} ms, {own} ms on the UI thread", "none"),
        Bound("From one step of a drag to the next, at 60 frames a second", f"{period} ms", "none"),
    ]


def public_cases(name: str) -> list[dict[str, str]]:
    cases = ROOT.parent / "shared" / name
    if not cases.exists():
        print(f"Skipped: the public cases are not in {cases.parent}", file=sys.stderr)
        return []
    return list(csv.DictReader(cases.read_text().splitlines(), delimiter="\t"))


def synthesize(bench: Bench, case: Mapping[str, str], *options: Word) -> tuple[str, Run, Any]:
    """The device's name, the run and its JSON. A case with a library chooses its device there."""
    device = case.get("library") or ROOT.parent / "shared" / "corpus" / case["file"]
    command: list[Word] = [bench.launcher, "synthesize", device, "--format", "json", *options]
    command += ["--band", f"{case['low_hz']}..{case['high_hz']}", "--min-gain", case["min_gain_db"]]
    command += ["--max-nf", case["max_nf_db"], "--min-return-loss", case["min_return_loss_db"]]
    done = run(command + ["--max-parts", case["max_parts"]], statuses=(0, 1))
    return case["file"].split("_")[1], done, json.loads(done.output)


def first_alternative(done: Run, found: Any) -> str:
    shares = f"yield {100 * found['yield']:.1f} %, stable {100 * found['stable']:.1f} %"
    return f"{duration(done.seconds)}; {found['parts']} parts, {shares}"


def synthesis(bench: Bench) -> list[Row]:
    results: list[Row] = []
    for case in public_cases("synthesis-cases.tsv"):
        device, done, found = synthesize(bench, case, "--rf-only")
        quietest = min(each["nf_db"] for each in found["alternatives"])
        results.append(
            Bound(
                f"`synthesize --rf-only` for the {device}, ideal parts, whole process",
                f"{first_alternative(done, found)}; the quietest has NF {quietest:.3f} dB",
                "its specification, " + verdict(found["met"]),
            )
        )
    return results


def real_parts() -> tuple[str, list[str]]:
    """What the boards are built from, and the options that say so."""
    paths = [path for path in os.environ.get("SCATTERBENCH_PARTS", "").split(os.pathsep) if path]
    return "a maker's parts" if paths else "typical parts", [f"--parts={path}" for path in paths]


def boards(bench: Bench) -> list[Row]:
    results: list[Row] = []
    parts, options = real_parts()
    for case in public_cases("board-cases.tsv"):
        if case["stages"] != "1":
            continue
        design = WORK / "board.amp"
        device, done, found = synthesize(bench, case, "--board=fr4-4layer", "-o", design, *options)
        warm = bench.jmh("boards", design)
        whole = bench.ours("yield", design, repeats=3).seconds
        results += [
            Bound(
                f"`synthesize --board` for the {device}, {parts}, whole process",
                first_alternative(done, found),
                "its specification in 20 s, " + verdict(found["met"] and done.seconds <= 20),
            ),
            Bound(
                "10,000 trials of that design with all its goals, warm",
                f"{duration(warm)}; {duration(whole)} as a command",
                "1 s, " + verdict(warm <= 1),
            ),
        ]
    return results


def stages(bench: Bench) -> list[Row]:
    results: list[Row] = []
    parts, options = real_parts()
    for case in public_cases("board-cases.tsv"):
        if case["stages"] == "2":
            device, done, found = synthesize(
                bench, case, "--stages=2", "--board=fr4-4layer", *options
            )
            results.append(
                Bound(
                    f"`synthesize --board` for two stages of the {device}, {parts}, whole process",
                    first_alternative(done, found),
                    "its specification in 40 s, " + verdict(found["met"] and done.seconds <= 40),
                )
            )
    return results


def microstrip(bench: Bench) -> list[Row]:
    case = {
        "file": "avago_ATF36077_noise.s2p",
        "low_hz": "10.3e9",
        "high_hz": "10.5e9",
        "min_gain_db": "10",
        "max_nf_db": "1",
        "min_return_loss_db": "8",
        "max_parts": "14",
    }
    if not (ROOT.parent / "shared" / "corpus" / case["file"]).exists():
        print(f"Skipped: there is no {case['file']}", file=sys.stderr)
        return []
    device, done, found = synthesize(bench, case, "--board=ro4350-20mil", "--min-yield=75")
    return [
        Bound(
            f"`synthesize --board` for the {device} at 10.4 GHz, microstrip, whole process",
            f"{first_alternative(done, found)}, NF {found['nf_db']:.2f} dB",
            "10 dB, NF 1 dB and 8 dB of return loss at 75 % yield, " + verdict(found["met"]),
        )
    ]


def library(bench: Bench) -> list[Row]:
    folder = os.environ.get("SCATTERBENCH_DEVICES")
    if not folder:
        print("Skipped: SCATTERBENCH_DEVICES names no folder of devices", file=sys.stderr)
        return []
    parts, options = real_parts()
    results: list[Row] = []
    for case in public_cases("board-cases.tsv"):
        if case["stages"] == "1" and "BFP740ESD" in case["file"]:
            _, done, found = synthesize(
                bench,
                {**case, "library": folder},
                "--board=fr4-4layer",
                "--max-current=6mA",
                *options,
            )
            if not found["alternatives"]:
                raise Failure(" ".join(found["reasons"]))
            results.append(
                Bound(
                    f"`synthesize DIR` for 2.4 GHz and at most 6 mA, {parts}, whole process",
                    f"{first_alternative(done, found)}, NF {found['nf_db']:.2f} dB",
                    "its specification in 60 s, " + verdict(found["met"] and done.seconds <= 60),
                )
            )
    return results


ALL: dict[str, Callable[[Bench], list[Row]]] = {
    "read2": functools.partial(read, TWO_PORT, "two-port"),
    "read16": functools.partial(read, SIXTEEN_PORT, "16-port"),
    "z2": functools.partial(convert, TWO_PORT, "200,001 two-port", 50),
    "z16": functools.partial(convert, SIXTEEN_PORT, "5,001 16-port", 10),
    "yield": monte_carlo,
    "nodal": nodal,
    "screen": screen,
    "analyze-large": analyze_large,
    "analyze-small": analyze_small,
    "scaling": scaling,
    "window": window,
    "synthesis": synthesis,
    "boards": boards,
    "stages": stages,
    "microstrip": microstrip,
    "library": library,
    "tuning": tuning,
}
# The tuning step runs inside the UI tests' build, which takes minutes of its own.
USUAL = [name for name in ALL if name != "tuning"]
