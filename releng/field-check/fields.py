"""Solves a small piece of copper over a ground plane with openEMS. Lengths are in millimetres.

The signal runs along x. The piece is fed by straight traces, on which voltage and current are
probed a few substrate heights away from it and from the sources. Metal and substrate are lossless.
"""

import os
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

FOIL = 0.035
DRILL = 0.3
RING = 0.6
PART_TOP = 0.4
GROWTH = 1.35
COARSEST = 1.2
FAN_DEGREES = 60
FAN_STEP = 0.12
SECONDS = 0.65e-9


@dataclass
class Piece:
    """Copper between the planes x = -reach and x = reach. A one-port has no feed at the second.

    A box is x0, x1, y0, y1. A raised one is a part's metal, and also has its underside's height.
    A fan is a radial stub that opens towards +x: its apex's x and y, and its radius.
    """

    height: float
    permittivity: float
    feed_width: float
    reach: float
    boxes: list[tuple[float, float, float, float]] = field(default_factory=list)
    vias: list[tuple[float, float]] = field(default_factory=list)
    ports: int = 2
    raised: list[tuple[float, float, float, float, float]] = field(default_factory=list)
    step: float = 0.05
    fans: list[tuple[float, float, float]] = field(default_factory=list)
    is_x_band: bool = False

    @property
    def feed_length(self) -> float:
        """From a probe to the piece. At X band the piece radiates, so everything keeps further off."""
        return 3.5 if self.is_x_band else max(1.0, 2.5 * self.height)


def mesh(edges: list[float], step: float, coarsest: float, fixed: list[float]) -> np.ndarray:
    """Lines through all edges and fixed places, a step apart at the edges and wider elsewhere."""
    stops: list[float] = []
    for stop in sorted(edges + fixed):
        if not stops or stop - stops[-1] > 0.45 * step:
            stops.append(stop)
    lines = [stops[0]]
    for low, high in zip(stops, stops[1:]):
        x = np.linspace(low, high, 2001)
        distance = np.abs(x[:, None] - np.array(edges)).min(axis=1)
        size = np.minimum(coarsest, step + (GROWTH - 1) * np.maximum(0, distance - step))
        cells = np.concatenate([[0], np.cumsum(np.diff(x) / size[1:])])
        count = max(1, round(cells[-1] + 0.3))
        lines.extend(np.interp(np.linspace(0, cells[-1], count + 1), cells, x)[1:])
    return np.array(lines)


def clear_of(lines: list[float], others: list[float]) -> list[float]:
    """Those of the other mesh lines that would not crowd the first."""
    return [other for other in others if min(abs(other - each) for each in lines) > FAN_STEP / 2]


