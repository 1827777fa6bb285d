"""The same work done with scikit-rf or ngspice, as their users would. Prints JSON results."""

import functools
import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import skrf
import skrf.circuit

TRIALS = 10_000
TIMED_TRIALS = 300
TOLERANCE = 0.05
# The first and last frequency of a circuit, and their count, as in CircuitCase.java.
SWEEP = (1e8, 6e9, 1000)
# scikit-rf's Circuit takes longer for each frequency the more it is given, and minutes for all.
CIRCUIT_STRIDE = 10

T = TypeVar("T")
Report = dict[str, Any]
Parts = list[list[str]]


def timed(work: Callable[[], T], repeats: int = 3) -> tuple[T, float]:
    """The result of work, and the median of its times after one call to warm up."""
    result = work()
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return result, statistics.median(seconds)


def compared(work: Callable[[], np.ndarray], answer: str, stride: int = 1) -> Report:
    """With a stride, work covers only every so many frequencies, and its time is scaled up."""
    result, seconds = timed(work)
    ours = np.fromfile(answer, ">c16").reshape(-1, *result.shape[1:])[::stride]
    scale = np.abs(result).max(axis=(1, 2), keepdims=True)
    difference = float((np.abs(ours - result) / scale).max())
    return {"seconds": seconds * stride, "difference": difference}


def read(path: str, answer: str) -> Report:
    return compared(lambda: skrf.Network(path).s, answer)


def to_z(path: str, answer: str) -> Report:
    network = skrf.Network(path)
    return compared(lambda: skrf.network.s2z(network.s, network.z0), answer)


def circuit(path: str, answer: str) -> Report:
    cards = [line.split() for line in Path(path).read_text().splitlines()[2:]]
    hertz = np.linspace(*SWEEP)[::CIRCUIT_STRIDE]
    media = skrf.media.DefinedGammaZ0(skrf.Frequency.from_f(hertz, unit="Hz"), z0=50)
    makers = {"R": media.resistor, "L": media.inductor, "C": media.capacitor}

    def solve() -> np.ndarray:
        nodes: dict[str, list[tuple[skrf.Network, int]]] = {}
        for name, first, second, value, *_ in cards:
            if name.startswith("V"):
                part = skrf.circuit.Circuit.Port(media.frequency, name, z0=50)
            else:
                part = makers[name[0]](float(value.replace("p", "e-12").replace("n", "e-9")))
                part = part ** media.short() if second == "0" else part
                part.name = name
            for port, node in enumerate([first, second][: part.nports]):
                nodes.setdefault(node, []).append((part, port))
        return skrf.circuit.Circuit(list(nodes.values()), auto_reduce=True).s_external

    return compared(solve, answer, CIRCUIT_STRIDE)


def ngspice(noise: int, path: str, answer: str) -> Report:
    """The time of one more S-parameter analysis in a process that has loaded the circuit."""
    folder = Path(answer).parent

    def run(analyses: int) -> None:
        control = [f"sp lin {SWEEP[2]} {SWEEP[0]} {SWEEP[1]} {noise}"] * analyses
        control += ["set wr_singlescale", "set numdgt=15"]
        control += ["wrdata ngspice.txt S_1_1 S_1_2 S_2_1 S_2_2", "quit"]
        options = ".options noopac\n"
        deck = Path(path).read_text() + options + "\n".join([".control", *control, ".endc\n"])
        (folder / "ngspice.sp").write_text(deck)
        subprocess.run(
            ["ngspice", "-b", "-n", "ngspice.sp"], cwd=folder, check=True, capture_output=True
        )

    seconds = (timed(lambda: run(6))[1] - timed(lambda: run(1))[1]) / 5
    table = np.loadtxt(folder / "ngspice.txt")
    s = (table[:, 1::2] + 1j * table[:, 2::2]).reshape(-1, 2, 2)
    return {**compared(lambda: s, answer), "seconds": seconds}


def analyze(path: str, hertz: str) -> Report:
    network = skrf.Network(path)
    point = int(np.argmin(np.abs(network.f - float(hertz))))
    one = skrf.Network(f=network.f[point : point + 1], s=network.s[point : point + 1], f_unit="Hz")
    return {"file": path, "k": one.stability[0], "max_gain_db": 10 * np.log10(one.max_gain[0])}


