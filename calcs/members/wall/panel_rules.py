"""Faults in a wall's outline, openings, wind posts and reinforcement."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import TYPE_CHECKING

from calcs.inputs.faults import Fault, fault

if TYPE_CHECKING:
    from calcs.members.wall.inputs import Wall


def outline_faults(wall: Wall) -> Iterator[Fault]:
    slope, h = wall.sloping_top, wall.height_mm
    if slope is None:
        return
    higher = "left_mm" if slope.left_mm >= slope.right_mm else "right_mm"
    if getattr(slope, higher) > h:
        yield fault(("sloping_top", higher), f"must be at most the clear height of {h:g} mm.")
    elif slope.ridge_x_mm is None and getattr(slope, higher) < h:
        yield fault(("sloping_top", higher), f"must be the clear height of {h:g} mm, unless ridge_x_mm is given.")
    if (slope.ridge_x_mm or 0) >= wall.length_mm:
        yield fault(("sloping_top", "ridge_x_mm"), f"must be less than the wall's length of {wall.length_mm:g} mm.")
    if wall.edges and wall.edges.bottom == "free":
        yield fault(("edges", "bottom"), "must be held under a sloping top.")


def opening_faults(wall: Wall) -> Iterator[Fault]:
    for index, opening in enumerate(wall.openings):
        name, right = f"opening {index + 1}", opening.x_mm + opening.width_mm
        if right > wall.length_mm:
            yield fault(
                ("openings", index, "width_mm"), f"{name} runs past the wall's length of {wall.length_mm:g} mm."
            )
        elif opening.y_mm + opening.height_mm > (top := min(wall.height_at(opening.x_mm), wall.height_at(right))):
            yield fault(("openings", index, "height_mm"), f"{name} runs past the wall's height of {top:g} mm.")
    for (first, a), (second, b) in combinations(enumerate(wall.openings), 2):
        across = min(a.x_mm + a.width_mm, b.x_mm + b.width_mm) - max(a.x_mm, b.x_mm)
        up = min(a.y_mm + a.height_mm, b.y_mm + b.height_mm) - max(a.y_mm, b.y_mm)
        if min(across, up) >= 0 and max(across, up) > 0:
            how = "overlaps" if min(across, up) else "touches"
            yield fault(
                ("openings", second), f"opening {second + 1} {how} opening {first + 1}. Move it, or enter them as one."
            )


def post_faults(wall: Wall) -> Iterator[Fault]:
    for index, post in enumerate(wall.wind_posts):
        path, name = ("wind_posts", index, "x_mm"), f"post {index + 1}"
        if post.x_mm > wall.length_mm - 50:
            yield fault(path, f"{name} must stand at least 50 mm inside the wall. At an end, set that edge as held.")
        if any(abs(other.x_mm - post.x_mm) < 50 for other in wall.wind_posts[:index]):
            yield fault(path, f"{name} stands within 50 mm of another.")
        for number, opening in enumerate(wall.openings, 1):
            if opening.x_mm < post.x_mm < opening.x_mm + opening.width_mm:
                yield fault(path, f"{name} passes through opening {number}.")


def reinforcement_faults(wall: Wall) -> Iterator[Fault]:
    for index, steel in enumerate(wall.reinforcement):
        if steel.leaf > len(wall.thicknesses):
            yield fault(
                ("reinforcement", index, "leaf"), "must be 1: only a cavity wall has two leaves that act apart."
            )
        elif any(other.leaf == steel.leaf for other in wall.reinforcement[:index]):
            yield fault(("reinforcement", index, "leaf"), "is reinforced twice.")
        elif not (t := wall.thicknesses[steel.leaf - 1]) / 2 < steel.effective_depth_mm < t:
            yield fault(("reinforcement", index, "effective_depth_mm"), f"must lie between {t / 2:g} and {t:g} mm.")
