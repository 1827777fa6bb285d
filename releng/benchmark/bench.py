"""Runs and times the programs under comparison.

This process stays small and imports no NumPy, because a child's peak memory counts what it
inherited from its parent.
"""

import argparse
import functools
import json
import os
import platform
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Optional, Union

Word = Union[str, Path]
Environment = Optional[Mapping[str, str]]

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WORK = ROOT / "target" / "benchmark"
JMH = [
    "org.openjdk.jmh:jmh-core:1.37",
    "org.openjdk.jmh:jmh-generator-annprocess:1.37",
    "net.sf.jopt-simple:jopt-simple:5.0.4",
    "org.apache.commons:commons-math3:3.6.1",
]
# A heap that is still growing would time the system handing out fresh pages, not warm work.
JMH_JAVA = "-XX:+UseParallelGC -Xms1g -Xmx1g"
# These would hold the peer's NumPy to an older processor's kernels.
PEER_ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if name not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")
}


class Failure(Exception):
    """A program failed, or the two answers differ."""


class Run(NamedTuple):
    seconds: float
    peak_bytes: int
    output: str


def run(
    command: Sequence[Word], environment: Environment = None, statuses: Sequence[int] = (0,)
) -> Run:
    """Runs a process to its end, with its output going to files so that no pipe slows it."""
    with open(WORK / "stdout", "w+b") as out, open(WORK / "stderr", "w+b") as err:
        start = time.perf_counter()
        child = subprocess.Popen(list(map(str, command)), stdout=out, stderr=err, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if child.returncode not in statuses:
            said = (out.read()[-1000:] + err.read()[-2000:]).decode(errors="replace")
            raise Failure(f"{command[0]} ended with {child.returncode}:\n{said}")
        unit = 1 if sys.platform == "darwin" else 1024
        return Run(seconds, usage.ru_maxrss * unit, out.read().decode())


class Bench:
    def __init__(self, options: argparse.Namespace) -> None:
        WORK.mkdir(parents=True, exist_ok=True)
        self.quick = options.quick
        if options.launcher is None:
            subprocess.run([ROOT / "releng" / "build-installation"], check=True)
        self.launcher = Path(
            options.launcher or ROOT / ".build/installation/scatterbench"
        ).resolve()
        self.product = options.classpath or str(self.launcher.parent / "plugins" / "*")
        try:
            self.peer_version = run(self.peer_command("version"), PEER_ENVIRONMENT).output.strip()
        except Failure as failure:
            sys.exit(f"error: Run this with a Python that can import scikit-rf 2.\n{failure}")

    def machine(self) -> str:
        info = Path("/proc/cpuinfo")
        model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
        java = run(["java", "--version"]).output.splitlines()[0]
        processor = model.group(1) if model else platform.machine()
        return f"{os.cpu_count()} cores of {processor}, {platform.system()}, {java}; {self.peer_version}."

    def input(self, name: str) -> Path:
        """The generated file or folder of that name, made on first use."""
        path = WORK / name
        if not path.exists():
            run([sys.executable, "-B", HERE / "inputs.py", path])
        return path

    def peer_command(self, *arguments: Word) -> list[Word]:
        return [sys.executable, HERE / "peer.py", *arguments]

    def peer(self, *arguments: Word) -> Any:
        """The peer's own report of warm work."""
        return json.loads(run(self.peer_command(*arguments), PEER_ENVIRONMENT).output)

    def process(
        self, command: Sequence[Word], repeats: int, environment: Environment = None
    ) -> Run:
        """The run of median length, after one that fills the caches."""
        run(command, environment)
        runs = sorted(run(command, environment) for _ in range(1 if self.quick else repeats))
        return runs[len(runs) // 2]

    def ours(self, *arguments: Word, repeats: int) -> Run:
        return self.process([self.launcher, *arguments, "--format", "json"], repeats)

    def theirs(self, *arguments: Word, repeats: int) -> Run:
        return self.process(self.peer_command(*arguments), repeats, PEER_ENVIRONMENT)

    @functools.cached_property
    def classpath(self) -> str:
        jars = run([ROOT / "releng" / "maven-jar", *JMH]).output.strip()
        classes = WORK / "classes"
        classpath = os.pathsep.join([self.product, jars])
        sources = sorted((HERE / "src").rglob("*.java"))
        run(
            [
                "javac",
                "-encoding",
                "UTF-8",
                "-d",
                classes,
                "-cp",
                classpath,
                "-processorpath",
                jars,
                *sources,
            ]
        )
        return os.pathsep.join([str(classes), classpath])

    def answer(self, work: str, path: Path) -> Path:
        """Our answer to warm work, as a file of doubles for the peer to compare with its own."""
        answer = WORK / "answer"
        run(
            [
                "java",
                "-cp",
                self.classpath,
                "org.scatterbench.benchmark.Answers",
                work,
                path,
                answer,
            ]
        )
        return answer

    def jmh(self, method: str, path: Path) -> float:
        """The median of JMH's iterations, in seconds for one call."""
        result = WORK / "jmh.json"
        warm_ups, iterations = ("2", "2") if self.quick else ("3", "5")
        run(
            ["java", "-cp", self.classpath, "org.openjdk.jmh.Main", rf"WarmWork\.{method}$"]
            + ["-p", f"file={path}", "-bm", "avgt", "-tu", "s", "-f", "1", "-foe", "true"]
            + ["-wi", warm_ups, "-w", "1s", "-i", iterations, "-r", "500ms"]
            + ["-jvmArgs", JMH_JAVA, "-rf", "json", "-rff", str(result)]
        )
        return statistics.median(json.loads(result.read_text())[0]["primaryMetric"]["rawData"][0])
