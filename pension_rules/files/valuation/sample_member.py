"""Picking out or describing the one member of a sample life."""

import numpy as np
from attrs import evolve

from pension_rules.assumptions.model import Sex
from pension_rules.census.members import EMPLOYERS, Census, census_of
from pension_rules.errors import quoted, refusal
from pension_rules.estimate.impossible_facts import YOUNGEST_WORKER
from pension_rules.formats.documents import as_node
from pension_rules.formats.structure import structure
from pension_rules.funding.folder import Folder
from pension_rules.law.acts import Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.life.tables import LAST_AGE
from pension_rules.records import frozen
from pension_rules.units import Money, Months, add_months

_EXAMPLE = "age=45,service=15,sex=F,salary=70000"


@frozen
class _Facts:
    age: Months
    service: Months
    sex: Sex
    salary: Money
    veteran: bool = False


def sample_member(text: str, folder: Folder, law: BodyOfLaw, employer: Employer | None) -> Census:
    """By id in the census, or from facts. Someone described by facts enrolled when their service began."""
    census = folder.census
    if "=" not in text:
        if census.ids is None or text not in census.ids:
            fix = f"Give an id from --census, or facts like {_EXAMPLE}."
            raise refusal(f"the census has no member {quoted(text)}", fix, field="--sample")
        # A member whose sex is not known has a row for each.
        first = np.flatnonzero(census.row == census.ids.index(text))[:1]
        return evolve(census.take(first), count=np.ones(len(first)))
    facts = structure(as_node(dict(each.partition("=")[::2] for each in text.replace(" ", "").split(","))), _Facts)
    if facts.service > facts.age - YOUNGEST_WORKER or facts.age > 12 * LAST_AGE or facts.salary <= 0:
        raise refusal("nobody has this age, service and salary", f"Write it like {_EXAMPLE}.", field="--sample")
    if law.plan(folder.plan).plan.employers and not employer:
        raise refusal(f"{folder.plan}'s rates differ by employer", "Add --employer.", field="--sample")
    columns = {
        "age": facts.age,
        "service": facts.service,
        "female": facts.sex == "F",
        "salary": float(facts.salary),
        "veteran": facts.veteran,
        "employer": EMPLOYERS.index(employer),
        "enrolled": add_months(folder.date, -facts.service).toordinal(),
    }
    return census_of(1, **{name: np.array([fact]) for name, fact in columns.items()})
