"""The side view of a cardan shaft. Tabulated dimensions are to scale; the yokes are stylised."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.drawing.geometry import arc, axis, band, line, placed, polar, schematic, symmetric
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Fill, Point, Polygon, Shape
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.shaft import Shaft


@dataclass(frozen=True)
class Body:
    """A shaft along the x axis, from its input flange face."""

    shaft: Shaft
    paper: Paper
    length: float
    shortened: bool
    inner_yokes: Fill = "steel"
    twisted: bool = False
    """Whether the output joint is turned by a quarter, as it must not be."""

    @classmethod
    def fitted(cls, shaft: Shaft, width: float, height: float, true_length: bool = False) -> "Body":
        """For this room on paper. A piece of the tube is broken out if it is too long for that."""
        design = shaft.design
        paper = Paper(
            min(height / shaft.rotating_diameter, width / (7.5 * shaft.size.joint_offset))
        )
        if shaft.span:
            length = max(shaft.span.length, design.length)
        elif true_length or design.fixed:
            length = shaft.closed_length or design.length
        else:
            length = math.inf
        room = math.inf if true_length else paper(width)
        return cls(shaft, paper, min(length, room), length > room)

    @property
    def joint_offset(self) -> float:
        return self.shaft.size.joint_offset

    @property
    def between_joints(self) -> float:
        return self.length - 2 * self.joint_offset

    @property
    def _yoke_length(self) -> float:
        return min(self.joint_offset, self.between_joints / 2)

    @property
    def swing_radius(self) -> float:
        return self.shaft.size.swing_diameter / 2

    @property
    def tube_radius(self) -> float:
        return self.shaft.size.tube.diameter / 2

    @property
    def sleeve_radius(self) -> float:
        return min(
            (2 if self.shaft.design.rolls else 1.2) * self.tube_radius, 0.97 * self.swing_radius
        )

    @property
    def sleeve_end(self) -> float:
        """From the input joint's centre."""
        return self._yoke_length + 0.45 * (self.between_joints - 2 * self._yoke_length)

    def joints(self, tilt: float = 0) -> tuple[Point, Point]:
        first = (self.joint_offset, 0.0)
        return first, polar(self.between_joints, tilt, first)

    def shapes(self, tilt: float = 0, output_tilt: float = 0) -> Iterator[Shape]:
        """With the centre section and the output flange tilted."""
        first, second = self.joints(tilt)
        yield from placed(self._centre_section(), first, tilt)
        yield from placed(self._end(0), first)
        yield from placed(self._end(1), second, output_tilt, mirrored=True)

    def _centre_section(self) -> Iterator[Shape]:
        design, paper = self.shaft.design, self.paper
        start, end = self._yoke_length, self.between_joints - self._yoke_length
        tube = [band(start, end, self.tube_radius)]
        yield from tube if design.has_tube and not design.rolls else schematic(tube)
        if design.stroke:
            seal = self.sleeve_end - min(paper(1.75), (end - start) / 8)
            sleeve = band(start, self.sleeve_end, self.sleeve_radius)
            wiper = band(seal, self.sleeve_end, self.sleeve_radius + paper(0.375), "dark_steel")
            yield from schematic((sleeve, wiper))
        if self.shortened:
            yield from self._break(start + 0.8 * (end - start))
        if design.joints > 0:
            yield from schematic(self._inner_yoke())
        if design.joints > 1:
            yoke = self._twisted_joint() if self.twisted else self._inner_yoke()
            yield from placed(schematic(yoke), (self.between_joints, 0), mirrored=True)
        yield axis(0, self.between_joints)

    def _break(self, x: float) -> Iterator[Shape]:
        reach, step = self.tube_radius + self.paper(1.25), self.paper(0.5)
        zigzag = [(x + dx * step, y * step) for dx, y in ((-1, 3), (-3, 1), (1, -1), (-1, -3))]
        left = [(x - step, reach), *zigzag, (x - step, -reach)]
        right = [(px + 3 * step, py) for px, py in left]
        yield Polygon((*left, *reversed(right)), "blank", "none")
        yield line(*left)
        yield line(*right)

    def _inner_yoke(self) -> Iterator[Shape]:
        """Its fork, and the arm of the cross that the fork holds."""
        lm, k = self._yoke_length, self.swing_radius
        yield band(-0.2 * lm, 0.2 * lm, 0.7 * k, "dark_steel")
        yield Polygon(self._fork(self.tube_radius), self.inner_yokes)

    def _fork(self, neck: float) -> tuple[Point, ...]:
        lm, k = self._yoke_length, self.swing_radius
        inside = [(0.5 * lm, 0.3 * k), (0.36 * lm, 0.62 * k), (-0.32 * lm, 0.62 * k)]
        outside = [(-0.32 * lm, 0.92 * k), (-0.24 * lm, k), (0.34 * lm, k), (0.86 * lm, neck)]
        return symmetric(*inside, *outside, (lm, neck))

    def _twisted_joint(self) -> Iterator[Shape]:
        lm, k, eye = self._yoke_length, self.swing_radius, 0.36 * self.joint_offset
        yield band(-0.2 * lm, 0.2 * lm, 0.7 * k, "dark_steel")
        yield from placed([Polygon(self._fork(0.62 * k))], (0, 0), mirrored=True)
        outline = symmetric((lm, self.tube_radius), *arc(eye, 110, 180, steps=7))
        yield Polygon(outline, self.inner_yokes)
        yield Circle((0, 0), 0.62 * eye, "dark_steel")

    def _end(self, index: int) -> Iterator[Shape]:
        flange, lm = self.shaft.flanges[index], self.joint_offset
        if index >= self.shaft.design.joints:
            yield from self._bearing_end(flange)
        elif index and self.twisted:
            yield band(-lm, flange.thickness - lm, flange.diameter / 2)
        else:
            yield from self._flange_yoke(flange)

    def _flange_yoke(self, flange: Flange) -> Iterator[Shape]:
        lm, k, paper = self.joint_offset, self.swing_radius, self.paper
        back, eye = flange.thickness - lm, 0.36 * lm
        yield Polygon(symmetric((back, 0.62 * k), *arc(eye, 70, 0, steps=7)), stroke="schematic")
        yield Circle((0, 0), 0.62 * eye, "dark_steel", "schematic")
        yield band(-lm, back, flange.diameter / 2)
        yield axis(-lm - paper(2), 0)
        yield line((0, eye + paper(1)), (0, -eye - paper(1)), stroke="axis")

    def _bearing_end(self, flange: Flange) -> Iterator[Shape]:
        lm, k, end = self.joint_offset, self.swing_radius, self.shaft.size.bearing_end
        journal = end.journal / 2 if end else 0.4 * k
        thickness = end.flange_thickness if end else flange.thickness
        yield from schematic([band(-lm, self._yoke_length, journal)])
        yield band(-lm, thickness - lm, flange.diameter / 2)
        yield from schematic([band(-0.3 * lm, 0.4 * lm, 0.8 * k, "blank")])
        for side in (1, -1):
            ball = (0.05 * lm, side * (journal + 0.8 * k) / 2)
            yield Circle(ball, 0.13 * k, "dark_steel", "schematic")
        yield axis(-lm - self.paper(2), lm)
