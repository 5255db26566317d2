"""The factor on f_d b d² that limits a moment of resistance, in (6.24) and (6.31)."""

from calcs.inputs.material import Material


def limit_factor(material: Material) -> tuple[float, str]:
    """The factor, and the letter of its equation."""
    is_light = material.unit == "aggregate_concrete" and material.lightweight_aggregate
    return (0.4, "a") if material.strength_group == 1 and not is_light else (0.3, "b")
