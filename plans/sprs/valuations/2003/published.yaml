# Model-transcribed from the report's OCR text.
# The report's normal cost of 48,183,213 includes the term cost, whose line the OCR text lost; the other lines add up
# to 47,197,434.
- costs:
    accrued_liability: 1815725256
    retirees: 1014285416
    noncontributing: 5402710
    payroll: 217448864
    basic_normal_cost: 47197434
    member_contributions: 13758662
    term_cost: 985779
  figures:
    accrued_liability.total: 1815725256
    accrued_liability.working: 801439840
    accrued_liability.retirees: 1014285416
    accrued_liability.in_payment.beneficiary: 76165486
    normal_cost.gross: 47197434
    normal_cost.member_contributions: 13758662
    normal_cost.term_cost: 985779
    measures.accumulated_benefit_obligation: 1802686772
    assets.market_value: 1545738865
    assets.expected_income: 159222683
    assets.actuarial_return: 4.36%
    funding.actuarial_assets: 1865079083
    funding.excess_assets: 49353827
    funding.excess_asset_offset: 36497155
    funding.normal_contribution: 939544
    funding.accrued_liability_contribution: 0
    funding.total_contribution: 939544
    gasb.amortization: -2341248
    gasb.arc: 37943519
    gasb.arc_adjustment: 8042611
    gasb.annual_pension_cost: 43542005
    gasb.npo: 198500716
    experience.gain: -61898724
