# Model-transcribed from the report's OCR text.
state:
  assets:
    market_prior: 9894164525
    actuarial_prior: 11296618653
    receipts: {members: 137698828, employers: 133757}
    disbursements:
      {withdrawals: 23306945, insurance and expenses: 39987356, allowances: 416758139, medical: 86038027, increases: 60399169}
    investment_income: -752714815
    adjustments: {receivable: 86051088, NJIT transfer: 46080711, members' insurance fund: -56997436}
    medical_fund: 152565519
    medical_fund_included: yes
  enhancement_fund: {balance: 259587554, net_of_cost: yes}
  member_reduction_reserve: 107523205
  parts:
    prosecutor: {liability: 7339698, normal_cost: 50423, amortization: 376685}
    judge: {liability: 5205429, normal_cost: 259758, amortization: 266747}
  medical: {premiums: 154583201, expected_return: 332704}
  gasb:
    leaves_out: [additional_formula, term_cost]
    years: 39
    growth: 5%
    separate_payment: -126355024
    separate_years: 9
    history:
      - {year: 1998, assets: 7600621930, liability: 7155035122, payroll: 2805791909}
      - {year: 1999, assets: 8879920323, liability: 7823576056, payroll: 2928470790}
      - {year: 2000, assets: 9743727383, liability: 8538685222, payroll: 3094280664}
      - {year: 2001, assets: 11123818861, liability: 9886463368, payroll: 3288383788}
  last_year:
    unfunded: -1237355493
    normal_cost: 321176004
    normal_cost_earns_interest: no
    contributions: 137832585
    changes: {Chapter 366: 7339698, Chapter 259: 5205429}
  funds: {retirement_reserve: 4191134279, annuity_savings: 2572201894}
  groups:
    State: {payroll: 3067401800}
    Disability insurance services: {payroll: 14910174}
    Other employment security: {payroll: 102513672}
    State colleges: {payroll: 326325553}

local:
  assets:
    market_prior: 14654994829
    actuarial_prior: 16761497804
    receipts: {members: 203363859, employers: 375637}
    disbursements: {withdrawals: 47213489, insurance and expenses: 68635224, allowances: 619484221, increases: 86844052}
    investment_income: -1137102982
    adjustments: {incentives receivable: 13348444, NJIT transfer: -46080711, members' insurance fund: -110185337}
  enhancement_fund: {balance: 373039789, net_of_cost: yes, credit_limit: 105091805}
  member_reduction_reserve: 170075419
  member_reduction_cost: 117300000
  parts:
    prosecutor: {liability: 27883799, normal_cost: 229095, amortization: 1431841}
  incentives:
    - {name: All locations, present_value: 198277650, payment: 20882718, in_contribution: yes}
  gasb:
    leaves_out: [additional_formula, term_cost]
    years: 39
    growth: 5%
    separate_payment: -203650515
    separate_years: 9
    history:
      - {year: 1998, assets: 11486495310, liability: 10286532879, payroll: 4513357772}
      - {year: 1999, assets: 13171311650, liability: 11163283877, payroll: 4655241261}
      - {year: 2000, assets: 14380511913, liability: 12007160806, payroll: 4910962708}
      - {year: 2001, assets: 16625288260, liability: 13819038491, payroll: 5240338738}
  last_year:
    unfunded: -2806249769
    normal_cost: 481291615
    normal_cost_earns_interest: no
    contributions: 203739497
    changes: {Chapter 366: 27883799}
  funds: {retirement_reserve: 6438735404, annuity_savings: 3552654744}
