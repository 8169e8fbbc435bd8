"""Reading the basis for estimated option factors."""

from functools import cache

from pension_rules.estimate.factors import Basis, Factors
from pension_rules.files.documents import read_document
from pension_rules.files.shipped import DATA
from pension_rules.files.structure import structure


@cache
def shipped_factors() -> Factors:
    return Factors(structure(read_document(DATA / "plans" / "option-basis.yaml"), Basis))
