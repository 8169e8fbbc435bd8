# The State Police Retirement System. Final compensation is the salary of $100,000 unless a case says otherwise.

# --- Retirement -------------------------------------------------------------------------------------------------------

# 50% x 100,000 = 50,000.00
- name: A trooper with 20 years retires at any age on 50%
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1976-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}, options: {lacks: 1}}

# 2% x 239/12 x 100,000 = 39,833.33
- name: A trooper a month short of 20 years must defer to 55
  source: N.J.S.A. 53:5A-28
  member: {plan: SPRS, born: 1976-07-01, enrolled: 2000-08-01, date: 2020-07-01, service: 19y 11m, salary: 100000}
  expect:
    allowance: {benefit: deferred_retirement, annual: 39833.33, starts: 2031-07-01}
    benefits.service_retirement.eligible: false
    benefits.service_retirement.opens: 2020-08-01

# 2% x 10 x 100,000 = 20,000.00
- name: A trooper is vested at 10 years
  source: N.J.S.A. 53:5A-28
  member: {plan: SPRS, born: 1984-07-01, enrolled: 2009-07-01, date: 2019-07-01, service: 10y, salary: 100000}
  expect: {allowance: {benefit: deferred_retirement, annual: 20000.00, starts: 2039-07-01}}

# 60,000 - 4,000 = 56,000.00
- name: A trooper a month short of 10 years gets only a refund, without interest
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1984-07-01, enrolled: 2009-08-01, date: 2019-07-01, service: 9y 11m, salary: 100000,
     contributions: 60000, loan_balance: 4000}
  expect: {allowance: null, benefits.withdrawal.lump_sum: 56000.00}

# 50% x 100,000 = 50,000.00
- name: A trooper a month short of 25 years still has 50%
  source: N.J.S.A. 53:5A-27
  member: {plan: SPRS, born: 1970-07-01, enrolled: 1995-08-01, date: 2020-07-01, service: 24y 11m, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}, benefits.special_retirement.eligible: false}

# 65% x 100,000 = 65,000.00
- name: A trooper with 25 years gets 65%
  source: N.J.S.A. 53:5A-27
  member: {plan: SPRS, born: 1966-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 65000.00}}

# (65% + 2.5 x 1%) x 100,000 = 67,500.00
- name: A trooper with 27 years 6 months gets 67.5%
  source: N.J.S.A. 53:5A-27
  member: {plan: SPRS, born: 1966-07-01, enrolled: 1993-01-01, date: 2020-07-01, service: 27y 6m, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 67500.00}}

# (65% + 5 x 1%) x 100,000 = 70,000.00
- name: A trooper with 32 years gets no more than 70%
  source: N.J.S.A. 53:5A-27
  member: {plan: SPRS, born: 1966-07-01, enrolled: 1988-07-01, date: 2020-07-01, service: 32y, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 70000.00}}

- name: A trooper may retire at 55 without being late
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1965-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: is mandatory}

- name: A trooper past 55 is told that retirement was mandatory
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1965-06-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000}
  expect: {warnings.contains: "mandatory by June 1, 2020"}

# 50% x 100,000 = 50,000.00
- name: A trooper of 55 is not told to wait for 25 years
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1965-07-01, enrolled: 1995-10-01, date: 2020-07-01, service: 24y 9m, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}, warnings.lacks: short of}

- name: A trooper who will have 25 years at 55 is told to wait
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1965-10-01, enrolled: 1995-10-01, date: 2020-07-01, service: 24y 9m, salary: 100000}
  expect: {warnings.contains: 3 months short of special retirement}

# --- Members of August 29, 1985 ---------------------------------------------------------------------------------------

# 50% x 100,000 = 50,000.00
- name: A 1985 member of 55 gets 50% without 20 years
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1945-09-01, enrolled: 1985-08-29, date: 2000-09-01, service: 15y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

# 2% x 15 x 100,000 = 30,000.00
- name: A trooper of 55 enrolled on August 30, 1985 gets 2% a year without 20 years
  source: SPRS 2003 valuation report, Appendix A; docs/coverage.md
  member: {plan: SPRS, born: 1945-09-01, enrolled: 1985-08-30, date: 2000-09-01, service: 15y, salary: 100000}
  expect:
    benefits.service_retirement.eligible: false
    allowance: {benefit: deferred_retirement, annual: 30000.00, starts: 2000-09-01}

