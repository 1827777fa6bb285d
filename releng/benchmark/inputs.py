"""Generates the input named by its argument. The same seed gives the same bytes."""

import re
import sys
from pathlib import Path

import numpy as np

RANDOM = np.random.default_rng(1)

# From source to load: the connection, the kind of part, and its value.
PARTS = """series C 12e-12
shunt L 6.8e-9
series L 3.3e-9
device
series R 10
shunt R 270
series L 2.2e-9
shunt C 0.3e-12
"""


def measurement(path: Path, points: int, ports: int) -> None:
    """Real and imaginary parts to ten digits, as network analysers write them."""
    hertz = 1e9 + 8e9 / (points - 1) * np.arange(points)
    values = RANDOM.uniform(-0.9, 0.9, (points, 2 * ports * ports)) / ports
    lines = [" ".join(["%.9e"] * 8)] * (ports * ports // 4)
    np.savetxt(path, np.c_[hertz, values], "%.9e " + "\n".join(lines), header="Hz S RI R 50")


def vendor(path: Path) -> None:
    """A made-up transistor laid out as vendors' files are: 197 points, and noise at 125."""
    size, speed = RANDOM.uniform(0.8, 1.2, 2)
    ghz = 0.2 + 0.1 * np.arange(197)
    x = ghz / (4 * speed)
    lag = np.degrees(np.arctan(x))
    roll = 1 / np.hypot(1, x)
    s = [ghz * 1e3, 0.5 + 0.4 * roll, -2 * lag, 12 * size * roll, 179 - 1.5 * lag]
    s += [0.005 + 0.08 * x * roll, 88 - 0.7 * lag, 0.3 + 0.55 * roll, -1.2 * lag]
    noise = [ghz * 1e3, 0.4 + 0.08 * ghz, 0.25 + 0.35 * roll, 1.8 * lag, 0.3 + 0.01 * ghz]
    with open(path, "w", newline="\r\n") as out:
        out.write(
            "! Generated for the benchmark. No such part is sold.\n" * 12 + "# MHz S MA R 50\n"
        )
        out.write(("%9.0f" + " %11.5f %9.2f" * 4 + "\n") * 197 % tuple(np.transpose(s).ravel()))
        out.write("! Noise\n")
        out.write(
            "%9.0f %9.3f %9.4f %9.2f %9.4f\n" * 125 % tuple(np.transpose(noise)[:125].ravel())
        )


def circuit(path: Path, nodes: int) -> None:
    """A lossy ladder in which every fourth node is also bridged to one up to ten nodes on."""
    random = np.random.default_rng(nodes)
    cards = ["Generated for the benchmark", "*@frequency 1GHz"]
    cards += [f"V{n} n{at} 0 dc 0 ac 1 portnum {n} z0 50" for n, at in ((1, 1), (2, nodes))]
    for n in range(1, nodes + 1):
        size = random.uniform(0.7, 1.3, 4)
        cards += [f"C{n} n{n} 0 {0.4 * size[0]:.4f}p", f"R{n} n{n} 0 {200 * nodes * size[1]:.0f}"]
        if n < nodes:
            cards.append(f"L{n} n{n} n{n + 1} {size[2]:.4f}n")
        if n % 4 == 0 and n + 10 <= nodes:
            cards.append(f"Cb{n} n{n} n{n + random.integers(2, 11)} {0.05 * size[3]:.4f}p")
    path.write_text("\n".join(cards) + "\n")


def generate(name: str, path: Path) -> None:
    large = re.fullmatch(r"(\d+)\.s(\d+)p", name)
    if large:
        measurement(path, int(large[1]), int(large[2]))
    elif name.endswith(".cir"):
        circuit(path, int(Path(name).stem))
    elif name == "vendor.s2p":
        vendor(path)
    elif name == "vendor":
        path.mkdir(exist_ok=True)
        for number in range(10_000):
            vendor(path / f"{number:05}.s2p")
    else:
        path.mkdir(exist_ok=True)
        vendor(path / "device.s2p")
        (path / "parts.txt").write_text(PARTS)


if __name__ == "__main__":
    target = Path(sys.argv[1])
    partial = target.with_name(target.name + ".partial")
    generate(target.name, partial)
    partial.rename(target)
