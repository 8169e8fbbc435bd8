"""What an estimate needs beside the member."""

from attrs import frozen

from pension_rules.estimate.factors import Factors
from pension_rules.law.law import Law
from pension_rules.units import (
    Date,
)


@frozen
class Context:
    law: Law
    factors: Factors
    today: Date
