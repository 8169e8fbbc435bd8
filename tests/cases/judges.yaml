# The Workers Compensation Judges Part of PERS. `part_service` is the years as a judge, and `service` all public
# service.

# --- Service retirement -----------------------------------------------------------------------------------------------

# 75% x 120,000 = 90,000.00
- name: A judge of 70 with 10 years gets 75%
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1936-07-01, enrolled: 1996-07-01, date: 2006-07-01, service: 10y, salary: 120000, part: judge,
     part_service: 10y}
  expect: {benefits.judge_retirement.annual: 90000.00}

- name: A judge of 69 years 11 months with 10 years has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1936-08-01, enrolled: 1996-07-01, date: 2006-07-01, service: 10y, salary: 120000, part: judge,
     part_service: 10y}
  expect: {benefits.judge_retirement.eligible: false}

- name: A judge of 70 with 9 years 11 months has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1936-07-01, enrolled: 1996-08-01, date: 2006-07-01, service: 9y 11m, salary: 120000, part: judge,
     part_service: 9y 11m}
  expect: {benefits.judge_retirement.eligible: false}

# 75% x 120,000 = 90,000.00
- name: A judge of 65 with 15 years gets 75%
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-07-01, enrolled: 1991-07-01, date: 2006-07-01, service: 15y, salary: 120000, part: judge,
     part_service: 15y}
  expect: {benefits.judge_retirement.annual: 90000.00}

- name: A judge of 64 years 11 months with 15 years has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-08-01, enrolled: 1991-07-01, date: 2006-07-01, service: 15y, salary: 120000, part: judge,
     part_service: 15y}
  expect: {benefits.judge_retirement.eligible: false}

- name: A judge of 65 with 14 years 11 months has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-07-01, enrolled: 1991-08-01, date: 2006-07-01, service: 14y 11m, salary: 120000,
     part: judge, part_service: 14y 11m}
  expect: {benefits.judge_retirement.eligible: false}

# 75% x 120,000 = 90,000.00
- name: A judge of 60 with 20 years gets 75%
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1986-07-01, date: 2006-07-01, service: 20y, salary: 120000, part: judge,
     part_service: 20y}
  expect: {benefits.judge_retirement.annual: 90000.00}

- name: A judge of 60 with 19 years 11 months has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1986-08-01, date: 2006-07-01, service: 19y 11m, salary: 120000,
     part: judge, part_service: 19y 11m}
  expect: {benefits.judge_retirement.eligible: false}

# 50% x 120,000 = 60,000.00
- name: A judge of 65 with 5 years of 15 years in all gets 50%
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-07-01, enrolled: 1991-07-01, date: 2006-07-01, service: 15y, salary: 120000, part: judge,
     part_service: 5y}
  expect: {benefits.judge_retirement.annual: 60000.00}

- name: A judge of 64 years 11 months with 5 years of 15 years in all has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-08-01, enrolled: 1991-07-01, date: 2006-07-01, service: 15y, salary: 120000, part: judge,
     part_service: 5y}
  expect: {benefits.judge_retirement.eligible: false}

- name: A judge of 65 with 5 years of 14 years 11 months in all has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-07-01, enrolled: 1991-08-01, date: 2006-07-01, service: 14y 11m, salary: 120000,
     part: judge, part_service: 5y}
  expect: {benefits.judge_retirement.eligible: false}

- name: A judge of 65 with 4 years 11 months of 15 years in all has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1941-07-01, enrolled: 1991-07-01, date: 2006-07-01, service: 15y, salary: 120000, part: judge,
     part_service: 4y 11m}
  expect: {benefits.judge_retirement.eligible: false}

# 50% x 120,000 = 60,000.00
- name: A judge of 60 with 5 years of 20 years in all gets 50%
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1986-07-01, date: 2006-07-01, service: 20y, salary: 120000, part: judge,
     part_service: 5y}
  expect: {benefits.judge_retirement.annual: 60000.00}

- name: A judge of 60 with 5 years of 19 years 11 months in all has no service retirement in the Part
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1986-08-01, date: 2006-07-01, service: 19y 11m, salary: 120000,
     part: judge, part_service: 5y}
  expect: {benefits.judge_retirement.eligible: false}

