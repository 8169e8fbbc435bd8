# The Prosecutors Part of PERS. Earlier service as a prosecutor was credited to the Part when it opened.

# 2% x 8.5 x 120,000 = 20,400.00
- name: A prosecutor of 55 gets 2% a year with any service
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1960-07-01, enrolled: 2007-01-01, date: 2015-07-01, service: 8y 6m, salary: 120000,
     part: prosecutor, part_service: 8y 6m}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 20400.00}}

# 2% x 10 x 120,000 = 24,000.00
- name: A prosecutor a month short of 55 with 10 years must defer
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1960-08-01, enrolled: 2005-07-01, date: 2015-07-01, service: 10y, salary: 120000,
     part: prosecutor, part_service: 10y}
  expect:
    benefits.prosecutor_retirement.eligible: false
    allowance: {benefit: prosecutor_deferred_retirement, annual: 24000.00, starts: 2015-08-01}

- name: A prosecutor a month short of 10 years is not vested
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1970-07-01, enrolled: 2005-08-01, date: 2015-07-01, service: 9y 11m, salary: 120000,
     part: prosecutor, part_service: 9y 11m}
  expect: {allowance: null, benefits.retiree_death.eligible: false}

# 50% x 120,000 = 60,000.00
- name: A prosecutor of 2002 with 20 years gets 50% at any age
  source: N.J.S.A. 43:15A-158(c)
  member:
    {plan: PERS, born: 1967-07-01, enrolled: 1995-07-01, date: 2015-07-01, service: 20y, salary: 120000,
     part: prosecutor, part_service: 20y}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 60000.00}, cautions: []}

# 2% x 239/12 x 120,000 = 47,800.00
- name: A young prosecutor a month short of 20 years must defer
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1967-07-01, enrolled: 1995-08-01, date: 2015-07-01, service: 19y 11m, salary: 120000,
     part: prosecutor, part_service: 19y 11m}
  expect: {allowance: {benefit: prosecutor_deferred_retirement, annual: 47800.00, starts: 2022-07-01}}

# 2% x 239/12 x 120,000 = 47,800.00
- name: A prosecutor of 55 a month short of 20 years gets 2% a year
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1960-07-01, enrolled: 1995-08-01, date: 2015-07-01, service: 19y 11m, salary: 120000,
     part: prosecutor, part_service: 19y 11m}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 47800.00}}

# 50% x 120,000 = 60,000.00
- name: A prosecutor a month short of 25 years still has 50%
  source: N.J.S.A. 43:15A-159
  member:
    {plan: PERS, born: 1963-07-01, enrolled: 1990-08-01, date: 2015-07-01, service: 24y 11m, salary: 120000,
     part: prosecutor, part_service: 24y 11m}
  expect:
    benefits.prosecutor_special_retirement.eligible: false
    allowance: {benefit: prosecutor_retirement, annual: 60000.00}

# 65% x 120,000 = 78,000.00
- name: A prosecutor with 25 years gets 65%
  source: N.J.S.A. 43:15A-159
  member:
    {plan: PERS, born: 1963-07-01, enrolled: 1990-07-01, date: 2015-07-01, service: 25y, salary: 120000,
     part: prosecutor, part_service: 25y}
  expect: {allowance: {benefit: prosecutor_special_retirement, annual: 78000.00}}

# (65% + 5 x 1%) x 120,000 = 84,000.00
# (2% x 30 + 1% x 2) x 120,000 = 74,400.00
- name: A prosecutor with 32 years gets no more than 70%
  source: N.J.S.A. 43:15A-159
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1983-07-01, date: 2015-07-01, service: 32y, salary: 120000,
     part: prosecutor, part_service: 32y}
  expect:
    allowance: {benefit: prosecutor_special_retirement, annual: 84000.00}
    benefits.prosecutor_retirement.annual: 74400.00

