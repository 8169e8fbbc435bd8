# The Police and Firemen's Retirement System. The salary is $100,000 unless a case says otherwise.

# --- Tiers and pay ----------------------------------------------------------------------------------------------------

- name: An officer enrolled on 2010-05-21 is in Tier 1
  source: N.J.S.A. 43:16A-1(26), -11.1(a)(2)
  member: {plan: PFRS, born: 1981-07-01, enrolled: 2010-05-21, date: 2026-07-01, service: 15y, salary: 100000}
  expect: {tier: 1}

- name: An officer enrolled on 2010-05-22 is in Tier 2
  source: N.J.S.A. 43:16A-1(26), -11.1(a)(2)
  member: {plan: PFRS, born: 1981-07-01, enrolled: 2010-05-22, date: 2026-07-01, service: 15y, salary: 100000}
  expect: {tier: 2, class_reason.contains: Tier 2 takes those enrolled on or after May 22}

- name: An officer enrolled on 2011-06-28 is in Tier 2
  source: N.J.S.A. 43:16A-1(26), -11.1(a)(2)
  member: {plan: PFRS, born: 1981-07-01, enrolled: 2011-06-28, date: 2026-07-01, service: 15y, salary: 100000}
  expect: {tier: 2}

- name: An officer enrolled on 2011-06-29 is in Tier 3
  source: N.J.S.A. 43:16A-1(26), -11.1(a)(2)
  member: {plan: PFRS, born: 1981-07-01, enrolled: 2011-06-29, date: 2026-07-01, service: 15y, salary: 100000}
  expect: {tier: 3}

# (110,000 + 120,000) / 2 = 115,000.00
- name: Tier 1 final compensation is the pay of the last 12 months
  source: N.J.S.A. 43:16A-1(28)(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salaries: {2024-01-01: 90000,
     2025-07-01: 110000, 2026-01-01: 120000}}
  expect: {final_compensation: 115000.00}

# (80,000 + 90,000 + 100,000) / 3 = 90,000.00
- name: Tier 2 averages the last three years if they are best
  source: N.J.A.C. 17:4-6.9(c)
  member:
    {plan: PFRS, born: 1981-01-01, enrolled: 2011-01-01, date: 2026-01-01, service: 15y, salaries: {2021-01-01: 70000,
     2023-01-01: 80000, 2024-01-01: 90000, 2025-01-01: 100000}}
  expect: {tier: 2, final_compensation: 90000.00}

# (120,000 + 110,000 + 106,000) / 3 = 112,000.00
- name: Tier 2 averages the best three fiscal years if they are best
  source: N.J.S.A. 43:16A-1(28)(b)
  member:
    {plan: PFRS, born: 1981-07-01, enrolled: 2010-07-01, date: 2026-07-01, service: 16y, salaries: {2021-07-01: 120000,
     2022-07-01: 110000, 2023-07-01: 106000, 2024-07-01: 90000, 2025-07-01: 80000}}
  expect: {final_compensation: 112000.00}

# (160,200 + 168,600 + 176,100) / 3 = 168,300.00
# 5.5% x (200,000 - 176,100) = 1,314.50
# 3% x (200,000 - 176,100) = 717.00
- name: Tier 2 pay stops at the wage base, and the rest goes to the defined contribution plan
  source: N.J.S.A. 43:16A-1(26)(b); 43:15C-2
  member: {plan: PFRS, born: 1981-01-01, enrolled: 2011-01-01, date: 2026-01-01, service: 15y, salary: 200000}
  expect: {final_compensation: 168300.00, contributions: {excess_member: 1314.50, excess_employer: 717.00}}

# 65% x 200,000 = 130,000.00
- name: Tier 1 pay is not held to the wage base
  source: N.J.S.A. 43:16A-1(26)(a)
  member: {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 200000}
  expect: {allowance: {benefit: special_retirement, annual: 130000.00}}

# 2% x 15 x (80,000 + 90,000 + 100,000) / 3 = 27,000.00
- name: Before 2000 the allowance averages the last three years if they are best
  source: N.J.S.A. 43:16A-1(15)
  member:
    {plan: PFRS, born: 1943-01-01, enrolled: 1984-01-01, date: 1999-01-01, service: 15y, salaries: {1994-01-01: 70000,
     1996-01-01: 80000, 1997-01-01: 90000, 1998-01-01: 100000}}
  expect: {allowance: {benefit: service_retirement, annual: 27000.00}}

# 2% x 15 x (120,000 + 110,000 + 106,000) / 3 = 33,600.00
- name: Before 2000 the allowance averages the best three fiscal years if they are best
  source: N.J.S.A. 43:16A-1(15)
  member:
    {plan: PFRS, born: 1943-07-01, enrolled: 1984-07-01, date: 1999-07-01, service: 15y, salaries: {1994-07-01: 120000,
     1995-07-01: 110000, 1996-07-01: 106000, 1997-07-01: 90000, 1998-07-01: 80000}}
  expect: {allowance: {benefit: service_retirement, annual: 33600.00}}

# 2% x 22 x (80,000 + 90,000 + 100,000) / 3 = 39,600.00
- name: A retirement on January 1, 2000 is still on the three-year average
  source: N.J.S.A. 43:16A-1(15)
  member:
    {plan: PFRS, born: 1944-01-01, enrolled: 1978-01-01, date: 2000-01-01, service: 22y, salaries: {1995-01-01: 70000,
     1997-01-01: 80000, 1998-01-01: 90000, 1999-01-01: 100000}}
  expect: {allowance: {benefit: service_retirement, annual: 39600.00}}

# 2% x 15 x 100,000 = 30,000.00
- name: A retirement on February 1, 2000 is on the last year
  source: N.J.S.A. 43:16A-1(15)
  member:
    {plan: PFRS, born: 1944-02-01, enrolled: 1985-02-01, date: 2000-02-01, service: 15y, salaries: {1997-02-01: 80000,
     1998-02-01: 90000, 1999-02-01: 100000}}
  expect: {allowance: {benefit: service_retirement, annual: 30000.00}}

- name: An officer who resigned on 2010-01-01 and back on 2012-01-01 is in Tier 1
  source: N.J.S.A. 43:16A-3(3), (5)
  member:
    {plan: PFRS, born: 1978-07-01, enrolled: 2005-01-01, date: 2026-07-01, service: 11y, salary: 100000,
     breaks: [{left: 2010-01-01, returned: 2012-01-01}]}
  expect: {tier: 1}

- name: An officer who resigned on 2010-01-01 and back on 2012-02-01 is in Tier 3
  source: N.J.S.A. 43:16A-3(3), (5)
  member:
    {plan: PFRS, born: 1978-07-01, enrolled: 2005-01-01, date: 2026-07-01, service: 11y, salary: 100000,
     breaks: [{left: 2010-01-01, returned: 2012-02-01}]}
  expect: {tier: 3}

- name: An officer laid off on 2010-01-01 and back on 2015-01-01 is in Tier 1
  source: N.J.S.A. 43:16A-3(3), (5)
  member:
    {plan: PFRS, born: 1978-07-01, enrolled: 2005-01-01, date: 2026-07-01, service: 11y, salary: 100000,
     breaks: [{left: 2010-01-01, returned: 2015-01-01, layoff: yes}]}
  expect: {tier: 1}

