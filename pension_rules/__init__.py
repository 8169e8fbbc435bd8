"""A rules engine for New Jersey's public pensions. Start from `Law`; docs/python.md is the guide.

The names here and in `pension_rules.rules` are the whole public interface, and the modules beneath them may change.
Each is imported when it is first used, to keep a command's cold start short.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_HOMES = {
    "api.functions": "estimate_member price_change project_fund rules_in_force run_fixtures value_plan",
    "api.law": "Law",
    "api.plans": "Plan Version",
    "api.estimates": "Estimate",
    "api.funds": "Projection Valuation",
    "api.notes": "BillPrice FiscalNote",
    "errors": "InputError",
    "estimate.member": "Bought Break Member",
    "estimate.results": "Award",
    "law.acts": "Act Change MemberClass Omission Part",
}

if TYPE_CHECKING:
    from pension_rules.api.estimates import Estimate
    from pension_rules.api.functions import (
        estimate_member,
        price_change,
        project_fund,
        rules_in_force,
        run_fixtures,
        value_plan,
    )
    from pension_rules.api.funds import Projection, Valuation
    from pension_rules.api.law import Law
    from pension_rules.api.notes import BillPrice, FiscalNote
    from pension_rules.api.plans import Plan, Version
    from pension_rules.errors import InputError
    from pension_rules.estimate.member import Bought, Break, Member
    from pension_rules.estimate.results import Award
    from pension_rules.law.acts import Act, Change, MemberClass, Omission, Part
else:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__


__all__ = [
    "Act",
    "Award",
    "BillPrice",
    "Bought",
    "Break",
    "Change",
    "Estimate",
    "FiscalNote",
    "InputError",
    "Law",
    "Member",
    "MemberClass",
    "Omission",
    "Part",
    "Plan",
    "Projection",
    "Valuation",
    "Version",
    "estimate_member",
    "price_change",
    "project_fund",
    "rules_in_force",
    "run_fixtures",
    "value_plan",
]
