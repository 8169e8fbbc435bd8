"""Funding law: how the employers' contribution is set. Its provisions are dated by the valuation they govern."""

from attrs import field, frozen


@frozen
class FundingLaw:
    retiree_life_prefunded: bool = field(
        default=False, metadata={"words": "Retirees' life insurance is part of the accrued liability"}
    )
