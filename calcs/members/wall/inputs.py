"""What an engineer enters for a wall."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import case_rows, load_rows, loading_faults
from calcs.analysis.supports import FREE, SIDES, SIMPLE, Supports
from calcs.context import Context
from calcs.inputs.chase import Chase
from calcs.inputs.damp_proof_course import DampProofCourse
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, flag, integer, measure, nested, rows
from calcs.inputs.fire import Fire
from calcs.inputs.model import rule
from calcs.inputs.movement import Movement
from calcs.inputs.wind import PanelWind
from calcs.members.wall import input_rules, panel_rules
from calcs.members.wall.floor_inputs import Frame, TopFloor
from calcs.members.wall.form_inputs import Grout, Leaf, Piers, Ties
from calcs.members.wall.load_inputs import WallCase, WallLoad
from calcs.members.wall.panel_inputs import BedJointReinforcement, Opening, SlopingTop, WindPost
from calcs.members.wall.support_inputs import Arching, Edges, StiffeningWalls
from calcs.takedown.inputs import Linkable
from calcs.working.units import MM, NONE

Construction = Literal["cavity", "veneer", "double_leaf", "faced", "grouted"]
Method = Literal["phi", "apparent_strength", "equivalent"]

FORM = "Two leaves and piers"
FLOORS = "Floors that bear on the wall"
LATERAL = "Lateral load"
SUPPORTS = "More about the supports"
PANEL = "Openings, posts and reinforcement"
CUTS = "Chases and recesses"
DETAILING = "Movement and fire"


class Wall(Linkable):
    type: Literal["wall"]
    leaves: tuple[Leaf, ...] = rows("Leaves", 1, 2, help="The first is the inner leaf, and carries the vertical load.")
    height_mm: float = measure("Clear height", MM, 200, 30000, symbol="h", clause="5.5.1.2", help="Between the floors.")
    length_mm: float = measure(
        "Length", MM, 100, 100000, symbol="l", clause="5.5.1.2", help="Between stiffening walls or ends."
    )
    floors: Literal["concrete", "timber"] = choice(
        "Floors", clause="5.5.1.2(11)", help="Choose concrete only if the floors at both top and bottom are concrete."
    )
    stiffened_edges: int = integer(
        "Stiffened vertical edges",
        0,
        2,
        {0: "None", 1: "One", 2: "Both"},
        default=0,
        clause="5.5.1.2(3)",
        help="Edges bonded or tied to a cross wall, or to a member as stiff.",
    )
    loads: tuple[WallLoad, ...] = load_rows("The program adds the self-weight and combines them.")
    design_loads: tuple[WallCase, ...] = case_rows(
        "Already factored, and used exactly as given. The vertical load counts as permanent."
    )

    construction: Construction | None = choice(
        "The two leaves make",
        {
            "cavity": "A cavity wall",
            "veneer": "A backing wall with a veneer",
            "double_leaf": "A double-leaf wall, evenly loaded",
            "faced": "A faced wall",
            "grouted": "A grouted cavity wall",
        },
        default=None,
        section=FORM,
        clause="1.5.10",
        help="If empty, a cavity wall. The last three act as one leaf, and eccentricities are from its centre.",
    )
    grout: Grout | None = nested("Grout", when={"construction": ("grouted",)}, section=FORM, help="The cavity's fill.")
    ties: Ties | None = nested(
        "Ties",
        when={"construction": (None, "cavity", "veneer", "double_leaf", "grouted")},
        section=FORM,
        clause="6.5",
        help="Between the two leaves.",
    )
    piers: Piers | None = nested("Piers", section=FORM, clause="5.5.1.3(2)", help="Bonded to the first leaf.")

    top_floors: tuple[TopFloor, ...] = rows(
        "Floors at the top", 0, 2, section=FLOORS, clause="5.5.1.1", help="Their loads are added to those above."
    )
    frame: Frame | None = nested(
        "Frame of Annex C",
        section=FLOORS,
        clause="Annex C",
        help="Moments from the stiffness of walls and floors. Without it they follow from where the floors bear.",
    )
    stress_block: bool = flag(
        "Take a large eccentricity on a stress block",
        section=FLOORS,
        clause="Annex C(5)",
        help="Only for a moment from a floor's fixity, which can be shed as the floor turns. The wall may crack.",
    )

    edges: Edges | None = nested(
        "Edges",
        section=LATERAL,
        clause="5.5.5",
        help="Without them, the top, the bottom and each stiffened side are simply supported.",
    )
    wind: PanelWind | None = nested(
        "The site's wind", section=LATERAL, clause="EN 1991-1-4 7.2.2", help="For an outer wall. It adds to the loads."
    )
    key_element: bool = flag(
        "Key element", section=LATERAL, clause="5.2(2)", help="It is also checked for an accidental pressure."
    )
    dpc: DampProofCourse | None = nested(
        "Damp-proof course at the bottom", section=LATERAL, clause="5.5.5(8)", help="It has no strength in tension."
    )
    combined_method: Method | None = choice(
        "Method for vertical and lateral load",
        {"phi": "Φ factor (6.4.2)", "apparent_strength": "Apparent strength (6.4.3)", "equivalent": "Annex I (6.4.4)"},
        default=None,
        when={"arching": (None,)},
        section=LATERAL,
        clause="6.4",
        help="If empty, the most favourable that applies.",
    )
    load_sharing: Literal["strength", "stiffness", "first_leaf"] = choice(
        "Leaves share the pressure",
        {"strength": "By strength", "stiffness": "By stiffness", "first_leaf": "Not at all: the first takes it"},
        default="strength",
        when={"construction": (None, "cavity"), "arching": (None,)},
        section=LATERAL,
        clause="6.3.1(6)",
        help="For a cavity wall.",
    )
    arching: Arching | None = nested(
        "Arching", section=LATERAL, clause="6.3.2", help="The wall carries the pressure as an arch, not in flexure."
    )
    analysis: Literal["tables", "yield_line"] = choice(
        "Moments of a plain panel from",
        {"tables": "Annex E", "yield_line": "Automatic yield-line analysis"},
        default="tables",
        when={"arching": (None,)},
        section=LATERAL,
        clause="5.5.5",
        help="Openings, posts, a sloping top, a varying pressure or a line load always need the analysis.",
    )
    height_ratio_limit: float | None = measure(
        "Limit of height over thickness",
        NONE,
        5,
        100,
        default=None,
        symbol="r_max",
        section=LATERAL,
        clause="Annex F",
        help="Read from Figures F.1 to F.3 for this panel's edges and length. Asked for where F(2) does not pass it.",
    )

    stiffening_walls: StiffeningWalls | None = nested(
        "Stiffening walls",
        when={"stiffened_edges": (1, 2)},
        section=SUPPORTS,
        clause="5.5.1.2(4)",
        help="Without their sizes, they are assumed to be large enough.",
    )
    height_factor: float | None = measure(
        "Height factor",
        NONE,
        0.75,
        4,
        default=None,
        symbol="rho_2",
        section=SUPPORTS,
        clause="5.5.1.2(1)",
        help="Your own effective height over clear height, where the floors are not as 5.5.1.2(11) describes.",
    )
    openings: tuple[Opening, ...] = rows(
        "Openings", 0, 100, section=PANEL, clause="5.5.5(11)", help="Windows and doors, through every leaf."
    )
    wind_posts: tuple[WindPost, ...] = rows(
        "Wind posts", 0, 30, section=PANEL, clause="5.5.5(11)", help="Each supports the wall from bottom to top."
    )
    sloping_top: SlopingTop | None = nested(
        "Gable or sloping top", section=PANEL, clause="5.5.5(11)", help="The clear height is then the greatest height."
    )
    reinforcement: tuple[BedJointReinforcement, ...] = rows(
        "Bed joint reinforcement",
        0,
        2,
        section=PANEL,
        clause="6.6.2(9)",
        help="Prefabricated, with a wire at each face.",
    )
    chases: tuple[Chase, ...] = rows(
        "Chases and recesses", 0, 20, section=CUTS, clause="8.6", help="Those past the tables reduce the section."
    )
    movement: Movement | None = nested("Movement joints", section=DETAILING, clause="8.8", help="Of the outer leaf.")
    fire: Fire | None = nested("Fire resistance", section=DETAILING, help="For manufactured stone only.")

    @property
    def is_linked(self) -> bool:
        floors = (*self.top_floors, *(self.frame.bottom_floors if self.frame else ()))
        return bool(self.storey) or any(floor.build_up for floor in floors)

    @property
    def has_site_loads(self) -> bool:
        return self.wind is not None or self.key_element

    @property
    def form(self) -> Construction | Literal["single_leaf"]:
        return "single_leaf" if len(self.leaves) == 1 else self.construction or "cavity"

    @property
    def supports(self) -> Supports:
        if self.edges:
            return self.edges.supports
        return Supports(
            SIMPLE, SIMPLE, *(SIMPLE if self.stiffened_edges > side else FREE for side in range(len(SIDES)))
        )

    @property
    def thicknesses(self) -> tuple[float, ...]:
        """Of each leaf that acts on its own."""
        each = tuple(leaf.thickness_mm for leaf in self.leaves)
        if self.form in ("single_leaf", "cavity", "veneer"):
            return each if self.form == "cavity" else each[:1]
        return (sum(each) + (self.grout.width_mm if self.grout else 0),)

    @property
    def top_edge(self) -> tuple[tuple[float, float], ...]:
        """Its corners, from left to right."""
        slope = self.sloping_top
        if slope is None:
            return (0, self.height_mm), (self.length_mm, self.height_mm)
        ridge = () if slope.ridge_x_mm is None else ((slope.ridge_x_mm, self.height_mm),)
        return (0, slope.left_mm), *ridge, (self.length_mm, slope.right_mm)

    def height_at(self, x: float) -> float:
        (x_0, y_0), (x_1, y_1) = self.top_edge[:2] if x <= self.top_edge[1][0] else self.top_edge[-2:]
        return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)

    @property
    def is_plain(self) -> bool:
        """A solid rectangle under uniform pressure, which the tables and the methods of 6.4 cover."""
        uneven = any(not load.is_uniform for load in (*self.loads, *self.design_loads))
        return not (self.openings or self.wind_posts or self.sloping_top or uneven)

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        floors = (*self.top_floors, *(self.frame.bottom_floors if self.frame else ()))
        imposed = sum(bool(floor.imposed_kn_m2) + bool(floor.snow_kn_m2) for floor in floors)
        is_given_loads = bool(floors) or self.is_linked or self.has_site_loads
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=is_given_loads, other_variable=imposed)
        for name in ("wind", "key_element") if self.design_loads else ():
            if getattr(self, name):
                yield fault(name, "applies only with characteristic loads, not with design_loads.")

    @rule
    def _parts_fit_together(self, context: Context) -> Iterator[Fault]:
        yield from input_rules.form_faults(self)

    @rule
    def _loads_have_a_leaf(self, context: Context) -> Iterator[Fault]:
        yield from input_rules.load_faults(self)

    @rule
    def _floors_bear_on_the_wall(self, context: Context) -> Iterator[Fault]:
        yield from input_rules.floor_faults(self)

    @rule
    def _supports_agree(self, context: Context) -> Iterator[Fault]:
        yield from input_rules.support_faults(self)

    @rule
    def _cuts_lie_in_the_wall(self, context: Context) -> Iterator[Fault]:
        yield from input_rules.cut_faults(self)

    @rule
    def _the_panel_is_whole(self, context: Context) -> Iterator[Fault]:
        yield from panel_rules.outline_faults(self)
        yield from panel_rules.opening_faults(self)

    @rule
    def _posts_and_steel_fit(self, context: Context) -> Iterator[Fault]:
        yield from panel_rules.post_faults(self)
        yield from panel_rules.reinforcement_faults(self)