# 2% x 30 + 1% x 16 would be 76%.
# 1/60 x 46 x 120,000 = 92,000.00
- name: A prosecutor's 1/60 a year wins only past 45 years
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1969-07-01, date: 2015-07-01, service: 46y, salary: 120000,
     part: prosecutor, part_service: 46y}
  expect: {benefits.prosecutor_retirement.annual: 92000.00}

# 65% x 108,000 = 70,200.00
- name: A prosecutor's pay is the salary at retirement
  source: N.J.S.A. 43:15A-155
  member:
    {plan: PERS, born: 1963-07-01, enrolled: 1990-07-01, date: 2015-07-01, service: 25y, part: prosecutor,
     part_service: 25y, salaries: {2010-07-01: 100000, 2015-05-01: 108000}}
  expect: {allowance: {benefit: prosecutor_special_retirement, annual: 70200.00}}

# 1/55 x 30 x 120,000 = 65,454.55
# 2% x 6 x 120,000 = 14,400.00
# 3/16 x 120,000 = 22,500.00
- name: A prosecutor with long other service takes the regular allowance, and 3/16 in cover
  source: N.J.A.C. 17:2-8.11
  member:
    {plan: PERS, born: 1955-07-01, enrolled: 1985-07-01, date: 2015-07-01, service: 30y, salary: 120000,
     part: prosecutor, part_service: 6y}
  expect:
    allowance: {benefit: service_retirement, annual: 65454.55}
    benefits.prosecutor_retirement.annual: 14400.00
    benefits.retiree_death.lump_sum: 22500.00

# 65% x 120,000 = 78,000.00
- name: A prosecutor is told that other service is left out of the Part's allowance
  source: docs/coverage.md
  member:
    {plan: PERS, born: 1959-07-01, enrolled: 1987-07-01, date: 2015-07-01, service: 28y, salary: 120000,
     part: prosecutor, part_service: 25y}
  expect:
    allowance: {benefit: prosecutor_special_retirement, annual: 78000.00}
    warnings.contains: The other 3 years may earn

# --- Retirement at 70 -------------------------------------------------------------------------------------------------

# (50% + 3% x 2) x 120,000 = 67,200.00
- name: A prosecutor of January 7, 2002 who retires at 70 gets 3% for each year over 20
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1954-02-01, enrolled: 2002-01-07, date: 2024-02-01, service: 22y, salary: 120000,
     part: prosecutor, part_service: 22y, part_joined: 2002-01-07}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 67200.00}, warnings.lacks: is mandatory}

# 50% x 120,000 = 60,000.00
- name: A prosecutor of January 8, 2002 does not get the 3%
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1954-02-01, enrolled: 2002-01-07, date: 2024-02-01, service: 22y, salary: 120000,
     part: prosecutor, part_service: 22y, part_joined: 2002-01-08}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 60000.00}}

# 50% x 120,000 = 60,000.00
- name: A prosecutor who retires a month before 70 does not get the 3%
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1954-03-01, enrolled: 2002-01-07, date: 2024-02-01, service: 22y, salary: 120000,
     part: prosecutor, part_service: 22y, part_joined: 2002-01-07}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 60000.00}}

# (50% + 3% x 5) x 120,000 = 78,000.00
- name: A prosecutor's 3% stops at 25 years
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1945-07-01, enrolled: 1989-07-01, date: 2015-07-01, service: 26y, salary: 120000,
     part: prosecutor, part_service: 26y}
  expect: {benefits.prosecutor_retirement.annual: 78000.00}

- name: A prosecutor past 70 should have retired
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1945-06-01, enrolled: 2000-07-01, date: 2015-07-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {warnings.contains: "mandatory by June 1, 2015"}

# --- Life insurance ---------------------------------------------------------------------------------------------------