- name: An officer laid off on 2010-01-01 and back on 2015-02-01 is in Tier 3
  source: N.J.S.A. 43:16A-3(3), (5)
  member:
    {plan: PFRS, born: 1978-07-01, enrolled: 2005-01-01, date: 2026-07-01, service: 11y, salary: 100000,
     breaks: [{left: 2010-01-01, returned: 2015-02-01, layoff: yes}]}
  expect: {tier: 3}

# 65% x 100,000 = 65,000.00
- name: Credit transferred from PERS counts and keeps the tier, with a caution about the 65%
  source: N.J.S.A. 43:16A-11.6, -1.6
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2012-07-01, date: 2026-07-01, service: 14y, salary: 100000,
     transferred_service: 11y, transferred_enrolled: 2001-07-01}
  expect:
    {tier: 1, allowance: {benefit: special_retirement, annual: 65000.00},
     cautions.contains: names no exception for a transfer}

- name: One who transferred in on 2011-06-28 is not cautioned about the 65%
  source: N.J.S.A. 43:16A-11.1(a)(2)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2011-06-28, date: 2026-07-01, service: 15y, salary: 100000,
     transferred_service: 10y, transferred_enrolled: 2001-06-01}
  expect: {cautions.lacks: for a transfer}

- name: One who transferred in on 2011-06-29 is cautioned about the 65%
  source: N.J.S.A. 43:16A-11.1(a)(2)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2011-06-29, date: 2026-07-01, service: 15y, salary: 100000,
     transferred_service: 10y, transferred_enrolled: 2001-06-01}
  expect: {cautions.contains: for a transfer}

- name: A transfer on July 1, 2011 is cautioned at once
  source: N.J.S.A. 43:16A-11.1(a)(2)
  member:
    {plan: PFRS, born: 1961-07-01, enrolled: 2011-06-29, date: 2011-07-01, service: 0y, salary: 100000,
     transferred_service: 25y, transferred_enrolled: 1986-06-01}
  expect: {cautions.contains: for a transfer}

- name: On 2010-05-01 a transfer has no need to keep the earlier enrollment
  source: N.J.S.A. 43:16A-1.6
  member:
    {plan: PFRS, born: 1965-05-01, enrolled: 2000-05-01, date: 2010-05-01, service: 10y, salary: 100000,
     transferred_service: 5y, transferred_enrolled: 1994-01-01}
  expect: {class_reason.lacks: keeps the enrollment}

- name: On 2010-06-01 a transfer keeps the earlier enrollment
  source: N.J.S.A. 43:16A-1.6
  member:
    {plan: PFRS, born: 1965-06-01, enrolled: 2000-06-01, date: 2010-06-01, service: 10y, salary: 100000,
     transferred_service: 5y, transferred_enrolled: 1994-01-01}
  expect: {class_reason.contains: keeps the enrollment}

# --- Service, special and deferred retirement -------------------------------------------------------------------------

# 2% x 5 x 100,000 = 10,000.00
- name: At 55 any service earns 2% a year
  source: N.J.S.A. 43:16A-5(1), (2)
  member: {plan: PFRS, born: 1971-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 100000}
  expect:
    {allowance: {benefit: service_retirement, annual: 10000.00}, benefits.deferred_retirement.eligible: false,
     options: {lacks: 1}}

# 2% x 10 x 100,000 = 20,000.00
- name: A month short of 55, with 10 years, the allowance is deferred
  source: N.J.S.A. 43:16A-11.2
  member: {plan: PFRS, born: 1971-08-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 100000}
  expect:
    {allowance: {benefit: deferred_retirement, annual: 20000.00, starts: 2026-08-01},
     benefits.service_retirement.eligible: false}

- name: At 55 with 10 years there is nothing to defer
  source: N.J.S.A. 43:16A-11.2
  member: {plan: PFRS, born: 1971-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 100000}
  expect: {benefits.deferred_retirement.eligible: false}

# 90,000 - 4,000 = 86,000.00
- name: A month short of 10 years there is only a refund, without interest and less any loan
  source: N.J.S.A. 43:16A-11
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2016-08-01, date: 2026-07-01, service: 9y 11m, salary: 100000,
     contributions: 90000, contribution_interest: 5000, loan_balance: 4000}
  expect: {allowance: null, benefits.withdrawal: {lump_sum: 86000.00}}

# 2% x 239/12 x 100,000 = 39,833.33
- name: At 55, a month short of 20 years, it is 2% a year
  source: N.J.S.A. 43:16A-5(2)
  member: {plan: PFRS, born: 1971-07-01, enrolled: 2006-08-01, date: 2026-07-01, service: 19y 11m, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 39833.33}}

# 50% x 100,000 = 50,000.00
- name: At 55 with 20 years it is 50%, whenever the member joined
  source: N.J.S.A. 43:16A-5(2)
  member: {plan: PFRS, born: 1971-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

# (2% x 30 + 1% x 5) x 100,000 = 65,000.00
# 70% x 100,000 = 70,000.00
- name: Service retirement counts 1% a year beyond 30
  source: N.J.S.A. 43:16A-5(2)
  member: {plan: PFRS, born: 1966-07-01, enrolled: 1991-07-01, date: 2026-07-01, service: 35y, salary: 100000}
  expect: {benefits.service_retirement: {annual: 65000.00}, allowance: {benefit: special_retirement, annual: 70000.00}}

# (2% x 30 + 1% x 12) x 100,000 = 72,000.00
- name: With 42 years service retirement passes the 70% of special retirement
  source: N.J.S.A. 43:16A-5(2)
  member: {plan: PFRS, born: 1962-07-01, enrolled: 1984-07-01, date: 2026-07-01, service: 42y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 72000.00}}

# 46/60 x 100,000 = 76,666.67
- name: With 46 years a sixtieth a year is the greater
  source: N.J.S.A. 43:16A-5(2)
  member: {plan: PFRS, born: 1962-07-01, enrolled: 1980-07-01, date: 2026-07-01, service: 46y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 76666.67}}

# 2% x 299/12 x 100,000 = 49,833.33
- name: A month short of 25 years there is no special retirement
  source: N.J.S.A. 43:16A-11.1
  member: {plan: PFRS, born: 1976-07-01, enrolled: 2001-08-01, date: 2026-07-01, service: 24y 11m, salary: 100000}
  expect: {allowance: {benefit: deferred_retirement, annual: 49833.33}, benefits.special_retirement.eligible: false}

# 65% x 100,000 = 65,000.00
- name: Special retirement is 65% at 25 years, at any age
  source: N.J.S.A. 43:16A-11.1; NJ Cops, January 2015
  member: {plan: PFRS, born: 1980-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 65000.00}}

# (65% + 1% x 29/12) x 100,000 = 67,416.67
- name: Special retirement adds 1% a year, by months
  source: N.J.S.A. 43:16A-11.1
  member: {plan: PFRS, born: 1976-07-01, enrolled: 1999-02-01, date: 2026-07-01, service: 27y 5m, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 67416.67}}

# 65% x 100,000 = 65,000.00
- name: Tier 2 keeps the 65%
  source: N.J.S.A. 43:16A-11.1(a)(2)
  member: {plan: PFRS, born: 1986-01-01, enrolled: 2011-01-01, date: 2036-01-01, service: 25y, salary: 100000}
  expect: {tier: 2, allowance: {benefit: special_retirement, annual: 65000.00}}

# 60% x 100,000 = 60,000.00
- name: Tier 3 has 60% at 25 years
  source: N.J.S.A. 43:16A-11.1(a)(2); NJ Cops, January 2015
  member: {plan: PFRS, born: 1987-07-01, enrolled: 2012-07-01, date: 2037-07-01, service: 25y, salary: 100000}
  expect: {tier: 3, allowance: {benefit: special_retirement, annual: 60000.00}}

