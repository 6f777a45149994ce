"""A shaft in the middle of a picture, and the two machines beside it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.drawing.geometry import band, placed
from reportgen.drawing.pictures import props
from reportgen.drawing.shapes import Circle, Polygon, Shape
from reportgen.families.cardan.drawings.shaft_body import Body
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.shaft import Shaft

_HUB = 3.5


@dataclass(frozen=True)
class Posed:
    """Its figures are the page's millimetres, from the shaft's middle."""

    body: Body

    @classmethod
    def fitted(cls, shaft: Shaft, width: float, height: float) -> "Posed":
        return cls(Body.fitted(shaft, width, height))

    def __call__(self, length: float) -> float:
        """A length of the part, on the page."""
        return length * self.body.paper.scale

    @property
    def face(self) -> float:
        return self(self.body.length / 2)

    @property
    def joint(self) -> float:
        return self(self.body.between_joints / 2)

    @property
    def radius(self) -> float:
        return self(self.body.shaft.rotating_diameter / 2)

    @property
    def seal(self) -> float:
        """Where the two halves meet."""
        return self(self.body.sleeve_end) - self.joint

    @property
    def holds(self) -> tuple[float, float]:
        """Near both ends of the centre section, where it is slung or rests."""
        x = max(self.joint - self(self.body.joint_offset) - 1.5, 0.5 * self.joint)
        return -x, x

    def radius_at(self, x: float) -> float:
        body, from_joint = self.body, self.joint - abs(x)
        if from_joint < 0.8 * self(body.joint_offset):
            return self(0.93 * body.swing_radius)
        in_sleeve = body.shaft.design.stroke and x < self.seal
        return self(body.sleeve_radius if in_sleeve else body.tube_radius)

    def shapes(self, tilt: float = 0, output_tilt: float = 0) -> Iterator[Shape]:
        return placed(self.body.shapes(tilt, output_tilt), (-self.face, 0), scale=self(1))

    def ghost(self) -> Iterator[Shape]:
        """Where the shaft will be."""
        for shape in self.shapes():
            if isinstance(shape, Polygon | Circle) and shape.stroke != "none":
                yield replace(shape, fill="blank", stroke="thin")
            else:
                yield shape

    def companion(self, flange: Flange, reach: float) -> Iterator[Shape]:
        """From its face at x = 0 to the right, with its shaft as far as `reach`."""
        radius, back = self(flange.diameter / 2), max(self(flange.thickness), 0.9)
        yield band(0, reach, 0.3 * radius, "shaft")
        yield band(0, back + _HUB, 0.55 * radius, "dark_steel")
        yield band(0, back, radius, "dark_steel")

    def machines(self, floor: float | None = None, apart: float = 0) -> Iterator[Shape]:
        """The output machine stands further off by `apart`."""
        first, second = self.body.shaft.flanges
        for flange, x in ((first, -self.face), (second, self.face + apart)):
            yield from placed(self.companion(flange, 7), (x, 0), mirrored=x < 0)
            yield from props.machine(x + (6.5 if x > 0 else -6.5), self.radius + 1.5, floor)
