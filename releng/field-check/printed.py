"""Printed lines, stubs and chokes: each as it is drawn, and as an element of a design."""

from dataclasses import dataclass, field

from fields import RING

CHOKE_WIDTH = 0.2


@dataclass
class Printed:
    """Copper between the edges of a cell, in millimetres, and the element that stands for it."""

    element: str
    reach: float
    boxes: list[tuple[float, float, float, float]]
    vias: list[tuple[float, float]] = field(default_factory=list)
    fans: list[tuple[float, float, float]] = field(default_factory=list)


@dataclass(frozen=True)
class SignalLine:
    """The trace that they lie in or branch off, with its board's height and its 0402 pads."""

    width: float
    height: float
    gap: float
    pad_length: float
    pad_width: float

    def line(self, width: float, length: float) -> Printed:
        reach = (length + self.gap) / 2
        half = self.width / 2
        return Printed(
            strip("through", width, length),
            reach,
            [
                (-reach, -length / 2, -half, half),
                (-length / 2, length / 2, -width / 2, width / 2),
                (length / 2, reach, -half, half),
            ],
        )

    def stub(self, form: str, width: float, length: float) -> Printed:
        """A shorted one must be too narrow for a second via."""
        reach = (max(self.gap, self.height) + width) / 2
        half = self.width / 2
        assert form == "open-stub" or width < 2 * RING
        return Printed(
            strip(form, width, length),
            reach,
            [(-reach, reach, -half, half), (-width / 2, width / 2, half, half + length)],
            vias=[(0, half + length)] * (form == "short-stub"),
        )

    def choke(self, shape: str, length: float, stub: float) -> Printed:
        """It ends in the first pad of its feed, with no part on it."""
        found = self.stub("open-stub", CHOKE_WIDTH, length)
        node, half = self.width / 2 + length, CHOKE_WIDTH / 2
        pad = node + self.gap + (half if shape == "radial" else self.width / 2)
        found.boxes += [
            (-half, half, node, pad),
            (-self.pad_width / 2, self.pad_width / 2, pad, pad + self.pad_length),
        ]
        if shape == "radial":
            found.fans.append((0, node, stub))
        else:
            found.boxes.append((0, stub, node - self.width / 2, node + self.width / 2))
        found.element = (
            '<elements xsi:type="amp:Lumped" placement="shunt"><branch><parts type="C" value="1e-18"/></branch>'
            f'<choke width="{CHOKE_WIDTH / 1e3}" length="{length / 1e3}" stub="{shape}" stubLength="{stub / 1e3}"/></elements>'
        )
        return found


def strip(form: str, width: float, length: float) -> str:
    size = f'width="{width / 1e3}" length="{length / 1e3}"'
    return f'<elements xsi:type="amp:MicrostripLine" form="{form}" {size} junctions="true"/>'


def samples(signal: SignalLine) -> dict[str, Printed]:
    """Sizes that a search for 10.4 GHz on ro4350-20mil meets, by their names."""
    return {
        "line 0.2 x 2 mm": signal.line(0.2, 2),
        "line 1.2 x 2 mm": signal.line(1.2, 2),
        "line 2 x 3 mm": signal.line(2, 3),
        "open stub 0.62 x 2.2 mm": signal.stub("open-stub", 0.62, 2.2),
        "open stub 1.1 x 2.8 mm": signal.stub("open-stub", 1.1, 2.8),
        "open stub 1.5 x 1.8 mm": signal.stub("open-stub", 1.5, 1.8),
        "shorted stub 0.62 x 2 mm": signal.stub("short-stub", 0.62, 2),
        "radial choke": signal.choke("radial", 4.755, 3.285),
        "straight choke": signal.choke("straight", 4.841, 4.7),
    }