# 65% x 100,000 = 65,000.00
- name: Tier 3 stops at 65%
  source: N.J.S.A. 43:16A-11.1(a)(2); NJ Cops, January 2015
  member: {plan: PFRS, born: 1990-07-01, enrolled: 2012-07-01, date: 2044-07-01, service: 32y, salary: 100000}
  expect: {allowance: {benefit: special_retirement, annual: 65000.00}}

# 2% x 20 x 100,000 = 40,000.00
- name: Before 2000 there is no 50% at 20 years, and 55 is the age
  source: N.J.S.A. 43:16A-5
  member: {plan: PFRS, born: 1944-07-01, enrolled: 1979-07-01, date: 1999-07-01, service: 20y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 40000.00}}

# 2% x 20 x (80,000 + 90,000 + 100,000) / 3 = 36,000.00
- name: Before 2000 a member a month short of 55 defers, on the three-year average
  source: N.J.S.A. 43:16A-11.2
  member:
    {plan: PFRS, born: 1945-02-01, enrolled: 1980-01-01, date: 2000-01-01, service: 20y, salaries: {1995-01-01: 70000,
     1997-01-01: 80000, 1998-01-01: 90000, 1999-01-01: 100000}}
  expect: {allowance: {benefit: deferred_retirement, annual: 36000.00}}

# --- Twenty years at any age ------------------------------------------------------------------------------------------

# 50% x 100,000 = 50,000.00
- name: From February 2000 a member of January 18 retires at any age with 20 years
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1958-02-01, enrolled: 1980-02-01, date: 2000-02-01, service: 20y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

- name: A member of January 18, 2000 needs the whole 20 years
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1974-12-01, enrolled: 2000-01-01, date: 2019-12-01, service: 19y 11m, salary: 100000}
  expect: {benefits.service_retirement.eligible: false}

# 50% x 100,000 = 50,000.00
- name: Enrollment on January 18, 2000 is in time
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1975-03-01, enrolled: 2000-01-18, date: 2020-03-01, service: 20y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

# 2% x 20 x 100,000 = 40,000.00
- name: Enrollment on January 19, 2000 is too late
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1975-03-01, enrolled: 2000-01-19, date: 2020-03-01, service: 20y, salary: 100000}
  expect: {allowance: {benefit: deferred_retirement, annual: 40000.00}}

- name: PERS credit from 1995 does not make someone a member in 2000
  source: Tasca v. Board of Trustees (2019)
  member:
    {plan: PFRS, born: 1970-02-01, enrolled: 2001-02-01, date: 2015-02-01, service: 14y, salary: 100000,
     transferred_service: 6y 1m, transferred_enrolled: 1995-01-01}
  expect: {benefits.service_retirement.eligible: false}

- name: Military credit bought later does not make someone a member in 2000
  source: Thompson v. Board of Trustees (2019)
  member:
    {plan: PFRS, born: 1972-09-01, enrolled: 2002-08-01, date: 2017-09-01, service: 20y 3m, salary: 100000,
     bought_service: [{kind: military, service: 5y 2m, date: 2010-01-01}]}
  expect: {benefits.service_retirement.eligible: false}

- name: In 2020 a member with 15 years may not retire a month before 55
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1965-08-01, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 100000}
  expect: {benefits.service_retirement.eligible: false}

- name: In 2020 a member with 15 years retires at 55
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1965-07-01, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 100000}
  expect: {benefits.service_retirement.eligible: true}

- name: In 2022 a member with 15 years may not retire a month before 55
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1967-08-01, enrolled: 2007-07-01, date: 2022-07-01, service: 15y, salary: 100000}
  expect: {benefits.service_retirement.eligible: false}

- name: In 2022 a member with 15 years retires at 55
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1967-07-01, enrolled: 2007-07-01, date: 2022-07-01, service: 15y, salary: 100000}
  expect: {benefits.service_retirement.eligible: true}

- name: In 2025 a member with 15 years may not retire a month before 55
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1970-08-01, enrolled: 2010-07-01, date: 2025-07-01, service: 15y, salary: 100000}
  expect: {benefits.service_retirement.eligible: false}

- name: In 2025 a member with 15 years retires at 55
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1970-07-01, enrolled: 2010-07-01, date: 2025-07-01, service: 15y, salary: 100000}
  expect: {benefits.service_retirement.eligible: true}

# 50% x 100,000 = 50,000.00
- name: Under 55, the 20-year allowance stays at 50% however long the service
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1970-08-01, enrolled: 1998-07-01, date: 2025-07-01, service: 27y, salary: 100000}
  expect: {benefits.service_retirement: {annual: 50000.00}}

# 2% x 241/12 x 100,000 = 40,166.67
- name: The window is not open on April 1, 2021
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1976-04-01, enrolled: 2001-03-01, date: 2021-04-01, service: 20y 1m, salary: 100000}
  expect: {allowance: {benefit: deferred_retirement, annual: 40166.67}}

# 50% x 100,000 = 50,000.00
- name: The window is open on May 1, 2021
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1976-05-01, enrolled: 2001-03-01, date: 2021-05-01, service: 20y 2m, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

# 50% x 100,000 = 50,000.00
- name: As first enacted, the window takes a retirement on May 1, 2023
  source: N.J.S.A. 43:16A-5(3)(b)
  without: [2023-c92]
  member: {plan: PFRS, born: 1978-05-01, enrolled: 2001-05-01, date: 2023-05-01, service: 22y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

- name: As first enacted, the window is shut on June 1, 2023
  source: N.J.S.A. 43:16A-5(3)(b)
  without: [2023-c92]
  member: {plan: PFRS, born: 1978-06-01, enrolled: 2001-06-01, date: 2023-06-01, service: 22y, salary: 100000}
  expect: {benefits.service_retirement.eligible: false}

# 50% x 100,000 = 50,000.00
- name: As extended, the window has no gap
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1978-06-01, enrolled: 2001-06-01, date: 2023-06-01, service: 22y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

- name: The extension takes over only where the first window ends
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1978-05-01, enrolled: 2001-05-01, date: 2023-05-01, service: 22y, salary: 100000}
  expect: {benefits.service_retirement.steps.0.act: 2021-c52}

- name: In 2022 the window is open to one who joined on 2021-04-18 with transferred credit
  source: N.J.S.A. 43:16A-5(3)(b)
  member:
    {plan: PFRS, born: 1977-07-01, enrolled: 2021-04-18, date: 2022-07-01, service: 1y, salary: 100000,
     transferred_service: 19y, transferred_enrolled: 2002-04-01}
  expect: {benefits.service_retirement.eligible: true}

- name: In 2022 the window is shut to one who joined on 2021-04-19 with transferred credit
  source: N.J.S.A. 43:16A-5(3)(b)
  member:
    {plan: PFRS, born: 1977-07-01, enrolled: 2021-04-19, date: 2022-07-01, service: 1y, salary: 100000,
     transferred_service: 19y, transferred_enrolled: 2002-04-01}
  expect: {benefits.service_retirement.eligible: false}

- name: In 2025 the window is open to one who joined on 2021-04-18 with transferred credit
  source: N.J.S.A. 43:16A-5(3)(b)
  member:
    {plan: PFRS, born: 1980-07-01, enrolled: 2021-04-18, date: 2025-07-01, service: 1y, salary: 100000,
     transferred_service: 19y, transferred_enrolled: 2002-04-01}
  expect: {benefits.service_retirement.eligible: true}

