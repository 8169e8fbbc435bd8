"""What an estimate needs beside the member."""

from pension_rules.estimate.factors import Factors
from pension_rules.law.body import BodyOfLaw
from pension_rules.records import frozen
from pension_rules.units import (
    Date,
)


@frozen
class Context:
    law: BodyOfLaw
    factors: Factors
    today: Date