# 50% x 120,000 = 60,000.00
- name: A judge of 60 with 5 years of 28 years in all gets no more than half
  source: N.J.S.A. 43:15A-146, -147
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1978-07-01, date: 2006-07-01, service: 28y, salary: 120000, part: judge,
     part_service: 5y}
  expect: {benefits.judge_retirement.annual: 60000.00}

# 1/55 x 30 x 120,000 = 65,454.55
# 3/16 x 120,000 = 22,500.00
- name: A judge takes the regular allowance when it is larger
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1944-07-01, enrolled: 1976-07-01, date: 2006-07-01, service: 30y, salary: 120000, part: judge,
     part_service: 3y}
  expect: {allowance: {benefit: service_retirement, annual: 65454.55}, benefits.retiree_death.lump_sum: 22500.00}

- name: A judge may serve until 70
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1936-07-01, enrolled: 1994-07-01, date: 2006-07-01, service: 12y, salary: 120000, part: judge,
     part_service: 12y}
  expect: {warnings.lacks: is mandatory}

- name: A judge past 70 should have retired
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1936-06-01, enrolled: 1994-07-01, date: 2006-07-01, service: 12y, salary: 120000, part: judge,
     part_service: 12y}
  expect: {warnings.contains: "mandatory by June 1, 2006"}

# --- Early and deferred retirement ------------------------------------------------------------------------------------

# 2% x 25 x 120,000 = 60,000 before the reduction, whose table is not public.
- name: A judge a month short of 60 with 25 public years has an actuarial reduction
  source: N.J.S.A. 43:15A-148
  member:
    {plan: PERS, born: 1946-08-01, enrolled: 1981-07-01, date: 2006-07-01, service: 25y, salary: 120000, part: judge,
     part_service: 5y}
  expect:
    benefits.judge_retirement.eligible: false
    benefits.judge_early_retirement.reduced: true
    benefits.judge_early_retirement.steps.contains: ["$60,000.00 less", 1 month at an actuarial reduction]
    assumed.contains: actuarial reduction is an estimate

- name: A judge of 60 has no early retirement
  source: N.J.S.A. 43:15A-148
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1981-07-01, date: 2006-07-01, service: 25y, salary: 120000, part: judge,
     part_service: 5y}
  expect: {benefits.judge_early_retirement.eligible: false}

- name: A judge a month short of 25 public years cannot retire early
  source: N.J.S.A. 43:15A-148
  member:
    {plan: PERS, born: 1951-07-01, enrolled: 1981-08-01, date: 2006-07-01, service: 24y 11m, salary: 120000,
     part: judge, part_service: 5y}
  expect: {benefits.judge_early_retirement.eligible: false}

- name: A judge a month short of 5 years in office can neither retire early nor defer
  source: N.J.S.A. 43:15A-148
  member:
    {plan: PERS, born: 1951-07-01, enrolled: 1981-07-01, date: 2006-07-01, service: 25y, salary: 120000, part: judge,
     part_service: 4y 11m}
  expect: {benefits.judge_early_retirement.eligible: false, benefits.judge_deferred_retirement.eligible: false}

# 2% x 10 x 120,000 = 24,000.00
# 25% x 120,000 = 30,000.00
- name: A judge with 5 years of 10 in all may defer to 60
  source: N.J.S.A. 43:15A-149
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1996-07-01, date: 2006-07-01, service: 10y, salary: 120000, part: judge,
     part_service: 5y}
  expect:
    allowance: {benefit: judge_deferred_retirement, annual: 24000.00, starts: 2016-07-01}
    benefits.retiree_death.lump_sum: 30000.00

- name: A judge a month short of 10 public years is not vested
  source: N.J.S.A. 43:15A-149
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1996-08-01, date: 2006-07-01, service: 9y 11m, salary: 120000, part: judge,
     part_service: 5y}
  expect: {allowance: null, benefits.retiree_death.eligible: false}

# --- Death ------------------------------------------------------------------------------------------------------------

# 25% x 120,000 = 30,000.00
# 1.5 x 120,000 = 180,000.00
- name: A judge's spouse with no children gets 25%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: true, children: 0, contributory_life: false}
  expect: {benefits.ordinary_death.annual: 30000.00, benefits.ordinary_death.lump_sum: 180000.00}