- name: In 2025 the window is shut to one who joined on 2021-04-19 with transferred credit
  source: N.J.S.A. 43:16A-5(3)(b)
  member:
    {plan: PFRS, born: 1980-07-01, enrolled: 2021-04-19, date: 2025-07-01, service: 1y, salary: 100000,
     transferred_service: 19y, transferred_enrolled: 2002-04-01}
  expect: {benefits.service_retirement.eligible: false}

# 50% x 100,000 = 50,000.00
- name: The last retirement in the window is on May 1, 2026
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1981-05-01, enrolled: 2005-05-01, date: 2026-05-01, service: 21y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}, benefits.deferred_retirement.caution: null}

# 2% x 21 x 100,000 = 42,000.00
- name: On June 1, 2026 the window is shut, and the estimate says so beside the figure
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1981-06-01, enrolled: 2005-06-01, date: 2026-06-01, service: 21y, salary: 100000}
  expect:
    {allowance: {benefit: deferred_retirement, annual: 42000.00, starts: 2036-06-01},
     cautions.contains: closed with the retirements of May 1}

- name: One who reaches 20 years after the window is not told that it will open then
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1981-01-01, enrolled: 2007-01-01, date: 2026-01-01, service: 19y, salary: 100000}
  expect: {benefits.service_retirement.opens: 2036-01-01}

- name: One who reaches 20 years within the window is told the day
  source: N.J.S.A. 43:16A-5(3)(b)
  member: {plan: PFRS, born: 1981-01-01, enrolled: 2006-04-01, date: 2026-01-01, service: 19y 9m, salary: 100000}
  expect: {benefits.service_retirement.opens: 2026-04-01}

# --- Mandatory retirement ---------------------------------------------------------------------------------------------

# (50% + 3% x 3) x 100,000 = 59,000.00
- name: A member of 2000 who is retired at 65 adds 3% a year over 20
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1950-07-01, enrolled: 1992-07-01, date: 2015-07-01, service: 23y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 59000.00}}

# 50% x 100,000 = 50,000.00
- name: A month short of 65 the 3% is not added
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1950-08-01, enrolled: 1992-07-01, date: 2015-07-01, service: 23y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

# (50% + 3% x 5) x 100,000 = 65,000.00
- name: The 3% stops at 25 years
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1950-07-01, enrolled: 1989-07-01, date: 2015-07-01, service: 26y, salary: 100000}
  expect: {benefits.service_retirement: {annual: 65000.00}}

# 50% x 100,000 = 50,000.00
- name: One who joined after January 18, 2000 gets no 3%
  source: N.J.S.A. 43:16A-5(3)(a)
  member: {plan: PFRS, born: 1961-07-01, enrolled: 2003-07-01, date: 2026-07-01, service: 23y, salary: 100000}
  expect: {allowance: {benefit: service_retirement, annual: 50000.00}}

- name: Age 65 could not be enforced in June 1997
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1931-06-01, enrolled: 1977-06-01, date: 1997-06-01, service: 20y, salary: 100000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: Age 65 is enforced from July 1997
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1932-06-01, enrolled: 1977-07-01, date: 1997-07-01, service: 20y, salary: 100000}
  expect: {warnings.contains: Retirement is mandatory}

- name: Until 2006 a member is not late at 65
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1940-07-01, enrolled: 1985-07-01, date: 2005-07-01, service: 20y, salary: 100000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: On January 1, 2006 one hired before 1987 must still go at 65
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1940-01-01, enrolled: 1986-01-01, date: 2006-01-01, service: 20y, salary: 100000}
  expect: {warnings.contains: Retirement is mandatory}

- name: From February 2006 one hired before 1987 may stay past 65
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1940-02-01, enrolled: 1986-02-01, date: 2006-02-01, service: 20y, salary: 100000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: One hired on December 31, 1986 may stay until 68
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1942-01-01, enrolled: 1986-12-31, date: 2010-01-01, service: 23y, salary: 100000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: One hired before 1987 must go at 68
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1941-12-01, enrolled: 1986-12-31, date: 2010-01-01, service: 23y, salary: 100000}
  expect: {warnings.contains: Retirement is mandatory}

- name: One hired on January 1, 1987 must go at 65
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1944-12-01, enrolled: 1987-01-01, date: 2010-01-01, service: 23y, salary: 100000}
  expect: {warnings.contains: Retirement is mandatory}

- name: One hired since 1987 is not late at 65
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1945-01-01, enrolled: 1987-01-01, date: 2010-01-01, service: 23y, salary: 100000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: One hired before 1987 may stay for 25 years
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1944-01-01, enrolled: 1985-01-01, date: 2010-01-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: One hired before 1987 must go with 25 years
  source: N.J.S.A. 43:16A-5(1)
  member: {plan: PFRS, born: 1944-01-01, enrolled: 1984-12-01, date: 2010-01-01, service: 25y 1m, salary: 100000}
  expect: {warnings.contains: Retirement is mandatory}

- name: On 2022-04-01 a member of 64y is not told of the chiefs' exception
  source: N.J.S.A. 43:16A-5.3
  member: {plan: PFRS, born: 1958-04-01, enrolled: 1997-04-01, date: 2022-04-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: police or fire chief}

- name: On 2022-05-01 a member of 64y is told of the chiefs' exception
  source: N.J.S.A. 43:16A-5.3
  member: {plan: PFRS, born: 1958-05-01, enrolled: 1997-05-01, date: 2022-05-01, service: 25y, salary: 100000}
  expect: {warnings.contains: police or fire chief}

- name: On 2022-05-01 a member of 63y 11m is not told of the chiefs' exception
  source: N.J.S.A. 43:16A-5.3
  member: {plan: PFRS, born: 1958-06-01, enrolled: 1997-05-01, date: 2022-05-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: police or fire chief}

- name: On 2030-01-01 a member of 64y is told of the chiefs' exception
  source: N.J.S.A. 43:16A-5.3
  member: {plan: PFRS, born: 1966-01-01, enrolled: 2005-01-01, date: 2030-01-01, service: 25y, salary: 100000}
  expect: {warnings.contains: police or fire chief}

- name: On 2030-02-01 a member of 64y is not told of the chiefs' exception
  source: N.J.S.A. 43:16A-5.3
  member: {plan: PFRS, born: 1966-02-01, enrolled: 2005-02-01, date: 2030-02-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: police or fire chief}

- name: The Board's powers are not mentioned before it has them
  source: N.J.S.A. 43:16A-13
  member: {plan: PFRS, born: 1968-07-01, enrolled: 1993-07-01, date: 2018-07-01, service: 25y, salary: 100000}
  expect: {warnings.lacks: PFRS Board}

- name: An estimate says what the Board may change
  source: N.J.S.A. 43:16A-13
  member: {plan: PFRS, born: 1968-08-01, enrolled: 1993-08-01, date: 2018-08-01, service: 25y, salary: 100000}
  expect: {warnings.contains: with eight votes and no new act}

# --- Disability -------------------------------------------------------------------------------------------------------

- name: Before 2000 ordinary disability needs five years
  source: N.J.S.A. 43:16A-6
  member: {plan: PFRS, born: 1965-01-01, enrolled: 1995-02-01, date: 2000-01-01, service: 4y 11m, salary: 100000}
  expect: {benefits.ordinary_disability.eligible: false}

