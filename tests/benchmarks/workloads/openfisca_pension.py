"""A toy pension in OpenFisca: years over 55 of three years' pay, from 60, or after 25 years with a cut below 55.

With a member file alone it prints one traced allowance. With a number of runs too, it times them.
"""

import json
import re
import sys
from datetime import date
from pathlib import Path

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

Member = build_entity(key="member", plural="members", label="A member", is_person=True)
LAW = {"divisor": 55, "retirement_age": 60, "early_service": 25, "unreduced_age": 55, "monthly_cut": 0.0025}


class born(Variable):
    value_type, entity, definition_period = date, Member, DateUnit.ETERNITY


class service(Variable):
    value_type, entity, definition_period = float, Member, DateUnit.MONTH


class salary(Variable):
    value_type, entity, definition_period = float, Member, DateUnit.YEAR


class age_in_months(Variable):
    value_type, entity, definition_period = int, Member, DateUnit.MONTH

    def formula(member, period):
        return (np.datetime64(period.start.date, "M") - member("born", period).astype("datetime64[M]")).astype(int)


class final_compensation(Variable):
    value_type, entity, definition_period = float, Member, DateUnit.MONTH

    def formula(member, period):
        return sum(member("salary", period.this_year.offset(-back)) for back in (1, 2, 3)) / 3


class eligible(Variable):
    value_type, entity, definition_period = bool, Member, DateUnit.MONTH

    def formula(member, period, parameters):
        law = parameters(period)
        of_age = member("age_in_months", period) >= 12 * law.retirement_age
        return of_age | (member("service", period) >= law.early_service)


class reduction(Variable):
    value_type, entity, definition_period = float, Member, DateUnit.MONTH

    def formula(member, period, parameters):
        law = parameters(period)
        return np.maximum(12 * law.unreduced_age - member("age_in_months", period), 0) * law.monthly_cut


class allowance(Variable):
    value_type, entity, definition_period = float, Member, DateUnit.MONTH

    def formula(member, period, parameters):
        full = member("service", period) / parameters(period).divisor * member("final_compensation", period)
        return member("eligible", period) * full * (1 - member("reduction", period))


system = TaxBenefitSystem([Member])
system.add_variables(born, service, salary, age_in_months, final_compensation, eligible, reduction, allowance)
system.parameters = ParameterNode("", data={name: {"values": {"2001-11-01": value}} for name, value in LAW.items()})


def explained(facts):
    month, (years, months) = facts["date"][:7], map(int, re.findall(r"\d+", facts["service"]))
    member = {
        "born": {"eternity": facts["born"]},
        "service": {month: years + months / 12},
        "salary": {day[:4]: amount for day, amount in facts["salaries"].items()},
    }
    simulation = SimulationBuilder().build_from_entities(system, {"members": {"one": member}})
    simulation.trace = True
    annual = float(simulation.calculate("allowance", month)[0])
    return [annual, "\n".join(simulation.tracer.computation_log.lines())]


if __name__ == "__main__":
    facts = json.loads(Path(sys.argv[1]).read_text())
    if len(sys.argv) == 2:
        print(*explained(facts), sep="\n")
    else:
        from timing import report

        report(int(sys.argv[2]), peer=lambda: explained(facts))
