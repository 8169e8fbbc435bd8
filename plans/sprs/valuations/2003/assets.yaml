# Model-transcribed from the report's OCR text.
assets:
  market_prior: 1565301249
  actuarial_prior: 1853684177
  receipts: {members: 14111908, transfers: 279985, other: 70}
  disbursements:
    {withdrawals: 29060, insurance: 1664797, expenses: 283306, allowances: 67100468, increases: 13307054}
  investment_income: 48430338

gasb:
  npo: 155898255
  npo_years:
    - fiscal_year: 2005
  history:
    - {year: 1998, assets: 1458600992, liability: 1369277968, payroll: 167145161}
    - {year: 1999, assets: 1600165104, liability: 1469144146, payroll: 178203420}
    - {year: 2000, assets: 1752423441, liability: 1512909805, payroll: 188466237}
    - {year: 2001, assets: 1829414353, liability: 1626631656, payroll: 199727203}
    - {year: 2002, assets: 1853684177, liability: 1739427739, payroll: 215161126}

last_year:
  unfunded: -114256438
  normal_cost: 50716839
  contributions: 14391893
  contributions_earn_interest: yes
  changes: {assumptions: -27131699}