# 40% x (80,000 + 90,000 + 100,000) / 3 = 36,000.00
- name: Before 2000 it is at least 40% of the three-year average
  source: N.J.S.A. 43:16A-6
  member:
    {plan: PFRS, born: 1944-02-01, enrolled: 1994-01-01, date: 1999-01-01, service: 5y, salaries: {1994-01-01: 70000,
     1996-01-01: 80000, 1997-01-01: 90000, 1998-01-01: 100000}}
  expect: {benefits.ordinary_disability: {annual: 36000.00}}

- name: Before 2000 ordinary disability ends at 55
  source: N.J.S.A. 43:16A-6
  member: {plan: PFRS, born: 1944-01-01, enrolled: 1994-01-01, date: 1999-01-01, service: 5y, salary: 100000}
  expect: {benefits.ordinary_disability.eligible: false}

# 40% x 100,000 = 40,000.00
- name: From 2000 four years are enough
  source: N.J.S.A. 43:16A-6(1)
  member: {plan: PFRS, born: 1945-03-01, enrolled: 1996-02-01, date: 2000-02-01, service: 4y, salary: 100000}
  expect: {benefits.ordinary_disability: {annual: 40000.00, caution: null}}

- name: Ordinary disability needs the whole four years
  source: N.J.S.A. 43:16A-6(1)
  member: {plan: PFRS, born: 1991-07-01, enrolled: 2022-08-01, date: 2026-07-01, service: 3y 11m, salary: 100000}
  expect: {benefits.ordinary_disability.eligible: false}

- name: Ordinary disability ends at 55
  source: N.J.S.A. 43:16A-6(1)
  member: {plan: PFRS, born: 1971-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 100000}
  expect: {benefits.ordinary_disability.eligible: false}

# 1.5% x 28 x 100,000 = 42,000.00
- name: With long service it is 1.5% a year
  source: N.J.S.A. 43:16A-6(2)
  member: {plan: PFRS, born: 1974-07-01, enrolled: 1998-07-01, date: 2026-07-01, service: 28y, salary: 100000}
  expect: {benefits.ordinary_disability: {annual: 42000.00}}

- name: Four years that rest on military credit bring a caution
  source: N.J.S.A. 43:16A-6(1)
  member:
    {plan: PFRS, born: 1991-07-01, enrolled: 2022-08-01, date: 2026-07-01, service: 5y 11m, salary: 100000,
     bought_service: [{kind: military, service: 2y, date: 2024-01-01}]}
  expect: {benefits.ordinary_disability.caution.contains: only New Jersey service}

# 2/3 x 100,000 = 66,666.67
- name: Accidental disability is two thirds of salary, at any age or service
  source: N.J.S.A. 43:16A-7
  member: {plan: PFRS, born: 1966-07-01, enrolled: 2026-01-01, date: 2026-07-01, service: 6m, salary: 100000}
  expect: {benefits.accidental_disability: {annual: 66666.67}}

# 2/3 x 80,000 = 53,333.33
- name: Before 1998 it is on the salary at the accident, even if pay has risen
  source: N.J.S.A. 43:16A-7
  member:
    {plan: PFRS, born: 1958-01-01, enrolled: 1988-01-01, date: 1998-01-01, service: 10y, salaries: {1995-01-01: 80000,
     1996-01-01: 90000, 1997-01-01: 100000}, accident_date: 1995-12-31}
  expect: {benefits.accidental_disability: {annual: 53333.33}}

# 2/3 x 100,000 = 66,666.67
- name: From 1998 it is on the salary at retirement if that is higher
  source: N.J.S.A. 43:16A-7(a)(2)
  member:
    {plan: PFRS, born: 1958-02-01, enrolled: 1988-02-01, date: 1998-02-01, service: 10y, salaries: {1995-02-01: 80000,
     1996-02-01: 90000, 1997-02-01: 100000}, accident_date: 1995-12-31}
  expect: {benefits.accidental_disability: {annual: 66666.67}}

# 2/3 x 120,000 = 80,000.00
- name: It is on the salary at the accident if that is higher
  source: N.J.S.A. 43:16A-7(a)(2)
  member:
    {plan: PFRS, born: 1981-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salaries: {2022-07-01: 120000,
     2025-07-01: 90000}, accident_date: 2025-06-30}
  expect: {benefits.accidental_disability: {annual: 80000.00}}

# 2/3 x 160,200 = 106,800.00
- name: The salary at the accident is held to the wage base of its year
  source: N.J.S.A. 43:16A-7(a)(2), -1(26)(b)
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salaries: {2016-07-01: 200000,
     2024-01-01: 150000}, accident_date: 2023-05-10}
  expect: {benefits.accidental_disability: {annual: 106800.00}}

- name: An accident before the first salary given asks for that salary
  source: N.J.S.A. 43:16A-7(a)(2)
  member:
    {plan: PFRS, born: 1981-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salaries: {2022-07-01: 120000,
     2025-07-01: 90000}, accident_date: 2020-01-01}
  expect: {benefits.accidental_disability: {annual: null, needs: [salaries]}}

# 2/3 x 100,000 = 66,666.67
- name: One who retired on an accident before 1998 is paid on the higher salary from then
  source: N.J.S.A. 43:16A-7.3
  member:
    {plan: PFRS, born: 1957-07-01, enrolled: 1987-07-01, date: 1997-07-01, service: 10y, salaries: {1994-07-01: 80000,
     1995-07-01: 90000, 1996-07-01: 100000}, accident_date: 1995-01-01, paid_on: 1998-02-01}
  expect: {benefits.accidental_disability.later.annual: 66666.67}

# 50% x 100,000 = 50,000.00
- name: After a heart transplant five years give 50%
  source: N.J.S.A. 43:16A-6.1
  member:
    {plan: PFRS, born: 1971-08-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 100000,
     heart_transplant: yes}
  expect: {benefits.special_disability: {annual: 50000.00}}

- name: Special disability needs the whole five years
  source: N.J.S.A. 43:16A-6.1
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2021-08-01, date: 2026-07-01, service: 4y 11m, salary: 100000,
     heart_transplant: yes}
  expect: {benefits.special_disability.eligible: false}

- name: Special disability ends at 55
  source: N.J.S.A. 43:16A-6.1
  member:
    {plan: PFRS, born: 1971-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 100000,
     heart_transplant: yes}
  expect: {benefits.special_disability.eligible: false}

- name: Neither special nor involuntary disability is open unless its fact is given
  source: N.J.S.A. 43:16A-6(3), -6.1
  member: {plan: PFRS, born: 1976-07-01, enrolled: 2004-07-01, date: 2026-07-01, service: 22y, salary: 100000}
  expect: {benefits.special_disability.eligible: false, benefits.involuntary_disability.eligible: false}

- name: With 20y of service, the employer's application adds nothing
  source: N.J.S.A. 43:16A-6(3)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 100000,
     employer_application: yes}
  expect: {benefits.involuntary_disability.eligible: false}

# (50% + 3% x 1/12) x 100,000 = 50,250.00
- name: With 20y 1m of service, the employer's application gives 50% and 3% a year over 20
  source: N.J.S.A. 43:16A-6(3)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2006-06-01, date: 2026-07-01, service: 20y 1m, salary: 100000,
     employer_application: yes}
  expect: {benefits.involuntary_disability: {annual: 50250.00}}

