title: Teachers' Pension and Annuity Fund, valuation as of July 1, 2010 (Milliman, revised August 10, 2011)
plan: TPAF
date: 2010-07-01
law_as_of: 2011-08-10
census:
  youngest_entry_age: 22
  tables:
    - file: actives.csv
    - file: actives-by-age.csv
    - file: inactives.csv
notes:
  - The census is the report's tables, model-transcribed. Their pay is 0.05% below the payroll in its summary.
  - The tables do not show the 889 veterans, so they are valued as other members.
