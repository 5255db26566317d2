"""Writes docs/validation.md from the worked examples that the tests run."""

from itertools import groupby

from calcs.working import figure
from tests.docs.markdown import table
from tests.support import value
from tests.validation.example import all_examples

INTRODUCTION = """# Validation

The worked examples in `tests/validation`, beside what the program gives. Each is a test, which fails when a figure
leaves its tolerance. `REWRITE_DOCS=1 scripts/test tests/docs` generates this page.

A figure is named as in the [result file](project-file.md), after its check if it belongs to one. The difference is the
program's figure less the source's, as a share of the source's.
"""
PUBLISHED = "Figures printed by others. Where a source has a slip, the remark gives what it printed and what is used."
COMPUTED = (
    "No one has published these. They were computed within this project, apart from the engine, so they show that two "
    "calculations agree, and not that the standard was read rightly."
)


def difference(known, ours):
    if isinstance(known, str) or known is None or ours is None or not known:
        return "same" if known == ours else "differs"
    return f"{round(100 * (ours - known) / abs(known), 2) + 0.0:+.2f} %"


def _shown(found):
    return "none" if found is None else str(found) if isinstance(found, str) else figure(found)


def _unit(result, key):
    check_id, _, name = key.rpartition(".")
    found = result.find(name, check_id)
    return f" ({found.unit.label})" if found is not None and found.unit.label else ""


def _rows(example):
    result, name = example.result(), example.name
    for key, known in example.figures.items():
        ours = value(result, key)
        tolerance = "" if isinstance(known, str) else f"{100 * example.tolerance:g} %"
        yield name, f"`{key}`{_unit(result, key)}", _shown(known), _shown(ours), difference(known, ours), tolerance
        name = ""


def _part(title, introduction, known_as, examples):
    figures = sum(len(example.figures) for example in examples)
    blocks = [f"## {title}\n", f"{introduction}\n", f"{figures} figures in {len(examples)} examples.\n"]
    headings = ("Example", "Figure", known_as, "Ours", "Difference", "Tolerance")
    for source, group in groupby(sorted(examples, key=lambda example: example.source), lambda example: example.source):
        from_it = list(group)
        blocks += [f"### {source}\n", table(headings, [row for example in from_it for row in _rows(example)])]
        if remarks := [f"- **{example.name}.** {example.remark}\n" for example in from_it if example.remark]:
            blocks.append("".join(remarks))
    return blocks


def page():
    examples = all_examples()
    published = _part("Published figures", PUBLISHED, "Published", [item for item in examples if item.is_published])
    computed = _part("Computed figures", COMPUTED, "Computed", [item for item in examples if not item.is_published])
    return "\n".join([INTRODUCTION, *published, *computed])