# (50% + 3% x 59/12) x 100,000 = 64,750.00
- name: With 24y 11m of service, the employer's application gives 50% and 3% a year over 20
  source: N.J.S.A. 43:16A-6(3)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-08-01, date: 2026-07-01, service: 24y 11m, salary: 100000,
     employer_application: yes}
  expect: {benefits.involuntary_disability: {annual: 64750.00}}

- name: With 25y of service, the employer's application adds nothing
  source: N.J.S.A. 43:16A-6(3)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000,
     employer_application: yes}
  expect: {benefits.involuntary_disability.eligible: false}

- name: An accident after the estimate's date is refused
  source: a check of the input
  member:
    {plan: PFRS, born: 1981-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 100000,
     accident_date: 2026-07-02}
  refused: {field: accident_date}

- name: At 65 one hired before 1987 could stay, so the added 3% is in doubt
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1942-02-01, enrolled: 1986-12-31, date: 2007-02-01, service: 20y 1m, salary: 100000}
  expect: {cautions.contains: required to retire}

- name: That doubt lasts to 67 years 11 months and 24 years 11 months of service
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1938-03-01, enrolled: 1981-03-01, date: 2006-02-01, service: 24y 11m, salary: 100000}
  expect: {cautions.contains: required to retire}

- name: It did not arise before the act of 2005
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1938-03-01, enrolled: 1981-03-01, date: 2006-01-01, service: 24y 10m, salary: 100000}
  expect: {cautions.lacks: required to retire}

- name: It ends at 68
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1940-02-01, enrolled: 1985-02-01, date: 2008-02-01, service: 23y, salary: 100000}
  expect: {cautions.lacks: required to retire}

- name: It ends at 25 years
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1942-02-01, enrolled: 1983-02-01, date: 2008-02-01, service: 25y, salary: 100000}
  expect: {cautions.lacks: required to retire}

- name: It does not arise at 64
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1943-03-01, enrolled: 1985-02-01, date: 2008-02-01, service: 23y, salary: 100000}
  expect: {cautions.lacks: required to retire}

- name: It does not arise with just 20 years
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1942-01-01, enrolled: 1986-12-31, date: 2007-01-01, service: 20y, salary: 100000}
  expect: {cautions.lacks: required to retire}

- name: It does not arise for one hired from 1987
  source: N.J.S.A. 43:16A-5(1), (3)(a)
  member: {plan: PFRS, born: 1943-02-01, enrolled: 1987-01-01, date: 2008-02-01, service: 21y 1m, salary: 100000}
  expect: {cautions.lacks: required to retire}

- name: A member with no allowance has no benefit for a death in retirement
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 2001-03-01, enrolled: 2026-03-01, date: 2026-07-01, service: 4m, salary: 50000, spouse: yes,
     children: 0}
  expect: {allowance: null, benefits.retiree_death: {eligible: false, annual: null}}

# --- Death in service -------------------------------------------------------------------------------------------------

# 60,000 + 3.5 x 100,000 = 410,000.00
- name: Before 2000 a death off duty brings the contributions and insurance, and no pension
  source: N.J.S.A. 43:16A-9
  member:
    {plan: PFRS, born: 1960-01-01, enrolled: 1988-01-01, date: 2000-01-01, service: 12y, salary: 100000, spouse: yes,
     children: 0, parents: 0, contributions: 60000}
  expect: {benefits.ordinary_death: {annual: null, lump_sum: 410000.00}}

# 50% x 110,000 = 55,000.00
# 3.5 x 110,000 = 385,000.00
- name: From 2000 the spouse has half of final compensation
  source: N.J.S.A. 43:16A-9; NJ Cops
  member:
    {plan: PFRS, born: 1960-02-01, enrolled: 1988-02-01, date: 2000-02-01, service: 12y, salary: 110000, spouse: yes,
     children: 2, parents: 0}
  expect: {benefits.ordinary_death: {annual: 55000.00, lump_sum: 385000.00}}

# 20% x 100,000 = 20,000.00
- name: Until 2020, 1 child has 20% after a death off duty
  source: N.J.S.A. 43:16A-9
  member:
    {plan: PFRS, born: 1980-01-01, enrolled: 2008-01-01, date: 2020-01-01, service: 12y, salary: 100000, spouse: no,
     children: 1, parents: 0}
  expect: {benefits.ordinary_death: {annual: 20000.00}}

# 35% x 100,000 = 35,000.00
- name: Until 2020, 2 children have 35% after a death off duty
  source: N.J.S.A. 43:16A-9
  member:
    {plan: PFRS, born: 1980-01-01, enrolled: 2008-01-01, date: 2020-01-01, service: 12y, salary: 100000, spouse: no,
     children: 2, parents: 0}
  expect: {benefits.ordinary_death: {annual: 35000.00}}

# 50% x 100,000 = 50,000.00
- name: Until 2020, 3 children have 50% after a death off duty
  source: N.J.S.A. 43:16A-9
  member:
    {plan: PFRS, born: 1980-01-01, enrolled: 2008-01-01, date: 2020-01-01, service: 12y, salary: 100000, spouse: no,
     children: 3, parents: 0}
  expect: {benefits.ordinary_death: {annual: 50000.00}}

# 50% x 100,000 = 50,000.00
- name: From 2020 one child has 50%
  source: N.J.S.A. 43:16A-9(1)
  member:
    {plan: PFRS, born: 1980-02-01, enrolled: 2008-02-01, date: 2020-02-01, service: 12y, salary: 100000, spouse: no,
     children: 1, parents: 0}
  expect: {benefits.ordinary_death: {annual: 50000.00}}

# 25% x 100,000 = 25,000.00
- name: With no spouse or child, 1 parent has 25%, on duty or off
  source: N.J.S.A. 43:16A-9(1), -10(2)
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2014-07-01, date: 2026-07-01, service: 12y, salary: 100000, spouse: no,
     children: 0, parents: 1}
  expect: {benefits.ordinary_death: {annual: 25000.00}, benefits.accidental_death: {annual: 25000.00}}

# 40% x 100,000 = 40,000.00
- name: With no spouse or child, 2 parents have 40%, on duty or off
  source: N.J.S.A. 43:16A-9(1), -10(2)
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2014-07-01, date: 2026-07-01, service: 12y, salary: 100000, spouse: no,
     children: 0, parents: 2}
  expect: {benefits.ordinary_death: {annual: 40000.00}, benefits.accidental_death: {annual: 40000.00}}

# 60,000 + 3.5 x 100,000 - 5,000 = 405,000.00
- name: With no survivor the contributions are refunded, and a loan comes off
  source: N.J.S.A. 43:16A-9(2), -10(3), -12.2
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2014-07-01, date: 2026-07-01, service: 12y, salary: 100000, spouse: no,
     children: 0, parents: 0, contributions: 60000, loan_balance: 5000}
  expect: {benefits.ordinary_death: {lump_sum: 405000.00}, benefits.accidental_death: {lump_sum: 405000.00}}

# 50% x 90,000 = 45,000.00
# 3.5 x 90,000 = 315,000.00
# 70% x 100,000 = 70,000.00
# 3.5 x 100,000 = 350,000.00
- name: In Tier 3 a death off duty is figured on three years, and one on duty on the last
  source: N.J.S.A. 43:16A-9, -10, -1(28)(b)
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2014-07-01, date: 2026-07-01, service: 12y, salaries: {2021-07-01: 70000,
     2023-07-01: 80000, 2024-07-01: 90000, 2025-07-01: 100000}, spouse: yes, children: 0, parents: 0}
  expect:
    {benefits.ordinary_death: {annual: 45000.00, lump_sum: 315000.00}, benefits.accidental_death: {annual: 70000.00,
     lump_sum: 350000.00}}

