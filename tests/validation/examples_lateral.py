"""Cavity walls, and panels under lateral load."""

from tests.support import EN, design_case, edges, material, project, two_leaves, wall
from tests.validation.example import COMPUTED, Example
from tests.validation.examples_vertical import at_each_level

FLEXURAL = material(fxk1_mpa=0.25, fxk2_mpa=0.75)
WEAK = material(fk_mpa=2, fxk1_mpa=0.1, fxk2_mpa=0.8)


def panel(t, h, length, held, pressure, n=0, method="apparent_strength"):
    loads = [design_case(n, pressure_kn_m2=pressure)]
    return wall(t, h, length, edges=held, combined_method=method, design_loads=loads)


def lateral(*figures):
    return dict(
        zip((f"lateral.{name}" for name in ("mu", "alpha_2", "M_Ed2", "M_Rd2", "utilisation")), figures, strict=True)
    )


EXAMPLES = [
    Example(
        "UK cavity wall",
        "J. Roberts, Design Example V3, 2013",
        project(
            wall(h=3000, leaves=two_leaves(140, 102.5, "brick"), design_loads=[design_case(130, 0.2333)]),
            material(unit="aggregate_concrete", fb_mpa=3.77, fm_mpa=4, declared_strength_mpa=2.9),
            material(name="brick", fb_mpa=20, fm_mpa=4),
            basis={"annex": "UK", "execution_class": 1},
        ),
        {"slenderness.t_ef": 156, "vertical_mid.f_k": 2.88, "vertical_top.Phi": 0.9, "vertical_mid.Phi": 0.76},
        tolerance=0.01,
    ),
    Example(
        "UK panel with a free top",
        "JRC Eurocode 6 workshop example, quoted in lukegardner43/EngineeringTools",
        project(
            panel(190, 4150, 4150, edges(top="free"), 0.675),
            material(unit="aggregate_concrete", fb_mpa=8.7, declared_strength_mpa=7.3),
            basis={"annex": "UK", "execution_class": 2},
        ),
        {"lateral.f_xk1": 0.19, "lateral.f_xk2": 0.45, "lateral.alpha_2": 0.0862, "lateral.M_Ed2": 1.0},
        tolerance=0.01,
    ),
    Example(
        "Cavity wall with a stiffer outer leaf",
        COMPUTED,
        project(
            wall(leaves=two_leaves(140, 102, "outer"), design_loads=[design_case(90, 1, 0.5)]),
            material(fb_mpa=8, creep_coefficient=1.5),
            material(name="outer", fb_mpa=30),
        ),
        {"slenderness.t_ef": 169.46} | at_each_level("N_Rd", 258.26, 252.76, 299.15),
    ),
    Example(
        "Panel H under suction",
        COMPUTED,
        project(panel(102.5, 2800, 4500, edges("simple", "fixed", "fixed", "fixed"), -0.9), FLEXURAL),
        lateral(0.33333, 0.025407, 0.46305, 0.77252, 0.5994),
    ),
    Example(
        "Panel K, mirrored",
        COMPUTED,
        project(panel(140, 2600, 3000, edges(left="free", right="fixed"), 0.6), FLEXURAL),
        lateral(0.33333, 0.091022, 0.49152, 1.4412, 0.34105),
    ),
    Example(
        "Panel with vertical load",
        COMPUTED,
        project(panel(140, 2600, 5000, edges(), 1, n=14), FLEXURAL),
        lateral(0.56, 0.027432, 0.6858, 1.4412, 0.47586),
    ),
    Example(
        "Limit on the vertical stress, 2005 edition",
        COMPUTED,
        project(panel(200, 2600, 5000, edges(), 1, n=80), WEAK, basis=EN | {"edition": "2005"}),
        lateral(0.625, 0.02568, 0.642, 3.1373, 0.20464),
    ),
    Example(
        "Limit on the vertical stress, A1",
        COMPUTED,
        project(panel(200, 2600, 5000, edges(), 1, n=80), WEAK),
        lateral(0.44071, 0.031699, 0.79247, 3.1373, 0.2526),
    ),
    Example(
        "Wind with no vertical load, Φ method asked for",
        COMPUTED,
        project(panel(100, 3000, 6000, edges(), 3, method="phi"), FLEXURAL),
        {"status": "fail"},
    ),
    Example(
        "Load on a free top",
        COMPUTED,
        project(wall(140, 2600, edges=edges(top="free"), design_loads=[design_case(60)]), FLEXURAL),
        {"status": "incomplete"},
    ),
    Example(
        "Panel longer than the tables",
        "Computed from the yield-line formula for a simply supported rectangle",
        project(panel(140, 2000, 10000, edges(), 0.8), material(fxk1_mpa=0.3, fxk2_mpa=0.6)),
        {"lateral.utilisation": 0.5013},
    ),
]
