title: Teachers' Pension and Annuity Fund, valuation as of July 1, 2003 (Milliman, March 29, 2004)
plan: TPAF
date: 2003-07-01
law_as_of: 2004-03-29
census:
  youngest_entry_age: 22
  tables:
    - file: actives.csv
    - file: actives-by-age.csv
    - file: inactives.csv
notes:
  - The census is the report's tables, model-transcribed. Their pay is 0.07% below the payroll in its summary.
  - The tables do not show the 2,010 veterans, so they are valued as other members.
