"""Buckling under a load that has only the initial eccentricity (6.1.2.2, Annex G)."""

from functools import partial

from calcs.en1996 import compressive_strength, deformation, vertical
from calcs.en1996.masonry import Masonry
from calcs.working import Quantity, Working


def Phi_m(working: Working, masonry: Masonry, t: Quantity, h_ef: Quantity, e_init: Quantity) -> Quantity:
    lambda_c = masonry.parameters.quantity("lambda_c")
    e_mk = vertical.e_mk(working, t, h_ef / t, lambda_c, partial(deformation.phi_inf, masonry), e_init)
    f_k, E = compressive_strength.f_k(masonry), deformation.E(masonry)
    return vertical.Phi_m(working, t, e_mk, h_ef / t, f_k, E, "Phi_m")
