# A retiree's allowance on a later day. The increase is 60% of the rise from the CPI-W average of the year of retirement
# to that of the 12 months ending the August before the latest February.

# --- Cost of living. The allowance is 1/55 x 30 x 66,000 = 36,000 -----------------------------------------------------

- name: There is no increase in the 24th month
  source: TPAF 2010 valuation report, VIII.5
  member:
    {plan: TPAF, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2005-06-01}
  expect: {later.annual: 36000.00}

# 36,000 x (1 + 60% x (182.575 / 179.808 - 1)) = 36,332.39
- name: The first increase comes in the 25th month
  source: TPAF 2010 valuation report, VIII.5
  member:
    {plan: TPAF, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2005-07-01}
  expect: {later.annual: 36332.39}

# 36,000 x (1 + 60% x (182.575 / 179.808 - 1)) = 36,332.39
- name: An increase stands through January
  source: TPAF 2010 valuation report, VIII.5
  member:
    {plan: TPAF, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2006-01-01}
  expect: {later.annual: 36332.39}

# 36,000 x (1 + 60% x (188.358 / 179.808 - 1)) = 37,027.10
- name: The next increase comes in February, on the original allowance
  source: TPAF 2010 valuation report, VIII.5
  member:
    {plan: PERS, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2006-02-01}
  expect: {later.annual: 37027.10}

# 36,000 x (1 + 60% x (209.442 / 179.808 - 1)) = 39,559.88
- name: The fall in prices of 2009 takes nothing back
  source: docs/coverage.md
  member:
    {plan: TPAF, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2010-02-01}
  expect: {later.annual: 39559.88, later.steps.contains: nothing changes}

# 36,000 x (1 + 60% x (212.937 / 179.808 - 1)) = 39,979.73
- name: Increases granted before Chapter 78 stay, and no more come
  source: N.J.A.C. 17:1-8.5
  member:
    {plan: TPAF, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2026-07-01}
  expect: {later.annual: 39979.73}

# 36,000 x (1 + 60% x (212.937 / 209.630 - 1)) = 36,340.75
- name: One who retired in June 2009 gets a first increase just before the freeze
  source: N.J.A.C. 17:1-8.5
  member:
    {plan: TPAF, born: 1949-06-01, enrolled: 1979-06-01, date: 2009-06-01, service: 30y, salary: 66000,
     paid_on: 2020-07-01}
  expect: {later.annual: 36340.75}

- name: One who retired in July 2009 never gets an increase
  source: N.J.A.C. 17:1-8.5
  member:
    {plan: TPAF, born: 1949-07-01, enrolled: 1979-07-01, date: 2009-07-01, service: 30y, salary: 66000,
     paid_on: 2020-07-01}
  expect: {later.annual: 36000.00, later.steps.contains: suspended}

# 65% x 100,000 x (1 + 60% x (212.937 / 190.975 - 1)) = 69,484.97
- name: A trooper's increases are frozen too
  source: N.J.A.C. 17:1-8.5
  member:
    {plan: SPRS, born: 1955-07-01, enrolled: 1980-07-01, date: 2005-07-01, service: 25y, salary: 100000,
     paid_on: 2020-07-01}
  expect: {later.annual: 69484.97}

# 1/55 x 15 x 66,000 x (1 + 60% x (209.442 / 202.767 - 1)) = 18,355.53
- name: A deferred allowance counts its months and prices from its start
  source: docs/coverage.md
  member:
    {plan: PERS, born: 1947-07-01, enrolled: 1987-07-01, date: 2002-07-01, service: 15y, salary: 66000,
     paid_on: 2009-07-01}
  expect: {later.annual: 18355.53}

- name: Nothing is paid before a deferred allowance starts
  source: N.J.A.C. 17:2-6.3
  member:
    {plan: PERS, born: 1947-07-01, enrolled: 1987-07-01, date: 2002-07-01, service: 15y, salary: 66000,
     paid_on: 2007-06-01}
  expect: {later: null, warnings.contains: No allowance is payable yet}

# --- The increases of 2001 for those already retired ------------------------------------------------------------------

# 1/60 x 30 x 66,000 = 33,000.00
- name: A retiree of 2000 has 1/60 through September 2001
  source: N.J.S.A. 18A:66-5.1
  member:
    {plan: TPAF, born: 1940-07-01, enrolled: 1970-07-01, date: 2000-07-01, service: 30y, salary: 66000,
     paid_on: 2001-09-01}
  expect: {later.annual: 33000.00}

# 1/60 x 30 x 66,000 = 33,000.00
# 1/55 x 30 x 66,000 = 36,000.00
- name: A retiree of 2000 has 1/55 from October 2001
  source: N.J.S.A. 18A:66-5.1
  member:
    {plan: TPAF, born: 1940-07-01, enrolled: 1970-07-01, date: 2000-07-01, service: 30y, salary: 66000,
     paid_on: 2001-10-01}
  expect: {allowance.annual: 33000.00, later.annual: 36000.00}

# 1/55 x 27 x 66,000 x (1 - 24 x 0.25%) = 30,456.00
- name: An early retiree keeps the reduction on the higher fraction
  source: N.J.S.A. 18A:66-5.1
  member:
    {plan: PERS, born: 1947-07-01, enrolled: 1973-07-01, date: 2000-07-01, service: 27y, salary: 66000,
     paid_on: 2001-10-01}
  expect: {later.annual: 30456.00}

# 1/64 x 45 x 66,000 = 46,406.25
- name: A Class A retiree goes from 1/70 to 1/64
  source: N.J.S.A. 18A:66-5.1
  member:
    {plan: TPAF, born: 1932-07-01, enrolled: 1955-07-01, date: 2000-07-01, service: 45y, salary: 66000, class: A,
     paid_on: 2001-10-01}
  expect: {later.annual: 46406.25}

# 50% x 66,000 = 33,000.00
# 54.5% x 66,000 = 35,970.00
- name: A retired veteran goes from 50% to 54.5%
  source: N.J.S.A. 18A:66-71.2
  member:
    {plan: TPAF, born: 1940-07-01, enrolled: 1980-07-01, date: 2000-07-01, service: 20y, salary: 66000, veteran: true,
     paid_on: 2001-10-01}
  expect: {allowance.annual: 33000.00, later.annual: 35970.00}

# 1/55 x 30 x 66,000 x (1 + 60% x (212.937 / 163.233 - 1)) = 42,577.14
- name: Cost-of-living increases are figured on the raised allowance
  source: N.J.S.A. 18A:66-5.1; docs/coverage.md
  member:
    {plan: TPAF, born: 1939-07-01, enrolled: 1969-07-01, date: 1999-07-01, service: 30y, salary: 66000,
     paid_on: 2026-12-01}
  expect: {later.annual: 42577.14}

# 65% x 100,000 = 65,000.00
- name: A retired trooper gets nothing from Chapter 133
  source: P.L. 2001, c.133
  member:
    {plan: SPRS, born: 1950-07-01, enrolled: 1975-07-01, date: 2000-07-01, service: 25y, salary: 100000,
     paid_on: 2001-10-01}
  expect: {later.annual: 65000.00}

# 43.6% of 55,000 once Chapter 353 reaches back, where it was 40%. The 25th month has not come.
- name: A teacher retired for disability in 2000 gets the increase of 2001
  source: P.L. 2001, c.353
  member: {plan: TPAF, born: 1955-07-01, enrolled: 1988-07-01, date: 2000-07-01, service: 12y, salary: 55000, paid_on: 2002-02-01}
  expect: {benefits.ordinary_disability.annual: 22000.00, benefits.ordinary_disability.later.annual: 23980.00}