def screen(folder: str, hertz: str) -> list[Report]:
    devices = [analyze(str(path), hertz) for path in Path(folder).iterdir()]
    return sorted(devices, key=lambda device: -device["max_gain_db"])


def cascade(device: skrf.Network, parts: Parts, factors: np.ndarray) -> np.ndarray:
    """One board's gain in decibels."""
    media = skrf.media.DefinedGammaZ0(device.frequency, z0=50)
    names = {"R": "resistor", "L": "inductor", "C": "capacitor"}
    remaining = iter(factors)
    networks = []
    for place, *part in parts:
        if place == "device":
            networks.append(device)
        else:
            make = getattr(media, ("shunt_" if place == "shunt" else "") + names[part[0]])
            networks.append(make(float(part[1]) * next(remaining)))
    return skrf.network.cascade_list(networks).s_db[:, 1, 0]


def vectorised(device: skrf.Network, parts: Parts, factors: np.ndarray) -> np.ndarray:
    """Each board's least gain in decibels: V and I carried from load to source, in cached blocks."""
    jw = 2j * np.pi * device.f
    (a, b), (c, d) = device.a.transpose(1, 2, 0).copy()
    least = []
    for block in np.array_split(factors, max(1, len(factors) // 50)):
        columns = iter(block.T[::-1])
        v: Any = 50.0
        i: Any = 1.0
        for place, *part in reversed(parts):
            if place == "device":
                v, i = a * v + b * i, c * v + d * i
                continue
            value = float(part[1]) * next(columns)[:, None]
            shunt = place == "shunt"
            if part[0] == "R":
                immittance = 1 / value if shunt else value
            elif (part[0] == "C") == shunt:
                immittance = value * jw
            else:
                immittance = (1 / value) * (1 / jw)
            v, i = (v, i + immittance * v) if shunt else (v + immittance * i, i)
        total = v + 50 * i
        least.append(40 - 10 * np.log10((total.real**2 + total.imag**2).max(axis=1)))
    return np.concatenate(least)


def monte_carlo(folder: str, answer: str) -> Report:
    """Our answer is the yield and then the nominal gains. The goal is the least nominal gain."""
    device = skrf.Network(str(Path(folder, "device.s2p")))
    device = skrf.Network(frequency=device.frequency, s=device.s)
    parts = [line.split() for line in Path(folder, "parts.txt").read_text().splitlines()]
    factors = 1 + np.random.default_rng(1).uniform(-TOLERANCE, TOLERANCE, (TRIALS, len(parts) - 1))
    nominal = cascade(device, parts, np.ones(len(parts)))
    some, seconds = timed(
        lambda: [cascade(device, parts, f).min() for f in factors[:TIMED_TRIALS]], 1
    )
    least, numpy_seconds = timed(lambda: vectorised(device, parts, factors))
    ours = np.fromfile(answer, ">f8")
    return {
        "seconds": seconds * TRIALS / TIMED_TRIALS,
        "numpy_seconds": numpy_seconds,
        "difference": max(
            np.abs(ours[1:] - nominal).max(), np.abs(least[:TIMED_TRIALS] - some).max()
        ),
        "yield": float(np.mean(least >= nominal.min())),
        "our_yield": ours[0],
    }


if __name__ == "__main__":
    if int(skrf.__version__.split(".")[0]) < 2:
        sys.exit(f"scikit-rf {skrf.__version__} is too old to be a fair peer.")
    if sys.argv[1] == "version":
        print(
            f"scikit-rf {skrf.__version__}, NumPy {np.__version__}, Python {sys.version.split()[0]}"
        )
    else:
        works: dict[str, Callable[..., Any]] = {
            "read": read,
            "toZ": to_z,
            "circuit": circuit,
            "ngspice": functools.partial(ngspice, 0),
            "ngspice-noise": functools.partial(ngspice, 1),
            "analyze": analyze,
            "screen": screen,
            "yield": monte_carlo,
        }
        print(json.dumps(works[sys.argv[1]](*sys.argv[2:])))
