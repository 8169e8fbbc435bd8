"""The simple plan in our engine: from members in memory to the liability and the normal cost."""

import sys
from pathlib import Path

from timing import report

from pension_rules.funding.report import basis_for
from pension_rules.studies import open_study
from pension_rules.valuation.liabilities import value


def as_the_command_does():
    result = study.value(other_measures=False)
    return [result.costs.accrued_liability, result.gross_normal_cost]


def unpooled():
    result = value(study.folder.census, basis_for(study.folder, study.law), with_payments=False)
    return [result.total(result.accrued), result.total(result.normal)]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    study = open_study(folder, bills=[folder / "bill.yaml"])
    report(int(sys.argv[2]), pooled=as_the_command_does, unpooled=unpooled)