# (50% + 3% x 59/12) x 100,000 = 64,750.00
- name: A 1985 member of 55 gets 3% for each year over 20
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1950-07-01, enrolled: 1980-08-01, date: 2005-07-01, service: 24y 11m, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 64750.00}}

# 50% x 100,000 = 50,000.00
- name: A 1985 member who leaves a month before 55 does not get the 3%
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1950-08-01, enrolled: 1981-07-01, date: 2005-07-01, service: 24y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

# 65% x 100,000 = 65,000.00
- name: A 1985 member with 25 years takes special retirement
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1950-07-01, enrolled: 1980-07-01, date: 2005-07-01, service: 25y, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 65000.00}}

# --- Transferred service ----------------------------------------------------------------------------------------------

# (65% + 4 x 1%) x 100,000 = 69,000.00
- name: Transferred service adds 1% a year
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1967-08-01, enrolled: 1994-08-01, date: 2019-08-01, service: 25y, salary: 100000,
     transferred_service: 4y}
  expect: {allowance: {benefit: special_retirement, annual: 69000.00}, warnings.lacks: may count transferred service}

# (65% + 4 x 1%) x 100,000 = 69,000.00
- name: From September 2019 transferred service counts like any other
  source: P.L. 2019, c.251
  member:
    {plan: SPRS, born: 1967-09-01, enrolled: 1994-09-01, date: 2019-09-01, service: 25y, salary: 100000,
     transferred_service: 4y}
  expect: {allowance: {benefit: special_retirement, annual: 69000.00}, warnings.contains: may make the member pay}

# (50% + 1%/12) x 100,000 = 50,083.33
- name: A single transferred month counts
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1964-07-01, enrolled: 1990-07-01, date: 2010-07-01, service: 20y, salary: 100000,
     transferred_service: 1m}
  expect: {allowance: {benefit: service_retirement, annual: 50083.33}}

# (18 x 2% + 3 x 1%) x 100,000 = 39,000.00
- name: Transferred service does not count toward the 20 years
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1964-07-01, enrolled: 1992-07-01, date: 2010-07-01, service: 18y, salary: 100000,
     transferred_service: 3y}
  expect: {allowance: {benefit: deferred_retirement, annual: 39000.00}}

- name: A trooper with no transferred service hears nothing of it
  source: P.L. 2019, c.251
  member: {plan: SPRS, born: 1968-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: may count transferred service}

# --- Final compensation -----------------------------------------------------------------------------------------------

# (96,000 + 100,000) / 2 + 13,000 = 111,000.00
- name: A Tier 1 trooper's is the last 12 months with the maintenance allowance
  source: N.J.A.C. 17:5-5.9
  member:
    {plan: SPRS, born: 1970-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salaries: {2016-01-01: 88000,
     2018-01-01: 92000, 2019-01-01: 96000, 2020-01-01: 100000}, maintenance: 13000}
  expect: {final_compensation: 111000.00}

# (6 x 88,000 + 12 x 92,000 + 12 x 96,000 + 6 x 100,000) / 36 + 13,000 = 107,000.00
# 50% x 107,000 = 53,500.00
# 3.5 x 107,000 = 374,500.00
- name: A Tier 2 trooper's is the last 36 months, and death benefits follow it
  source: N.J.A.C. 17:5-5.9; N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1984-07-01, enrolled: 2010-07-01, date: 2020-07-01, service: 10y, salaries: {2016-01-01: 88000,
     2018-01-01: 92000, 2019-01-01: 96000, 2020-01-01: 100000}, maintenance: 13000, spouse: true}
  expect:
    final_compensation: 107000.00
    benefits.ordinary_death.annual: 53500.00
    benefits.ordinary_death.lump_sum: 374500.00

# (99,000 + 102,000 + 105,000) / 3 = 102,000.00
- name: A Tier 2 trooper's best three fiscal years count if higher
  source: N.J.A.C. 17:5-5.9
  member:
    {plan: SPRS, born: 1984-07-01, enrolled: 2010-07-01, date: 2020-07-01, service: 10y, salaries: {2010-07-01: 80000,
     2013-07-01: 99000, 2014-07-01: 102000, 2015-07-01: 105000, 2016-07-01: 85000}}
  expect: {final_compensation: 102000.00}

