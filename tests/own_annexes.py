"""Builders of a firm's annexes and confirmations. All their values are made up."""

from tests.support import material

OWN = {"annex": "XX", "execution_class": 2}
GAMMA_M = "gamma_m_compression[I, designed, 2]"
NEW_K = "k[calcium_silicate, 1, lightweight, *]"


def entry(key, value, **changes):
    return {"key": key, "value": value, "source": "Test source", "standing": "text"} | changes


def annex(*entries, **changes):
    return (
        {"code": "XX", "title": "Test annex", "base": "EN"} | ({"values": list(entries)} if entries else {}) | changes
    )


def confirmation(key, value, **changes):
    signed = {"by": "Tester", "on": "2025-03-31", "document": "Test document"}
    return {"annex": "EN", "key": key, "value": value} | signed | changes


def lightweight_brick():
    """Table 3.3 has no K for it."""
    return material(unit="calcium_silicate", mortar="lightweight", mortar_density_kg_m3=900)
