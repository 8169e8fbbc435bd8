"""A cash balance account: credits on pay, with interest at a stated rate, paid out when the member leaves."""

from functools import partial

from attrs import field

from pension_rules.records import frozen
from pension_rules.rules.conditions import ALWAYS
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.scope import Condition, Scope, Value, exact
from pension_rules.units import NO_RATE, Rate, dollars

CASH_BALANCE = "cash_balance"
"""The group of provisions."""


@frozen
class CashBalance:
    """Pay counts here whatever the plan's own cap on pay, but only up to the federal one."""

    pay_credit: Rate = field(default=NO_RATE, metadata={"words": "Employer's credit to the cash balance account"})
    member_rate: Rate = field(default=NO_RATE, metadata={"words": "Member's contribution to the cash balance account"})
    interest: Rate = field(default=NO_RATE, metadata={"words": "Yearly interest on the cash balance account"})
    pay_above: YearlyFigure | None = field(
        default=None, metadata={"words": "The cash balance account is credited on pay above"}
    )
    vests: Condition = field(default=ALWAYS, metadata={"words": "The employer's credits to the account are kept with"})

    def payable(self, scope: Scope, own: Value, credited: Value) -> Value:
        """From the member's own part and the employer's, each with its interest."""
        kept = scope.choose(self.vests.holds(scope), lambda: credited, partial(scope.number, 0))

        def words() -> str:
            lost = f" The employer's part needs {self.vests.describe()}." * (kept != credited)
            return (
                f"With interest, the member has paid in {dollars(exact(own))} and the employer has credited"
                f" {dollars(exact(credited))}.{lost} That leaves {dollars(exact(own + kept))}"
            )

        scope.note(words)
        return own + kept
