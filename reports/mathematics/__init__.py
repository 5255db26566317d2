"""Mathematics in HTML and CSS, set from the expression tree."""

from reports.mathematics.text import amount, inline, printed, symbol

__all__ = ["amount", "inline", "printed", "symbol"]