# 50% x 100,000 = 50,000.00
# 3.5 x 100,000 = 350,000.00
- name: A death in the first year is figured on the yearly rate
  source: N.J.S.A. 43:16A-9(1), -10(2)
  member:
    {plan: PFRS, born: 2001-07-01, enrolled: 2026-03-01, date: 2026-07-01, service: 4m, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.ordinary_death: {annual: 50000.00, lump_sum: 350000.00}}

# 20% x 100,000 = 20,000.00
- name: Until August 2016, 1 child has 20% after a death on duty
  source: N.J.S.A. 43:16A-10
  member:
    {plan: PFRS, born: 1976-08-01, enrolled: 2004-08-01, date: 2016-08-01, service: 12y, salary: 100000, spouse: no,
     children: 1, parents: 0}
  expect: {benefits.accidental_death: {annual: 20000.00}}

# 35% x 100,000 = 35,000.00
- name: Until August 2016, 2 children have 35% after a death on duty
  source: N.J.S.A. 43:16A-10
  member:
    {plan: PFRS, born: 1976-08-01, enrolled: 2004-08-01, date: 2016-08-01, service: 12y, salary: 100000, spouse: no,
     children: 2, parents: 0}
  expect: {benefits.accidental_death: {annual: 35000.00}}

# 50% x 100,000 = 50,000.00
- name: Until August 2016, 3 children have 50% after a death on duty
  source: N.J.S.A. 43:16A-10
  member:
    {plan: PFRS, born: 1976-08-01, enrolled: 2004-08-01, date: 2016-08-01, service: 12y, salary: 100000, spouse: no,
     children: 3, parents: 0}
  expect: {benefits.accidental_death: {annual: 50000.00}}

# 70% x 100,000 = 70,000.00
- name: From 2016 one child has 70% after a death on duty
  source: N.J.S.A. 43:16A-10(2)
  member:
    {plan: PFRS, born: 1976-09-01, enrolled: 2004-09-01, date: 2016-09-01, service: 12y, salary: 100000, spouse: no,
     children: 1, parents: 0}
  expect: {benefits.accidental_death: {annual: 70000.00}}

# 70% x 45,000 = 31,500.00
- name: Until 2021 the spouse's pension after a death on duty is 70%, however low
  source: N.J.S.A. 43:16A-10(2)
  member:
    {plan: PFRS, born: 1996-01-01, enrolled: 2019-01-01, date: 2021-01-01, service: 2y, salary: 45000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.accidental_death: {annual: 31500.00}}

# 50,000 = 50,000.00
- name: From 2021 it is at least $50,000
  source: N.J.S.A. 43:16A-10(2)
  member:
    {plan: PFRS, born: 1996-02-01, enrolled: 2019-02-01, date: 2021-02-01, service: 2y, salary: 45000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.accidental_death: {annual: 50000.00}}

# 70% x (100,000 + 112,000) / 2 = 74,200.00
- name: A death on duty is figured on the last 12 months' pay
  source: N.J.S.A. 43:16A-10(2)
  member:
    {plan: PFRS, born: 1986-07-01, enrolled: 2014-07-01, date: 2026-07-01, service: 12y, salaries: {2020-01-01: 100000,
     2026-01-01: 112000}, spouse: yes, children: 0, parents: 0}
  expect: {benefits.accidental_death: {annual: 74200.00}}

# --- Death in retirement ----------------------------------------------------------------------------------------------

# 50% x 100,000 = 50,000.00
- name: A retiree who leaves a spouse and no child leaves 50%
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.retiree_death: {annual: 50000.00, lump_sum: 50000.00}}

# (50% + 15%) x 100,000 = 65,000.00
# 50% x 100,000 = 50,000.00
- name: A retiree who leaves a spouse and 1 child leaves 50% + 15%
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000, spouse: yes,
     children: 1, parents: 0}
  expect: {benefits.retiree_death: {annual: 65000.00, lump_sum: 50000.00}}

# (50% + 25%) x 100,000 = 75,000.00
# 50% x 100,000 = 50,000.00
- name: A retiree who leaves a spouse and 3 children leaves 50% + 25%
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000, spouse: yes,
     children: 3, parents: 0}
  expect: {benefits.retiree_death: {annual: 75000.00, lump_sum: 50000.00}}

# 20% x 100,000 = 20,000.00
# 50% x 100,000 = 50,000.00
- name: A retiree who leaves no spouse and 1 child leaves 20%
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000, spouse: no,
     children: 1, parents: 0}
  expect: {benefits.retiree_death: {annual: 20000.00, lump_sum: 50000.00}}

# 35% x 100,000 = 35,000.00
# 50% x 100,000 = 50,000.00
- name: A retiree who leaves no spouse and 2 children leaves 35%
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000, spouse: no,
     children: 2, parents: 0}
  expect: {benefits.retiree_death: {annual: 35000.00, lump_sum: 50000.00}}

# 50% x 100,000 = 50,000.00
- name: A retiree who leaves no spouse and 4 children leaves 50%
  source: N.J.S.A. 43:16A-12.1(a)
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000, spouse: no,
     children: 4, parents: 0}
  expect: {benefits.retiree_death: {annual: 50000.00, lump_sum: 50000.00}}

# 4,500 = 4,500.00
- name: A spouse's pension is at least $4,500
  source: N.J.S.A. 43:16A-12.1(c)
  member:
    {plan: PFRS, born: 1941-07-01, enrolled: 1986-07-01, date: 1996-07-01, service: 10y, salary: 6000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.retiree_death: {annual: 4500.00}, benefits.accidental_death: {annual: 4500.00}}

# 50% x 90,000 = 45,000.00
# 65% x 100,000 = 65,000.00
- name: Before 2000 a retiree's spouse has half of the three-year average
  source: N.J.S.A. 43:16A-12.1
  member:
    {plan: PFRS, born: 1949-01-01, enrolled: 1974-01-01, date: 1999-01-01, service: 25y, salaries: {1994-01-01: 70000,
     1996-01-01: 80000, 1997-01-01: 90000, 1998-01-01: 100000}, spouse: yes, children: 0, parents: 0}
  expect: {benefits.retiree_death: {annual: 45000.00}, allowance: {benefit: special_retirement, annual: 65000.00}}

# 50% x 100,000 = 50,000.00
- name: In Tier 3 a service retiree's insurance is half of the last year's pay
  source: N.J.S.A. 43:16A-5(4)
  member:
    {plan: PFRS, born: 1971-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salaries: {2021-07-01: 70000,
     2023-07-01: 80000, 2024-07-01: 90000, 2025-07-01: 100000}, spouse: yes, children: 0, parents: 0}
  expect: {benefits.retiree_death: {lump_sum: 50000.00}}

# 50% x 90,000 = 45,000.00
- name: In Tier 3 a special retiree's insurance is half of final compensation
  source: N.J.S.A. 43:16A-11.1
  member:
    {plan: PFRS, born: 1987-07-01, enrolled: 2012-07-01, date: 2037-07-01, service: 25y, salaries: {2032-07-01: 70000,
     2034-07-01: 80000, 2035-07-01: 90000, 2036-07-01: 100000}, spouse: yes, children: 0, parents: 0}
  expect: {benefits.retiree_death: {lump_sum: 45000.00}}