# 1/2 x 120,000 = 60,000.00
- name: A prosecutor retired on the Part's allowance is insured for half of salary
  source: N.J.S.A. 43:15A-159
  member:
    {plan: PERS, born: 1963-07-01, enrolled: 1990-07-01, date: 2015-07-01, service: 25y, salary: 120000,
     part: prosecutor, part_service: 25y}
  expect: {benefits.retiree_death.lump_sum: 60000.00}

# 1/55 x 10 x 120,000 = 21,818.18
# 3/16 x 120,000 = 22,500.00
- name: A prosecutor on a regular allowance is insured after 10 years
  source: N.J.A.C. 17:2-8.11
  member:
    {plan: PERS, born: 1955-07-01, enrolled: 2005-07-01, date: 2015-07-01, service: 10y, salary: 120000,
     part: prosecutor, part_service: 6y}
  expect: {allowance: {benefit: service_retirement, annual: 21818.18}, benefits.retiree_death.lump_sum: 22500.00}

- name: A prosecutor on a regular allowance is not insured a month short of 10 years
  source: N.J.A.C. 17:2-8.11
  member:
    {plan: PERS, born: 1955-07-01, enrolled: 2005-08-01, date: 2015-07-01, service: 9y 11m, salary: 120000,
     part: prosecutor, part_service: 6y}
  expect: {allowance.benefit: service_retirement, benefits.retiree_death.eligible: false}

# 1.5 x 120,000 = 180,000.00
- name: A disabled prosecutor under 55 has life insurance of 1.5 times pay
  source: N.J.S.A. 43:15A-156(a), -45(c)
  member:
    {plan: PERS, born: 1960-08-01, enrolled: 2000-07-01, date: 2015-07-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {benefits.disabled_retiree_death.lump_sum: 180000.00}

# 1.5 x 120,000 = 180,000.00
- name: At 55 a disabled prosecutor's life insurance is still that of any member
  source: N.J.S.A. 43:15A-156(a), -45(c)
  member:
    {plan: PERS, born: 1960-07-01, enrolled: 2000-07-01, date: 2015-07-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {benefits.disabled_retiree_death.lump_sum: 180000.00}

# --- Opening, closing and reopening -----------------------------------------------------------------------------------

# 1/55 x 25 x 120,000 = 54,545.45
- name: There is no Prosecutors Part on January 1, 2002
  source: P.L. 2001, c.366
  member:
    {plan: PERS, born: 1947-01-01, enrolled: 1977-01-01, date: 2002-01-01, service: 25y, salary: 120000,
     part: prosecutor, part_service: 25y}
  expect: {part: null, allowance: {benefit: early_retirement, annual: 54545.45}}

# 65% x 120,000 = 78,000.00
- name: There is a Prosecutors Part on February 1, 2002
  source: P.L. 2001, c.366
  member:
    {plan: PERS, born: 1947-02-01, enrolled: 1977-02-01, date: 2002-02-01, service: 25y, salary: 120000,
     part: prosecutor, part_service: 25y}
  expect:
    allowance: {benefit: prosecutor_special_retirement, annual: 78000.00}
    benefits.prosecutor_retirement.eligible: true

- name: A prosecutor appointed on May 21, 2010 is in the Part
  source: P.L. 2010, c.1
  member:
    {plan: PERS, born: 1965-06-01, enrolled: 2000-06-01, date: 2010-06-01, service: 10y, salary: 120000,
     part: prosecutor, part_service: 0y, part_joined: 2010-05-21}
  expect: {part: prosecutor}

- name: A prosecutor appointed on May 22, 2010 is outside the Part
  source: P.L. 2010, c.1
  member:
    {plan: PERS, born: 1965-06-01, enrolled: 2000-06-01, date: 2010-06-01, service: 10y, salary: 120000,
     part: prosecutor, part_service: 0y, part_joined: 2010-05-22}
  expect: {part: null}

# 1/60 x 10 x 114,000 = 19,000.00
- name: A prosecutor appointed in 2011 has no allowance at 55 on September 1, 2021
  source: P.L. 2021, c.226
  member:
    {plan: PERS, born: 1966-09-01, enrolled: 2011-09-01, date: 2021-09-01, service: 10y, salary: 114000,
     part: prosecutor, part_service: 10y}
  expect: {part: null, allowance: {benefit: deferred_retirement, annual: 19000.00, starts: 2031-09-01}}

# 2% x 10 x 114,000 = 22,800.00
- name: A prosecutor appointed in 2011 is in the Part on October 1, 2021
  source: N.J.S.A. 43:15A-156
  member:
    {plan: PERS, born: 1966-10-01, enrolled: 2011-10-01, date: 2021-10-01, service: 10y, salary: 114000,
     part: prosecutor, part_service: 10y}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 22800.00}}