# (25% + 10%) x 120,000 = 42,000.00
# 1.5 x 120,000 = 180,000.00
- name: A judge's spouse with 1 child gets 35%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: true, children: 1, contributory_life: false}
  expect: {benefits.ordinary_death.annual: 42000.00, benefits.ordinary_death.lump_sum: 180000.00}

# (25% + 15%) x 120,000 = 48,000.00
# 1.5 x 120,000 = 180,000.00
- name: A judge's spouse with 2 children gets 40%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: true, children: 2, contributory_life: false}
  expect: {benefits.ordinary_death.annual: 48000.00, benefits.ordinary_death.lump_sum: 180000.00}

# (25% + 15%) x 120,000 = 48,000.00
# 1.5 x 120,000 = 180,000.00
- name: A judge's spouse with 3 children gets 40%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: true, children: 3, contributory_life: false}
  expect: {benefits.ordinary_death.annual: 48000.00, benefits.ordinary_death.lump_sum: 180000.00}

# 15% x 120,000 = 18,000.00
- name: With no spouse, a judge's death pays 1 child 15%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: false, children: 1}
  expect: {benefits.ordinary_death.annual: 18000.00}

# 20% x 120,000 = 24,000.00
- name: With no spouse, a judge's death pays 2 children 20%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: false, children: 2}
  expect: {benefits.ordinary_death.annual: 24000.00}

# 30% x 120,000 = 36,000.00
- name: With no spouse, a judge's death pays 3 children 30%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: false, children: 3}
  expect: {benefits.ordinary_death.annual: 36000.00}

# 20% x 120,000 = 24,000.00
- name: With no spouse or child, a judge's death pays 1 parent 20%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: false, children: 0, parents: 1}
  expect: {benefits.ordinary_death.annual: 24000.00}

# 30% x 120,000 = 36,000.00
- name: With no spouse or child, a judge's death pays 2 parents 30%
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1998-07-01, date: 2006-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, spouse: false, children: 0, parents: 2}
  expect: {benefits.ordinary_death.annual: 36000.00}

# 3/16 x 120,000 = 22,500.00
- name: A judge vested only in a regular allowance is insured for 3/16
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1956-07-01, enrolled: 1996-07-01, date: 2006-07-01, service: 10y, salary: 120000, part: judge,
     part_service: 3y}
  expect: {benefits.retiree_death.lump_sum: 22500.00}

- name: A judge on a regular allowance is not insured a month short of 10 years
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1996-08-01, date: 2006-07-01, service: 9y 11m, salary: 120000, part: judge,
     part_service: 3y}
  expect: {allowance.benefit: service_retirement, benefits.retiree_death.eligible: false}

# 1.5 x 120,000 = 180,000.00
- name: A disabled judge keeps 1.5 times salary until 60
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1946-08-01, enrolled: 1994-07-01, date: 2006-07-01, service: 12y, salary: 120000, part: judge,
     part_service: 12y}
  expect: {benefits.disabled_retiree_death.lump_sum: 180000.00}

# 1/4 x 120,000 = 30,000.00
- name: From 60 a disabled judge's cover is a quarter of salary
  source: N.J.S.A. 43:15A-145, -150, -151
  member:
    {plan: PERS, born: 1946-07-01, enrolled: 1994-07-01, date: 2006-07-01, service: 12y, salary: 120000, part: judge,
     part_service: 12y}
  expect: {benefits.disabled_retiree_death.lump_sum: 30000.00}

# --- Opening, closing and reopening -----------------------------------------------------------------------------------

# 1/55 x 15 x 120,000 = 32,727.27
- name: There is no Judges Part on December 1, 2001
  source: P.L. 2001, c.259
  member:
    {plan: PERS, born: 1936-12-01, enrolled: 1986-12-01, date: 2001-12-01, service: 15y, salary: 120000, part: judge,
     part_service: 15y}
  expect: {part: null, allowance: {benefit: service_retirement, annual: 32727.27}}

