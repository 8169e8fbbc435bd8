title: State Police Retirement System, valuation as of July 1, 2003 (Buck, April 12, 2004)
plan: SPRS
date: 2003-07-01
law_as_of: 2004-04-12
census:
  youngest_entry_age: 21
  tables:
    - {file: actives.csv, years: completed}
    - file: actives-by-service.csv
    - file: actives-by-age.csv
    - file: inactives.csv
notes:
  - The census is the report's tables, model-transcribed. They do not show its 33 non-contributing members apart.
