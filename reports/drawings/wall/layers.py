"""A wall through its thickness, as the section and the plan cut it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from calcs.inputs.chase import Chase
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import AS_ONE_LEAF, SUFFIXES
from calcs.working import Quantity
from reports.drawings.kit import Canvas, Rect, hatch
from reports.drawings.kit.canvas import GREY, PAPER, THICK

_CAVITY, _COLLAR_JOINT = 3, 0.8
_LEAST_SHARE = 0.2


@dataclass(frozen=True)
class Layer:
    kind: Literal["first", "second", "grout"]
    size: Quantity
    start: float
    """From the outer face, on the paper."""
    depth: float


@dataclass(frozen=True)
class Build:
    wall: Wall
    layers: tuple[Layer, ...]
    """From the outer face inwards."""

    @property
    def depth(self) -> float:
        return self.layers[-1].start + self.layers[-1].depth

    def leaf(self, index: int) -> tuple[float, float]:
        """Start and depth of a leaf as it acts: leaves that act as one are all of the wall."""
        if self.wall.form in AS_ONE_LEAF:
            return 0, self.depth
        layer = self.layers[0 if index else -1]
        return layer.start, layer.depth

    def notch(self, chase: Chase) -> tuple[float, float]:
        """Start and depth of a chase."""
        start, depth = self.leaf(chase.leaf - 1)
        cut = max(depth * chase.depth_mm / self.wall.thicknesses[chase.leaf - 1], 0.5)
        return start + (depth - cut if chase.face == "inner" else 0), cut

    def draw(self, canvas: Canvas, place: Callable[[float, float], Rect]) -> None:
        for layer in self.layers:
            rect = place(layer.start, layer.depth)
            canvas.rect(rect, fill=GREY if layer.kind == "grout" else "none", weight=THICK)
            if layer.kind != "grout":
                hatch(canvas, rect, 1.5 if layer.kind == "first" else 0.9)


def build(wall: Wall, depth: float) -> Build:
    """The layers in proportion within `depth` of paper, except that none is too thin to see."""
    suffixes = ("_1", "_2") if wall.form in AS_ONE_LEAF else SUFFIXES
    sizes: dict[Literal["first", "second", "grout"], Quantity] = {}
    if len(wall.leaves) == 2:
        sizes["second"] = wall.leaves[1].given("thickness_mm", suffixes[1])
    if wall.grout:
        sizes["grout"] = wall.grout.given("width_mm")
    sizes["first"] = wall.leaves[0].given("thickness_mm", suffixes[0])
    gap = {"cavity": _CAVITY, "veneer": _CAVITY, "double_leaf": _COLLAR_JOINT}.get(wall.form, 0) * depth / 15
    whole = sum(size.value for size in sizes.values())
    shares = {kind: max(size.value / whole, _LEAST_SHARE) for kind, size in sizes.items()}
    layers, start = [], 0.0
    for kind, size in sizes.items():
        layers.append(Layer(kind, size, start, (depth - gap) * shares[kind] / sum(shares.values())))
        start += layers[-1].depth + gap
    return Build(wall, tuple(layers))


def draw_notch(canvas: Canvas, notch: Rect, open_side: int) -> None:
    """`open_side` counts clockwise from the top, which is 0."""
    corners = notch.corners[open_side + 1 :] + notch.corners[: open_side + 1]
    canvas.rect(notch, fill=PAPER, weight=0)
    (x0, y0), (x1, y1) = corners[0], corners[-1]
    canvas.add("path", d=f"M{x0:.2f} {y0:.2f}L{x1:.2f} {y1:.2f}", stroke=PAPER, stroke_width=THICK + 0.1)
    canvas.line(*corners, weight=0.25)