def run(piece: Piece, folder: Path) -> None:
    """Excites port 1, and leaves the probes' records in the folder."""
    h, top, half = piece.height, piece.height + FOIL, piece.feed_width / 2
    probe = piece.reach + piece.feed_length
    source = probe + piece.feed_length
    room = 6 if piece.is_x_band else max(2.5, 6 * h)
    near = 0.16 if piece.is_x_band else piece.feed_length / 8
    sides = [-1, 1][: piece.ports]

    csx = ContinuousStructure()
    copper = csx.AddMetal("copper")
    xs, ys, zs = [-piece.reach], [-half, half], [h, top]
    for x0, x1, y0, y1, underside in piece.raised:
        copper.AddBox([x0, y0, top + underside], [x1, y1, top + PART_TOP], priority=9)
        xs += [x0, x1]
        ys += [y0, y1]
        zs += [top + underside, top + PART_TOP]
    for x0, x1, y0, y1 in piece.boxes:
        copper.AddBox([x0, y0, h], [x1, y1, top], priority=9)
        xs += [x0, x1]
        ys += [y0, y1]
    for x, y in piece.vias:
        copper.AddCylinder([x, y, 0], [x, y, top], DRILL / 2 * 1.01, priority=9)
        copper.AddCylinder([x, y, h - 1e-4], [x, y, top + 1e-4], RING / 2 * 1.01, priority=9)
        across = np.arange(-RING / 2, RING / 2 + 1e-6, 0.05)
        xs += list(x + across)
        ys += list(y + across)
    fan_xs: list[float] = []
    fan_ys: list[float] = []
    for x, y, radius in piece.fans:
        angles = np.radians(np.linspace(-FAN_DEGREES / 2, FAN_DEGREES / 2, 31))
        rim_x, rim_y = x + radius * np.cos(angles), y + radius * np.sin(angles)
        copper.AddLinPoly([[x, *rim_x], [y, *rim_y]], "z", h, FOIL, priority=9)
        fan_ys += list(np.arange(rim_y[0], rim_y[-1], FAN_STEP))
        fan_xs += list(np.arange(x, x + radius, FAN_STEP))
        xs.append(x + radius)
    stations = [side * at for side in sides for at in (probe - near, probe, probe + near, source)]
    ends = [-source - room / 2, source + room / 2 if piece.ports == 2 else max(xs) + room]
    if max(xs) > piece.reach + RING:
        ends[1] = max(ends[1], max(xs) + room)
    coarsest = 0.7 if piece.is_x_band else COARSEST
    lines = [
        mesh(
            xs, max(piece.step, 0.05), 2 * near, stations + ends + clear_of(stations + xs, fan_xs)
        ),
        mesh(
            ys,
            piece.step,
            coarsest,
            [min(ys + fan_ys) - room, 0, max(ys + fan_ys) + room] + clear_of(ys, fan_ys),
        ),
        mesh(zs, min(piece.step, FOIL), coarsest, [0, top + room]),
    ]
    grid = csx.GetGrid()
    grid.SetDeltaUnit(1e-3)
    for axis, each in zip("xyz", lines):
        grid.SetLines(axis, each)
    csx.AddMaterial("substrate", epsilon=piece.permittivity).AddBox(
        [lines[0][0], lines[1][0], 0], [lines[0][-1], lines[1][-1], h]
    )

    loop = 2.2 * piece.step
    for port, side in enumerate(sides):
        copper.AddBox([side * source, -half, h], [side * piece.reach, half, top], priority=9)
        sheet = ([side * source, -half, 0], [side * source, half, h])
        ohms = 50 if piece.feed_width > h else 100
        csx.AddLumpedElement(f"load{port}", ny=2, caps=True, R=ohms).AddBox(*sheet, priority=5)
        if port == 0:
            csx.AddExcitation("source", exc_type=0, exc_val=[0, 0, -1]).AddBox(*sheet, priority=5)
        csx.AddProbe(f"v{port}", p_type=0, weight=-1).AddBox(
            [side * probe, 0, 0], [side * probe, 0, h]
        )
        for name, at in (("a", side * probe - near / 2), ("b", side * probe + near / 2)):
            csx.AddProbe(f"i{port}{name}", p_type=1, weight=-side, norm_dir=0).AddBox(
                [at, -half - loop, h - loop], [at, half + loop, top + loop]
            )

    solver = openEMS(EndCriteria=1e-9, MaxTime=SECONDS + 0.2e-9 * h, OverSampling=20)
    solver.SetCSX(csx)
    solver.SetGaussExcite(0, 20e9 if piece.is_x_band else 10e9)
    solver.SetBoundaryCond(["MUR"] * 4 + ["PEC", "MUR"])
    here = os.getcwd()
    solver.Run(str(folder), numThreads=1)
    os.chdir(here)


def probed(piece: Piece, folder: Path, hertz: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The voltage at each probe and the current towards the piece, by port and frequency."""
    if not (folder / "done").exists():
        run(piece, folder)
        (folder / "done").touch()

    def spectrum(name: str) -> np.ndarray:
        seconds, values = np.loadtxt(folder / name, comments="%").T
        return np.exp(-2j * np.pi * np.outer(hertz, seconds)) @ values

    ports = range(piece.ports)
    return (
        np.array([spectrum(f"v{port}") for port in ports]),
        np.array([(spectrum(f"i{port}a") + spectrum(f"i{port}b")) / 2 for port in ports]),
    )


def line(piece: Piece, folder: Path, hertz: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The impedance of a piece that is a uniform line, and its phase constant in rad/mm."""
    v, i = probed(piece, folder, hertz)
    even, odd = (v[0] + v[1]) / (i[0] + i[1]), (v[0] - v[1]) / (i[0] - i[1])
    half_angle = np.arctan2(np.sqrt(abs(odd.imag)), np.sqrt(abs(even.imag)))
    half_angle = np.where(odd.imag > 0, half_angle, np.pi - half_angle)
    return np.sqrt(abs(even.imag * odd.imag)), half_angle / (piece.reach + piece.feed_length)


def impedances(
    piece: Piece, folder: Path, hertz: np.ndarray, feed: tuple[np.ndarray, np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """Z11 and Z21 of a symmetric piece, or Z11 twice for a one-port, without its feeds."""
    v, i = probed(piece, folder, hertz)
    z0, angle = feed[0], feed[1] * piece.feed_length
    v, i = (
        v * np.cos(angle) - 1j * z0 * i * np.sin(angle),
        i * np.cos(angle) - 1j * v / z0 * np.sin(angle),
    )
    if piece.ports == 1:
        return v[0] / i[0], v[0] / i[0]
    even, odd = (v[0] + v[1]) / (i[0] + i[1]), (v[0] - v[1]) / (i[0] - i[1])
    return (even + odd) / 2, (even - odd) / 2