# 2% x 20 x 150,000 = 60,000.00
- name: A prosecutor who joined on January 8, 2002 cannot retire at 48 on 20 years
  source: N.J.S.A. 43:15A-158(a), (c), -160
  member:
    {plan: PERS, part: prosecutor, part_service: 20y, part_joined: 2002-01-08, born: 1978-01-01, enrolled: 2001-01-01,
     date: 2026-01-01, service: 20y, salary: 150000}
  expect: {allowance: {benefit: prosecutor_deferred_retirement, annual: 60000.00, starts: 2033-01-01}}

- name: One who joined on January 7, 2002 can
  source: N.J.S.A. 43:15A-158(c)
  member:
    {plan: PERS, part: prosecutor, part_service: 20y, part_joined: 2002-01-07, born: 1978-01-01, enrolled: 2001-01-01,
     date: 2026-01-01, service: 20y, salary: 150000}
  expect: {allowance: {benefit: prosecutor_retirement, annual: 75000.00}}

- name: At 55 any prosecutor with 20 years gets half
  source: N.J.S.A. 43:15A-158(b)
  member:
    {plan: PERS, part: prosecutor, part_service: 20y, part_joined: 2006-01-01, born: 1971-01-01, enrolled: 2001-01-01,
     date: 2026-01-01, service: 20y, salary: 150000}
  expect: {allowance.annual: 75000.00, cautions: []}

- name: Under 20 years a prosecutor's measure of pay is in doubt
  source: N.J.S.A. 43:15A-158(b)
  member:
    {plan: PERS, part: prosecutor, part_service: 19y 11m, part_joined: 2006-02-01, born: 1971-01-01,
     enrolled: 2001-01-01, date: 2026-01-01, service: 19y 11m, salary: 150000}
  expect: {allowance.annual: 59750.00, cautions.contains: average final compensation}

- name: That doubt does not concern a prosecutor under 55
  source: N.J.S.A. 43:15A-160
  member:
    {plan: PERS, part: prosecutor, part_service: 19y 11m, part_joined: 2006-02-01, born: 1971-02-01,
     enrolled: 2001-01-01, date: 2026-01-01, service: 19y 11m, salary: 150000}
  expect: {benefits.prosecutor_retirement.caution: null}

- name: After a service retirement a prosecutor's insurance is half of the last year's pay
  source: N.J.S.A. 43:15A-158(d)
  member:
    {plan: PERS, part: prosecutor, part_service: 20y, part_joined: 2006-01-01, born: 1971-01-01, enrolled: 2001-01-01,
     date: 2026-01-01, service: 20y, salaries: {2020-01-01: 140000, 2025-07-01: 150000}}
  expect: {benefits.retiree_death.lump_sum: 72500.00}

- name: After a special retirement it is half of the last salary
  source: N.J.S.A. 43:15A-159
  member:
    {plan: PERS, part: prosecutor, part_service: 25y, part_joined: 2002-01-07, born: 1971-01-01, enrolled: 2001-01-01,
     date: 2026-01-01, service: 25y, salaries: {2020-01-01: 140000, 2025-07-01: 150000}}
  expect: {benefits.retiree_death.lump_sum: 75000.00}
