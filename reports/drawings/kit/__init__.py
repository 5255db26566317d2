"""What drawings are made of. Everything is in millimetres of paper, with y downwards, and black, white or grey."""

from reports.drawings.kit.canvas import WIDTH, Canvas
from reports.drawings.kit.geometry import Point, Rect, View, fit
from reports.drawings.kit.key import Sample, key
from reports.drawings.kit.labels import caption, label, label_width, notes
from reports.drawings.kit.marks import arrow, dimension, dimension_chain, hatch, line_load, support

__all__ = [
    "WIDTH", "Canvas", "Point", "Rect", "Sample", "View",
    "arrow", "caption", "dimension", "dimension_chain", "fit", "hatch", "key", "label", "label_width", "line_load",
    "notes", "support",
]  # fmt: skip
