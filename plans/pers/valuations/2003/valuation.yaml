title: Public Employees' Retirement System, valuation as of July 1, 2003 (Buck)
plan: PERS
date: 2003-07-01
law_as_of: 2004-06-30
census:
  youngest_entry_age: 18
  # The report gives only a total of non-contributing members. These are TPAF's odds by service in 2003.
  noncontributing_odds: {0: 14%, 5: 9%, 10: 17%, 15: 6%, 20: 2%, 25: 0.4%}
  tables:
    - file: actives-by-service.csv
    - file: actives-by-age.csv
    - file: actives-by-status.csv
    - file: actives-by-veteran.csv
    - file: inactives.csv
    - file: inactives-by-employer.csv
notes:
  - The census is the report's tables, model-transcribed. It does not show who is in a Part, so all are valued as regular members.
  - Veterans, and each employer's retirees, are known only as totals and are spread over all ages.
  - The report's text lacks the table of age by service, so it is inferred from the two margins.
