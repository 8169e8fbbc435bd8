# Model-transcribed from the report's OCR text.
assets:
  market_prior: 27121744265
  actuarial_prior: 35148246433
  receipts: {members: 267872500, transfers: 3988315, other employers: 4771031}
  disbursements:
    {withdrawals: 25877665, allowances: 1477951606, increases: 198613816, death claims: 22607092, expenses: 9886705}
  investment_income: 783891059
  cash_flow_interest: compound
  medical_fund: 317186

enhancement_fund:
  prior_balance: 627933090
  prior_contribution: 484424537  # fiscal 2004: 448,664,518 and 35,760,019
member_reduction_reserve: 78112872

incentives:
  - {name: ERI 3, present_value: 361128, payment: 33661}

medical: {premiums: 536018675, payroll: 8023806333}  # the payroll is worked back from its 0.6%, 48,142,838

gasb:
  npo: 686284850
  npo_years:
    - {fiscal_year: 2005, contributions: 0}
  history:
    - {year: 1998, assets: 24478860383, liability: 23484403450, payroll: 5989748156}
    - {year: 1999, assets: 27457451678, liability: 25546083289, payroll: 6254198406}
    - {year: 2000, assets: 30203205322, liability: 27404618051, payroll: 6571641181}
    - {year: 2001, assets: 35351379511, liability: 32745357185, payroll: 6948381383}
    - {year: 2002, assets: 35148246433, liability: 35146591842, payroll: 7348993141}

last_year:
  unfunded: -1654591
  normal_cost: 939144199
  contributions: 288480730  # with interest

funds: {retirement_reserve: 17667357328, annuity_savings: 6038217700}  # the reserve with the old Pension Fund

groups:
  Other: {payroll: 7629423759}
  Charter schools: {payroll: 41553671}
  Department of Education: {payroll: 21266637}
  State colleges: {payroll: 5940826}
  County colleges: {payroll: 4378639}
  New Jersey Institute of Technology: {payroll: 290627}