# (142,800 + 147,000 + 160,200) / 3 = 150,000.00
- name: A Tier 3 trooper's pay is capped at the wage base
  source: N.J.S.A. 53:5A-3(u)(2)
  member: {plan: SPRS, born: 1988-01-01, enrolled: 2012-01-01, date: 2024-01-01, service: 12y, salary: 170000}
  expect: {final_compensation: 150000.00}

# The wage base of 2010.
- name: The cap applies from Tier 2's first month
  source: P.L. 2010, c.1
  member: {plan: SPRS, born: 1980-06-01, enrolled: 2010-05-22, date: 2010-06-01, service: 1m, salary: 120000}
  expect: {final_compensation: 106800.00}

# 65% x 100,000 = 65,000.00
- name: A Tier 3 trooper has the same special retirement
  source: N.J.S.A. 53:5A-27
  member: {plan: SPRS, born: 1987-01-01, enrolled: 2012-01-01, date: 2037-01-01, service: 25y, salary: 100000}
  expect: {tier: 3, allowance: {benefit: special_retirement, annual: 65000.00}}

# --- Disability -------------------------------------------------------------------------------------------------------

# 2/3 x 100,000 = 66,666.67
- name: A trooper a month short of 4 years has only accidental disability
  source: N.J.S.A. 53:5A-9, -10
  member: {plan: SPRS, born: 1990-07-01, enrolled: 2016-08-01, date: 2020-07-01, service: 3y 11m, salary: 100000}
  expect: {benefits.ordinary_disability.eligible: false, benefits.accidental_disability.annual: 66666.67}

# 40% x 100,000 = 40,000.00
- name: A disabled trooper with 4 years gets 40%
  source: N.J.S.A. 53:5A-9
  member: {plan: SPRS, born: 1968-07-01, enrolled: 2016-07-01, date: 2020-07-01, service: 4y, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 40000.00}

# 40% x 100,000 = 40,000.00
- name: A disabled trooper with 19 years 11 months gets 40%
  source: N.J.S.A. 53:5A-9
  member: {plan: SPRS, born: 1968-07-01, enrolled: 2000-08-01, date: 2020-07-01, service: 19y 11m, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 40000.00}

# 40% x 100,000 = 40,000.00
- name: A disabled trooper with exactly 20 years gets 40%
  source: N.J.S.A. 53:5A-9(c)
  member: {plan: SPRS, born: 1968-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 40000.00, benefits.ordinary_disability.caution: null}

# (50% + 3% x 59/12) x 100,000 = 64,750.00
- name: A disabled trooper with 24 years 11 months gets 3% more for each year over 20
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1968-07-01, enrolled: 1995-08-01, date: 2020-07-01, service: 24y 11m, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 64750.00}

# 40% x 100,000 = 40,000.00
- name: A disabled trooper with 25 years gets 40% again, and would take special retirement
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1968-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 40000.00}

# 1.5% x 30 x 100,000 = 45,000.00
- name: A disabled trooper with 30 years gets 1.5% a year
  source: N.J.S.A. 53:5A-9
  member: {plan: SPRS, born: 1968-07-01, enrolled: 1990-07-01, date: 2020-07-01, service: 30y, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 45000.00}

# 50% x 100,000 = 50,000.00
# 3.5 x 100,000 = 350,000.00
- name: A month before 55 ordinary disability is open, with cover of 3.5 times pay
  source: N.J.S.A. 53:5A-9; SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1965-08-01, enrolled: 2002-07-01, date: 2020-07-01, service: 18y, salary: 100000, spouse: true}
  expect:
    benefits.ordinary_disability.eligible: true
    benefits.disabled_retiree_death.annual: 50000.00
    benefits.disabled_retiree_death.lump_sum: 350000.00

# 50% x 100,000 = 50,000.00
- name: At 55 ordinary disability closes, and a disabled retiree's cover is half of pay
  source: N.J.S.A. 53:5A-9; SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1965-07-01, enrolled: 2002-07-01, date: 2020-07-01, service: 18y, salary: 100000, spouse: true}
  expect: {benefits.ordinary_disability.eligible: false, benefits.disabled_retiree_death.lump_sum: 50000.00}

# --- Death ------------------------------------------------------------------------------------------------------------

# 50% x 100,000 = 50,000.00
# 3.5 x 100,000 = 350,000.00
# 70% x 100,000 = 70,000.00
- name: A trooper's spouse gets 50%, or 70% after a death in the line of duty
  source: N.J.S.A. 53:5A-12, -14
  member:
    {plan: SPRS, born: 1980-07-01, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 100000, spouse: true}
  expect:
    benefits.ordinary_death.annual: 50000.00
    benefits.ordinary_death.lump_sum: 350000.00
    benefits.accidental_death.annual: 70000.00
    benefits.accidental_death.lump_sum: 350000.00