# 50% x 100,000 = 50,000.00
# 0 = 0.00
- name: A retiree's insurance needs 10 years, and the spouse's pension does not
  source: N.J.S.A. 43:16A-12.4
  member:
    {plan: PFRS, born: 1971-07-01, enrolled: 2016-08-01, date: 2026-07-01, service: 9y 11m, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.retiree_death: {annual: 50000.00, lump_sum: 0.00}}

# 50% x 100,000 = 50,000.00
- name: One enrolled on 1971-06-30 does not need 10 years for the insurance
  source: N.J.S.A. 43:16A-12.4
  member:
    {plan: PFRS, born: 1941-07-01, enrolled: 1971-06-30, date: 1996-07-01, service: 9y, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.retiree_death: {lump_sum: 50000.00}}

# 0 = 0.00
- name: One enrolled on 1971-07-01 needs 10 years for the insurance
  source: N.J.S.A. 43:16A-12.4
  member:
    {plan: PFRS, born: 1941-07-01, enrolled: 1971-07-01, date: 1996-07-01, service: 9y, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.retiree_death: {lump_sum: 0.00}}

# 50% x 100,000 = 50,000.00
# 3.5 x 100,000 = 350,000.00
- name: A disabled retiree is insured for 3.5 times pay until 55
  source: N.J.S.A. 43:16A-6(4), -7(a)(3)
  member:
    {plan: PFRS, born: 1971-08-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.disabled_retiree_death: {annual: 50000.00, lump_sum: 350000.00}}

# 50% x 100,000 = 50,000.00
- name: A disabled retiree is insured for half of pay from 55
  source: N.J.S.A. 43:16A-6(4), -7(a)(3)
  member:
    {plan: PFRS, born: 1971-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.disabled_retiree_death: {lump_sum: 50000.00}}

# --- Contributions, loans, purchases, increases and health benefits ---------------------------------------------------

- name: The member rate is 8.5% through September 2011
  source: N.J.S.A. 43:16A-15(2)
  member: {plan: PFRS, born: 1971-09-01, enrolled: 2001-09-01, date: 2011-09-01, service: 10y, salary: 100000}
  expect: {contributions.rate: 8.5%}

- name: The member rate is 10% from October 2011
  source: N.J.S.A. 43:16A-15(2)
  member: {plan: PFRS, born: 1971-10-01, enrolled: 2001-10-01, date: 2011-10-01, service: 10y, salary: 100000}
  expect: {contributions.rate: 10%}

# (2 x 8.5% + 10%) x 50,000 = 13,500.00
- name: Contributions are rebuilt at the rate of each month
  source: N.J.S.A. 43:16A-15(2)
  member:
    {plan: PFRS, born: 1982-10-01, enrolled: 2009-10-01, date: 2012-10-01, service: 3y, salaries: {2009-10-01: 50000}}
  expect: {contributions.paid: 13500.00}

# 50% x 30,000 = 15,000.00
- name: A member may borrow half of the contributions
  source: N.J.S.A. 43:16A-16.1
  member:
    {plan: PFRS, born: 1996-07-01, enrolled: 2023-07-01, date: 2026-07-01, service: 3y, salary: 100000,
     contributions: 30000}
  expect: {entitlements.loan.lump_sum: 15000.00}

# 10% x 100,000 / 12 = 833.33
- name: A loan goes on from the allowance
  source: N.J.S.A. 43:16A-16.2
  member:
    {plan: PFRS, born: 1976-07-01, enrolled: 2001-07-01, date: 2026-07-01, service: 25y, salary: 100000,
     loan_balance: 12000}
  expect: {loan_repayment: {monthly: 833.33}}

- name: A member who asks for 1y of leave service is shown 0y 3m
  source: N.J.S.A. 43:16A-11.9 to -11.14
  today: 2026-07-01
  member:
    {plan: PFRS, born: 1975-07-01, enrolled: 2006-07-01, date: 2030-07-01, service: 24y, salary: 100000, purchase: 1y,
     purchase_kind: leave}
  expect: {purchase.service: 0y 3m}

- name: A member who asks for 3y of illness-leave service is shown 2y 0m
  source: N.J.S.A. 43:16A-11.9 to -11.14
  today: 2026-07-01
  member:
    {plan: PFRS, born: 1975-07-01, enrolled: 2006-07-01, date: 2030-07-01, service: 24y, salary: 100000, purchase: 3y,
     purchase_kind: illness-leave}
  expect: {purchase.service: 2y 0m}

- name: A member who asks for 4y of layoff service is shown 3y 0m
  source: N.J.S.A. 43:16A-11.9 to -11.14
  today: 2026-07-01
  member:
    {plan: PFRS, born: 1975-07-01, enrolled: 2006-07-01, date: 2030-07-01, service: 24y, salary: 100000, purchase: 4y,
     purchase_kind: layoff}
  expect: {purchase.service: 3y 0m}

- name: A member who asks for 4y of outside-agency service is shown 3y 0m
  source: N.J.S.A. 43:16A-11.9 to -11.14
  today: 2026-07-01
  member:
    {plan: PFRS, born: 1975-07-01, enrolled: 2006-07-01, date: 2030-07-01, service: 24y, salary: 100000, purchase: 4y,
     purchase_kind: outside-agency}
  expect: {purchase.service: 3y 0m}

- name: A member who asks for 12y of special-officer service is shown 10y 0m
  source: N.J.S.A. 43:16A-11.9 to -11.14
  today: 2026-07-01
  member:
    {plan: PFRS, born: 1975-07-01, enrolled: 2006-07-01, date: 2030-07-01, service: 24y, salary: 100000, purchase: 12y,
     purchase_kind: special-officer}
  expect: {purchase.service: 10y 0m}

- name: A veteran who asks for 18y of military service is shown 15y 0m
  source: N.J.S.A. 43:16A-11.9 to -11.14
  today: 2026-07-01
  member:
    {plan: PFRS, born: 1975-07-01, enrolled: 2006-07-01, date: 2030-07-01, service: 24y, salary: 100000, purchase: 18y,
     purchase_kind: military, veteran: yes}
  expect: {purchase.service: 15y 0m}

# 65,000 x (1 + 60% x (182.575 / 179.808 - 1)) = 65,600.16
- name: A retiree of 2003 has the first increase in the 25th month
  source: N.J.S.A. 43:3B-7
  member:
    {plan: PFRS, born: 1953-07-01, enrolled: 1978-07-01, date: 2003-07-01, service: 25y, salary: 100000,
     paid_on: 2005-07-01}
  expect: {later.annual: 65600.16}

# 65% x 100,000 = 65,000.00
- name: A retiree of 2012 has no increases
  source: N.J.S.A. 43:3B-2
  member:
    {plan: PFRS, born: 1962-07-01, enrolled: 1987-07-01, date: 2012-07-01, service: 25y, salary: 100000,
     paid_on: 2026-07-01}
  expect: {later.annual: 65000.00}

- name: Twenty years on June 28, 2011 spare a retiree the sharing of premiums
  source: N.J.S.A. 52:14-17.28d
  member: {plan: PFRS, born: 1966-07-01, enrolled: 1991-07-01, date: 2016-07-01, service: 25y, salary: 100000}
  expect: {entitlements.retiree_health_exemption.eligible: true}

- name: Retirement at 20 years brings no health benefits
  source: N.J.A.C. 17:9-6.8
  member: {plan: PFRS, born: 1980-07-01, enrolled: 2005-07-01, date: 2025-07-01, service: 20y, salary: 100000}
  expect: {entitlements.retiree_health.eligible: false}
