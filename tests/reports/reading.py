"""Ways to read a sheet, by tools other than those that made it."""

import html
import re
import subprocess

from calcs.project import check_member, read_project
from reports.sheet import member_html
from tests.support import load, material, project, wall

WIDEST = "W" * 120


class Cache(dict):
    def put(self, key, pdf):
        self[key] = pdf


def text_of(markup):
    """Subscripts follow `_` and powers `^`; a stacked fraction is [above][below]."""
    marked = re.sub(r"<sup[^>]*>", "^", str(markup).replace("<sub>", "_"))
    marked = re.sub(r'<span class="fraction"><span>(.*?)</span><span>(.*?)</span></span>', r"[\1][\2]", marked)
    spaced = re.sub(r"</(td|th|div|p|h\d)>|</span>(?==)", " ", marked)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", spaced)).split())


def sheet_of(data):
    read = read_project(data)
    member = read.members[0]
    return member_html(member, check_member(member, read.context), read.context)


def pdftotext(pdf, *options):
    return subprocess.run(["pdftotext", *options, "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()


def page_texts(pdf):
    return [" ".join(page.split()) for page in pdftotext(pdf, "-layout").split("\f")[:-1]]


def word_boxes(pdf):
    """Each word with its left, top, right and bottom, in millimetres."""
    found = re.findall(r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</word>', pdftotext(pdf, "-bbox"))
    return [(word, *(float(edge) * 25.4 / 72 for edge in edges)) for *edges, word in found]


def awkward_project():
    """The longest names and sums that the inputs allow, and walls of absurd proportions."""
    name = WIDEST[:60]
    leaves = [{"material": name, "thickness_mm": 108}]
    loads = [load("permanent", 12.35 + n, (-1) ** n * 23.5, name=name if n < 2 else "") for n in range(28)]
    case = {"name": name, "n_top_kn_m": 10, "n_mid_kn_m": -5, "n_bottom_kn_m": 29999.5, "m_top_knm_m": -4999.9}
    members = [
        wall(ref=WIDEST[:30], title=WIDEST, leaves=leaves, h=30000, length=110, loads=[*loads, load("imposed", 7, 30)]),
        wall(ref="Long", leaves=leaves, h=200, length=100000, stiffened_edges=2, design_loads=[case]),
    ]
    return project(None, material(name=name), basis={"annex": "DK"}, title=WIDEST, job=WIDEST[:30], members=members)