# 20% x 100,000 = 20,000.00
- name: Until 2020, with no spouse, a trooper's death pays 1 child 20%
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1979-07-01, enrolled: 2004-07-01, date: 2019-07-01, service: 15y, salary: 100000, spouse: false,
     children: 1}
  expect: {benefits.ordinary_death.annual: 20000.00}

# 35% x 100,000 = 35,000.00
- name: Until 2020, with no spouse, a trooper's death pays 2 children 35%
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1979-07-01, enrolled: 2004-07-01, date: 2019-07-01, service: 15y, salary: 100000, spouse: false,
     children: 2}
  expect: {benefits.ordinary_death.annual: 35000.00}

# 50% x 100,000 = 50,000.00
- name: Until 2020, with no spouse, a trooper's death pays 3 children 50%
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1979-07-01, enrolled: 2004-07-01, date: 2019-07-01, service: 15y, salary: 100000, spouse: false,
     children: 3}
  expect: {benefits.ordinary_death.annual: 50000.00}

# 50% x 100,000 = 50,000.00
- name: Until 2020, with no spouse, a trooper's death pays 4 children 50%
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1979-07-01, enrolled: 2004-07-01, date: 2019-07-01, service: 15y, salary: 100000, spouse: false,
     children: 4}
  expect: {benefits.ordinary_death.annual: 50000.00}

# 25% x 100,000 = 25,000.00
- name: With no spouse or child, a trooper's death pays 1 parent 25%
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1980-07-01, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 100000, spouse: false,
     children: 0, parents: 1}
  expect: {benefits.ordinary_death.annual: 25000.00}

# 40% x 100,000 = 40,000.00
- name: With no spouse or child, a trooper's death pays 2 parents 40%
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1980-07-01, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 100000, spouse: false,
     children: 0, parents: 2}
  expect: {benefits.ordinary_death.annual: 40000.00}

# 90,000 + 3.5 x 100,000 = 440,000.00
- name: With no survivor, a trooper's contributions are refunded
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1980-07-01, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 100000, spouse: false,
     children: 0, parents: 0, contributions: 90000}
  expect: {benefits.ordinary_death.lump_sum: 440000.00}

# 50% x 100,000 = 50,000.00
- name: A retired trooper leaves half of pay once, and half for life to a spouse
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1970-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000, spouse: true}
  expect: {benefits.retiree_death.annual: 50000.00, benefits.retiree_death.lump_sum: 50000.00}

# 35% x 100,000 = 35,000.00
- name: A retired trooper's two children get 35%
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1970-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000, spouse: false,
     children: 2}
  expect: {benefits.retiree_death.annual: 35000.00}

- name: A retired trooper's parents get no pension
  source: SPRS 2003 valuation report, Appendix A
  member:
    {plan: SPRS, born: 1970-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salary: 100000, spouse: false,
     children: 0, parents: 2}
  expect: {benefits.retiree_death.annual: 0.00}

- name: A trooper disabled two weeks before turning 55 is judged at 54
  source: N.J.S.A. 53:5A-9
  member: {plan: SPRS, born: 1971-03-20, enrolled: 2008-09-01, date: 2026-03-05, service: 17y, salary: 140000}
  expect: {benefits.ordinary_disability.annual: 56000.00, benefits.ordinary_disability.starts: 2026-04-01}

- name: A trooper's only child gets 70% after a death on duty from August 18, 2016
  source: P.L. 2016, c.26
  member:
    {plan: SPRS, born: 1980-01-01, enrolled: 2006-01-01, date: 2016-08-18, service: 10y, salary: 140000, spouse: no,
     children: 1}
  expect: {benefits.accidental_death.annual: 98000.00}

- name: The day before, the child got 20%
  source: P.L. 2016, c.26
  member:
    {plan: SPRS, born: 1980-01-01, enrolled: 2006-01-01, date: 2016-08-17, service: 10y, salary: 140000, spouse: no,
     children: 1}
  expect: {benefits.accidental_death.annual: 28000.00}

- name: The day before, a spouse got 70%
  source: N.J.S.A. 53:5A-14
  member:
    {plan: SPRS, born: 1980-01-01, enrolled: 2006-01-01, date: 2016-08-17, service: 10y, salary: 140000, spouse: yes}
  expect: {benefits.accidental_death.annual: 98000.00}

