"""What a template needs of a finished study."""

from typing import Any

from calcs.sizing.annexes import Comparison
from calcs.sizing.greatest_load import GreatestLoad
from calcs.sizing.lightest import Lightest
from calcs.sizing.sweep import Sweep
from ec6web.explore.kinds import KINDS
from ec6web.explore.models import Study
from reports.charts import changing_checks, utilisation_chart


def presented(study: Study) -> dict[str, Any]:
    answer = KINDS[study.kind].answer.validate_python(study.answer)
    page = {"answer": answer, "has_design_loads": bool(study.inputs["members"][0].get("design_loads"))}
    match answer:
        case Lightest(present=present) if present:
            page["offers"] = [
                {
                    "build": offer,
                    "change": round((offer.weight / present.weight - 1) * 100),
                    "is_present": offer.member == present.member,
                    "added": [
                        part.material["name"] for part in offer.parts if part.material not in study.inputs["materials"]
                    ],
                    "generic": any("generic" in part.unit.lower() for part in offer.parts),
                }
                for offer in answer.offers
            ]
        case GreatestLoad():
            page["group"] = study.question["group"]
        case Sweep():
            page |= {"chart": utilisation_chart(answer), "check_lines": list(changing_checks(answer))}
        case Comparison():
            by_title = [{check.title: check for check in each.outcome.checks} for each in answer.annexes]
            titles = dict.fromkeys(title for checks in by_title for title in checks)
            page["check_rows"] = [(title, [checks.get(title) for checks in by_title]) for title in titles]
    return page
