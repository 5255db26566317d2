"""Builders of retaining walls."""

from tests.support import without_empty


def soil(**changes):
    """At 30° the active coefficient is a third."""
    return without_empty({"unit_weight_kn_m3": 18, "friction_angle_deg": 30} | changes)


def wet_soil(height=1000, **changes):
    return soil(water_height_mm=height, saturated_weight_kn_m3=20, **changes)


def given_soil(coefficient, **changes):
    return soil(pressure="given", friction_angle_deg=None, coefficient=coefficient, **changes)


def footing(**changes):
    ground = {"friction_coefficient": 0.5, "allowable_pressure_kn_m2": 150}
    return without_empty({"toe_mm": 300, "heel_mm": 500, "depth_mm": 400, "unit_weight_kn_m3": 24, **ground} | changes)


def retaining_wall(h=2000, t=1200, **changes):
    plain = {"ref": "R1", "type": "retaining_wall", "material": "M", "height_mm": h, "thickness_mm": t, "soil": soil()}
    return without_empty(plain | changes)


def reinforced_stem(h=2000, t=300, **changes):
    steel = {"bars": {"count": 1, "diameter_mm": 12, "fyk_mpa": 500}, "bar_spacing_mm": 250, "axis_distance_mm": 100}
    return retaining_wall(h, t, stem="reinforced", **steel | changes)
