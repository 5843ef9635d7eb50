"""The picture behind the layout."""

import math
from dataclasses import dataclass, field, replace

from solver_core.errors import InputError
from solver_core.plant.geometry import Box, Point
from solver_core.plant.plan import Extra
from solver_core.text import tr


@dataclass(frozen=True)
class FloorPlan:
    """The path is absolute here, and relative to the plant file in that file."""

    path: str
    # Metres for each pixel, or for each unit of a vector drawing.
    m_per_unit: float = 0.1
    # Where the picture's bottom left corner lies.
    x_m: float = 0.0
    y_m: float = 0.0
    opacity: float = 0.5
    extra: Extra = field(default=(), kw_only=True, repr=False)

    @staticmethod
    def filling(path: str, drawing: Box, floor: Box) -> "FloorPlan":
        """A first guess at the scale: as large as the part of the floor that is in use."""
        scale = max(floor.width, floor.height, 10.0) / max(drawing.width, drawing.height)
        return FloorPlan(path, float(f"{scale:.3g}"), round(floor.left), round(floor.bottom))

    def placed(self, drawing: Box) -> Box:
        """Where a box in the picture's own units lies on the floor."""
        x, y, scale = self.x_m, self.y_m, self.m_per_unit
        return Box(
            x + drawing.left * scale,
            y + drawing.bottom * scale,
            x + drawing.right * scale,
            y + drawing.top * scale,
        )

    def calibrated(self, a: Point, b: Point, distance_m: float) -> "FloorPlan":
        """Scaled about `a`, so that what now lies at `a` and `b` is `distance_m` apart."""
        if a == b or not distance_m > 0:
            raise InputError(tr("calibrating needs two different points and a distance greater than zero."))
        factor = distance_m / math.dist(a, b)
        x, y = a[0] + (self.x_m - a[0]) * factor, a[1] + (self.y_m - a[1]) * factor
        return replace(self, m_per_unit=self.m_per_unit * factor, x_m=x, y_m=y)
