# Model-transcribed from the report's OCR text.
- costs:
    accrued_liability: 48417932345
    retirees: 27385028540
    deferred: 50627559
    noncontributing: 569656651
    payroll: 10025401658
    basic_normal_cost: 1019891302
    additional_normal_cost: 87945157
    member_contributions: 534853931
    term_cost: 35730000
  figures:
    accrued_liability.total: 48417932345
    accrued_liability.actives: 20412619595
    accrued_liability.noncontributing: 569656651
    accrued_liability.deferred: 50627559
    accrued_liability.retirees: 27385028540
    accrued_liability.in_payment.retired: 25935138628
    accrued_liability.in_payment.disabled: 595578431
    accrued_liability.in_payment.beneficiary: 854311481
    accrued_liability.by_benefit.retirement: 19392480898
    accrued_liability.by_benefit.vesting: 386103159
    accrued_liability.by_benefit.withdrawal: 129474457
    accrued_liability.by_benefit.ordinary_disability: 405964576
    accrued_liability.by_benefit.accidental_disability: 23686025
    accrued_liability.by_benefit.refund_on_death: 74910480
    accrued_liability.by_class.B: 20213023465
    accrued_liability.by_class.D: 165846084
    accrued_liability.by_class.E: 33750046
    normal_cost.gross: 1107836459
    normal_cost.before_enhancements: 1019891302
    normal_cost.additional_formula: 87945157
    normal_cost.member_contributions: 534853931
    normal_cost.net: 572982528
    normal_cost.term_cost: 35730000
    normal_cost.by_class.B: 1024309429
    normal_cost.by_class.D: 56977572
    normal_cost.by_class.E: 26549458
    assets.market_value: 25763644836
    assets.expected_value: 34979683329
    assets.actuarial_return: 2.74%
    assets.market_return: 13.83%
    funding.actuarial_assets: 33136475630
    funding.unfunded_liability: 15281456715
    funding.funded_ratio: 68.4%
    funding.excess_assets: 0
    funding.normal_contribution: 525052954
    funding.additional_formula_contribution: 95200632
    funding.accrued_liability_contribution: 1389556743
    funding.total_contribution: 2009810329
    funding.percent_of_payroll.total: 20.05%
    funding.appropriated: 287115761
    funding.separate_incentives: 2751595
    gasb.unfunded: 16278021222
    gasb.amortization: 1367367445
    gasb.normal_cost: 569662647
    gasb.arc: 2269823968
    gasb.npo_prior: 10103817602
    gasb.annual_pension_cost: 2184639605
    gasb.npo: 11965611446
    experience.expected_unfunded: 14037260777
    experience.gain: -1244195938
    balance_sheet.contingent_reserve: -3400477873
    balance_sheet.transfer: -3915897087
    allocation.Charter schools.normal: 5970327
    allocation.Charter schools.additional_formula: 1082517
    allocation.Charter schools.accrued_liability: 15800518

# The original valuation, before Chapter 78. The report gives its contributions and not its normal costs, so the
# COLA and additional costs are worked back from them. Only the accrued liability contribution is a check.
- without: [2011-c78]
  costs:
    accrued_liability: 56591368744
    retirees: 31919345374
    payroll: 10025401658
    basic_normal_cost: 1019891302
    cola_normal_cost: 174700222
    additional_normal_cost: 107737817
    member_contributions: 534853931
    term_cost: 35730000
  figures:
    accrued_liability.total: 56591368744
    accrued_liability.retirees: 31919345374
    funding.unfunded_liability: 23454893114
    funding.accrued_liability_contribution: 1425514334
    funding.total_contribution: 2186221192
