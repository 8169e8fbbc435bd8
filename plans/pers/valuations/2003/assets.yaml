# Model-transcribed from the report's OCR text.
state:
  assets:
    market_prior: 8652792659
    actuarial_prior: 11150588121
    receipts: {members: 137240061, employers: 70107505}
    disbursements:
      {withdrawals: 18503177, insurance and expenses: 40501417, allowances: 568395397, medical: 136392686, increases: 64444281}
    investment_income: 287027027
    adjustments: {receivable: 175843909, NJIT transfer: 47914631, members' insurance fund: -63362307}
    medical_fund: 176271621
    medical_fund_included: yes
  enhancement_fund: {balance: 224997445, net_of_cost: yes}
  member_reduction_reserve: 36342719
  cola_amortization_rate: 0.22%
  parts:
    prosecutor: {liability: 6997029, normal_cost: 40872, amortization: 358771}
    judge: {liability: 4791520, normal_cost: 217534, amortization: 245808}
  medical: {premiums: 201493812, expected_return: -2199636}
  gasb:
    assets_left_out: 526505  # receivable from the Second Injury Fund
    leaves_out: [additional_formula, term_cost]
    years: 38
    growth: 5%
    separate_payment: -132672775
    separate_years: 8
    history:
      - {year: 1998, assets: 7600621930, liability: 7155035122, payroll: 2805791909}
      - {year: 1999, assets: 8879920323, liability: 7823576056, payroll: 2928470790}
      - {year: 2000, assets: 9743727383, liability: 8538685222, payroll: 3094280664}
      - {year: 2001, assets: 11123818861, liability: 9886463368, payroll: 3288383788}
      - {year: 2002, assets: 11073156965, liability: 10760557483, payroll: 3511151199}
  last_year:
    unfunded: -312599483
    normal_cost: 342446075
    normal_cost_earns_interest: no
    contributions: 207347566
    changes: {assumptions: 52455270, Chapter 23: 525917543}
  funds: {retirement_reserve: 5511947921, annuity_savings: 2467935687}
  # The colleges pay a lower rate on the accrued liability, which the report does not derive.
  groups:
    State: {payroll: 3130334602, amortization_weight: 57642902}
    Disability insurance services: {payroll: 14758789, amortization_weight: 271773}
    Other employment security: {payroll: 103904921, amortization_weight: 1913336}
    State colleges: {payroll: 327119988, amortization_weight: 5614954}

local:
  assets:
    market_prior: 12899454357
    actuarial_prior: 16645998658
    receipts: {members: 217823030, employers: 547347}
    disbursements: {withdrawals: 48750504, insurance and expenses: 75394481, allowances: 687874127, increases: 94181441}
    investment_income: 430936640
    additions: {incentives paid off: 130952082}
    adjustments: {incentives receivable: 33818901, NJIT transfer: -47914631, members' insurance fund: -120574535}
  enhancement_fund: {balance: 436953267, net_of_cost: yes}
  member_reduction_reserve: 175229355
  cola_amortization_rate: 0.11%
  parts:
    prosecutor: {liability: 28894972, normal_cost: 118800, amortization: 1481879}
  incentives:
    - {name: All locations, present_value: 122627025, payment: 13851006, in_contribution: yes}
  gasb:
    leaves_out: [additional_formula, term_cost]
    years: 38
    growth: 5%
    separate_payment: -213833040
    separate_years: 8
    history:
      - {year: 1998, assets: 11486495310, liability: 10286532879, payroll: 4513357772}
      - {year: 1999, assets: 13171311650, liability: 11163283877, payroll: 4655241261}
      - {year: 2000, assets: 14380511913, liability: 12007160806, payroll: 4910962708}
      - {year: 2001, assets: 16625288260, liability: 13819038491, payroll: 5240338738}
      - {year: 2002, assets: 16503081054, liability: 14929334103, payroll: 5534322805}
  last_year:
    unfunded: -1573746951
    normal_cost: 510908000
    normal_cost_earns_interest: no
    contributions: 218370377
    changes: {assumptions: 6770578}
  funds: {retirement_reserve: 7210592382, annuity_savings: 3778747298}
