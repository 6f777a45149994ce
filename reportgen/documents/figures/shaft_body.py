"""The side view of a cardan shaft. Tabulated dimensions are to scale; the yokes are stylised."""

from dataclasses import dataclass

from reportgen.calc.cardan.shaft import Shaft
from reportgen.catalog.cardan import Flange
from reportgen.documents.figures.canvas import DARK_STEEL, Canvas, Point, polar, symmetric


@dataclass(frozen=True)
class Body:
    """A shaft in drawing units, along the x axis from its input flange face."""

    shaft: Shaft
    scale: float
    length: float
    shortened: bool

    @classmethod
    def fitted(cls, shaft: Shaft, width: float, height: float) -> "Body":
        """To scale if it fits into `width`; else with a piece of the tube broken out."""
        scale = min(height / shaft.rotating_diameter, width / (7.5 * shaft.size.joint_offset))
        unknown = shaft.design.length * (1 if shaft.design.fixed else 100)
        length = scale * max(shaft.span.length if shaft.span else unknown, shaft.design.length)
        return cls(shaft, scale, min(length, width), length > width)

    @property
    def joint_offset(self) -> float:
        return self.scale * self.shaft.size.joint_offset

    @property
    def between_joints(self) -> float:
        return self.length - 2 * self.joint_offset

    @property
    def _yoke_length(self) -> float:
        return min(self.joint_offset, self.between_joints / 2)

    @property
    def swing_radius(self) -> float:
        return self.scale * self.shaft.size.swing_diameter / 2

    @property
    def tube_radius(self) -> float:
        return self.scale * self.shaft.size.tube.diameter / 2

    @property
    def sleeve_radius(self) -> float:
        return min(
            (2 if self.shaft.design.rolls else 1.2) * self.tube_radius, 0.97 * self.swing_radius
        )

    @property
    def sleeve_end(self) -> float:
        """From the input joint's centre."""
        return self._yoke_length + 0.45 * (self.between_joints - 2 * self._yoke_length)

    def draw(self, canvas: Canvas, tilt: float = 0, output_tilt: float = 0) -> Point:
        """Draw with the centre section and the output flange tilted; return the output joint."""
        first = (self.joint_offset, 0.0)
        second = polar(self.between_joints, tilt, first)
        with canvas.placed(first, tilt):
            self._centre_section(canvas)
        joints = self.shaft.design.joints
        with canvas.placed(first):
            (self._flange_yoke if joints > 0 else self._bearing_end)(canvas, self.shaft.flanges[0])
        with canvas.placed(second, output_tilt, mirrored=True):
            (self._flange_yoke if joints > 1 else self._bearing_end)(canvas, self.shaft.flanges[1])
        return second

    def _centre_section(self, canvas: Canvas) -> None:
        design = self.shaft.design
        start, end = self._yoke_length, self.between_joints - self._yoke_length
        canvas.band(start, end, self.tube_radius)
        if self.shaft.design.stroke:
            seal = min(7.0, (end - start) / 8)
            canvas.band(start, self.sleeve_end, self.sleeve_radius)
            canvas.band(
                self.sleeve_end - seal, self.sleeve_end, self.sleeve_radius + 1.5, DARK_STEEL
            )
        if self.shortened:
            self._break(canvas, start + 0.8 * (end - start))
        if design.joints > 0:
            self._inner_yoke(canvas)
        if design.joints > 1:
            with canvas.placed((self.between_joints, 0), mirrored=True):
                self._inner_yoke(canvas)
        canvas.lines([(0, 0), (self.between_joints, 0)], stroke="axis")

    def _break(self, canvas: Canvas, x: float) -> None:
        reach = self.tube_radius + 5
        left = [(x - 2, -reach), (x - 2, -6), (x - 6, -2), (x + 2, 2), (x - 2, 6), (x - 2, reach)]
        right = [(px + 6, py) for px, py in left]
        canvas.shape([*left, *reversed(right)], "white", "none")
        canvas.lines(left, right)

    def _inner_yoke(self, canvas: Canvas) -> None:
        """Its fork, and the arm of the cross that the fork holds."""
        lm, k, tube = self._yoke_length, self.swing_radius, self.tube_radius
        canvas.band(-0.2 * lm, 0.2 * lm, 0.7 * k, DARK_STEEL)
        inside = [(0.5 * lm, -0.3 * k), (0.36 * lm, -0.62 * k), (-0.32 * lm, -0.62 * k)]
        outside = [(-0.32 * lm, -0.92 * k), (-0.24 * lm, -k), (0.34 * lm, -k), (0.86 * lm, -tube)]
        canvas.shape(symmetric([*inside, *outside, (lm, -tube)]))

    def _flange_yoke(self, canvas: Canvas, flange: Flange) -> None:
        lm, k = self.joint_offset, self.swing_radius
        back = -lm + self.scale * flange.thickness
        eye = 0.36 * lm
        around_eye = [polar(eye, angle) for angle in range(-70, 1, 10)]
        canvas.shape(symmetric([(back, -0.62 * k), *around_eye]))
        canvas.circle((0, 0), 0.62 * eye, DARK_STEEL)
        canvas.band(-lm, back, self.scale * flange.diameter / 2)
        canvas.lines([(-lm - 8, 0), (0, 0)], [(0, -eye - 4), (0, eye + 4)], stroke="axis")

    def _bearing_end(self, canvas: Canvas, flange: Flange) -> None:
        lm, k, end = self.joint_offset, self.swing_radius, self.shaft.size.bearing_end
        journal = self.scale * end.journal / 2 if end else 0.4 * k
        thickness = self.scale * (end.flange_thickness if end else flange.thickness)
        canvas.band(-lm, self._yoke_length, journal)
        canvas.band(-lm, thickness - lm, self.scale * flange.diameter / 2)
        canvas.band(-0.3 * lm, 0.4 * lm, 0.8 * k, "white")
        for side in (-1, 1):
            canvas.circle((0.05 * lm, side * (journal + 0.8 * k) / 2), 0.13 * k, DARK_STEEL)
        canvas.lines([(-lm - 8, 0), (lm, 0)], stroke="axis")