# 3.5 x (100,000 + 110,000 + 120,000) / 3 = 385,000.00
- name: A later trooper's life insurance uses three fiscal years, not the last 36 months
  source: N.J.S.A. 53:5A-3(i)(2); N.J.A.C. 17:5-2.1(b)
  member:
    {plan: SPRS, born: 1988-01-01, enrolled: 2012-01-01, date: 2026-01-01, service: 14y, maintenance: 0, spouse: yes,
     salaries: {2012-01-01: 90000, 2022-07-01: 100000, 2023-07-01: 110000, 2024-07-01: 120000, 2025-07-01: 130000}}
  expect: {final_compensation: 115000.00, benefits.ordinary_death.lump_sum_parts.life_insurance: 385000.00}

- name: A new trooper's missing fiscal years are not counted as nothing
  source: N.J.S.A. 53:5A-3(i)(2)
  member:
    {plan: SPRS, born: 2000-01-01, enrolled: 2024-10-01, date: 2026-01-01, service: 1y 3m, salary: 80000, spouse: yes}
  expect: {benefits.ordinary_death.lump_sum_parts.life_insurance: 280000.00}

# (50% + 3% / 12) x 100,000 = 50,250.00
- name: A disabled trooper with 20 years 1 month gets more on the State's application
  source: N.J.S.A. 53:5A-9(c)
  member: {plan: SPRS, born: 1965-08-01, enrolled: 2000-06-01, date: 2020-07-01, service: 20y 1m, salary: 100000}
  expect:
    {benefits.ordinary_disability.annual: 50250.00, benefits.ordinary_disability.caution.contains: State's application}

- name: At 55 that caution is gone with the benefit
  source: N.J.S.A. 53:5A-9
  member: {plan: SPRS, born: 1965-07-01, enrolled: 2000-06-01, date: 2020-07-01, service: 20y 1m, salary: 100000}
  expect: {benefits.ordinary_disability.caution: null}

- name: A trooper of 55 with 19 years 11 months is told that the deferred formula is in doubt
  source: N.J.S.A. 53:5A-28
  member: {plan: SPRS, born: 1965-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 19y 11m, salary: 100000}
  expect: {cautions.contains: leave before 55}

- name: A trooper of 55 with 20 years is not told that the deferred formula is in doubt
  source: N.J.S.A. 53:5A-28
  member: {plan: SPRS, born: 1965-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salary: 100000}
  expect: {benefits.deferred_retirement.caution: null}

- name: A trooper of 54 years 11 months is not told that the deferred formula is in doubt
  source: N.J.S.A. 53:5A-28
  member: {plan: SPRS, born: 1965-08-01, enrolled: 2000-07-01, date: 2020-07-01, service: 19y 11m, salary: 100000}
  expect: {benefits.deferred_retirement.caution: null}

- name: A trooper with no transferred service sees no step for it
  source: SPRS 2003 valuation report, Appendix A
  member: {plan: SPRS, born: 1965-07-01, enrolled: 1990-07-01, date: 2015-07-01, service: 25y, salary: 100000}
  expect: {benefits.special_retirement.steps.lacks: transferred}

# 20% x 100,000 = 20,000.00
- name: Until 2020 a trooper's only child has 20% after a death off duty
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1980-01-01, enrolled: 2005-01-01, date: 2020-01-01, service: 15y, salary: 100000, spouse: no,
     children: 1}
  expect: {benefits.ordinary_death.annual: 20000.00}

# 50% x 100,000 = 50,000.00
- name: From 2020 a trooper's only child has 50% after a death off duty
  source: P.L. 2019, c.305
  member:
    {plan: SPRS, born: 1980-01-01, enrolled: 2005-01-01, date: 2020-02-01, service: 15y, salary: 100000, spouse: no,
     children: 1}
  expect: {benefits.ordinary_death.annual: 50000.00}

# 50% x 100,000 = 50,000.00
- name: Until 2020 too, a trooper's spouse has 50% after a death off duty
  source: N.J.S.A. 53:5A-12
  member:
    {plan: SPRS, born: 1980-01-01, enrolled: 2005-01-01, date: 2020-01-01, service: 15y, salary: 100000, spouse: yes}
  expect: {benefits.ordinary_death.annual: 50000.00}