# 75% x 120,000 = 90,000.00
- name: There is a Judges Part on January 1, 2002
  source: P.L. 2001, c.259
  member:
    {plan: PERS, born: 1937-01-01, enrolled: 1987-01-01, date: 2002-01-01, service: 15y, salary: 120000, part: judge,
     part_service: 15y}
  expect:
    allowance: {benefit: judge_retirement, annual: 90000.00}
    benefits.contains: [judge_early_retirement, judge_deferred_retirement]

- name: A judge appointed on June 7, 2007 is in the Part
  source: P.L. 2007, c.92
  member:
    {plan: PERS, born: 1957-07-01, enrolled: 1997-07-01, date: 2007-07-01, service: 10y, salary: 120000, part: judge,
     part_service: 0y, part_joined: 2007-06-07}
  expect: {part: judge}

- name: A judge appointed on June 8, 2007 is outside the Part
  source: P.L. 2007, c.92
  member:
    {plan: PERS, born: 1957-07-01, enrolled: 1997-07-01, date: 2007-07-01, service: 10y, salary: 120000, part: judge,
     part_service: 0y, part_joined: 2007-06-08}
  expect: {part: null}

# 1/55 x 12 x 120,000 = 26,181.82
- name: A judge appointed in 2009 is outside the Part on May 1, 2021
  source: P.L. 2021, c.140
  member:
    {plan: PERS, born: 1951-05-01, enrolled: 2009-05-01, date: 2021-05-01, service: 12y, salary: 120000, part: judge,
     part_service: 12y}
  expect: {part: null, allowance: {benefit: service_retirement, annual: 26181.82}}

# 75% x 120,000 = 90,000.00
- name: A judge appointed in 2009 is in the Part on June 1, 2021
  source: N.J.S.A. 43:15A-143
  member:
    {plan: PERS, born: 1951-06-01, enrolled: 2009-06-01, date: 2021-06-01, service: 12y, salary: 120000, part: judge,
     part_service: 12y}
  expect: {allowance: {benefit: judge_retirement, annual: 90000.00}}

- name: A judge of compensation got no cut in the member rate
  source: N.J.S.A. 43:15A-144(b), -24(b)
  member:
    {plan: PERS, employer: state, part: judge, part_service: 1y, born: 1950-01-01, enrolled: 2002-07-01,
     date: 2003-07-01, service: 1y, salary: 120000}
  expect: {contributions.rate: 5%}

# (2% x 25 + 1% x 3) x 120,000 = 63,600.00
- name: A judge of 59 years 11 months with 20 years has no service retirement, and may defer
  source: N.J.S.A. 43:15A-146, -149
  member:
    {plan: PERS, part: judge, part_service: 20y, born: 1946-08-01, enrolled: 1978-07-01, date: 2006-07-01,
     service: 28y, salary: 120000}
  expect: {benefits.judge_retirement.eligible: false, benefits.judge_deferred_retirement.annual: 63600.00}

- name: A judge of 60 can no longer defer
  source: N.J.S.A. 43:15A-149
  member:
    {plan: PERS, part: judge, part_service: 6y, born: 1946-07-01, enrolled: 1978-07-01, date: 2006-07-01,
     service: 12y, salary: 120000}
  expect: {benefits.judge_deferred_retirement.eligible: false}

- name: A judge's life insurance in retirement is a quarter from the Part's first month
  source: N.J.S.A. 43:15A-151
  member:
    {plan: PERS, part: judge, part_service: 20y, born: 1940-07-01, enrolled: 1978-07-01, date: 2002-01-01,
     service: 23y, salary: 120000}
  expect: {benefits.retiree_death.lump_sum: 30000.00}

- name: A judge paid the whole 5% on 2002-01-01
  source: N.J.S.A. 43:15A-144(b), -24(b)
  member:
    {plan: PERS, part: judge, part_service: 5y, born: 1950-01-01, enrolled: 1996-01-01, date: 2002-01-01, service: 6y,
     salary: 120000}
  expect: {contributions.rate: 5%}

- name: A judge paid the whole 5% on 2004-12-01
  source: N.J.S.A. 43:15A-144(b), -24(b)
  member:
    {plan: PERS, part: judge, part_service: 5y, born: 1950-01-01, enrolled: 1996-01-01, date: 2004-12-01, service: 6y,
     salary: 120000}
  expect: {contributions.rate: 5%}
