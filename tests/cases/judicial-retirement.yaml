# The Judicial Retirement System. The salary is $200,000 unless a case says otherwise. `service` is service as a judge,
# and `transferred_service` is other public service.

# --- Retirement -------------------------------------------------------------------------------------------------------

# 75% x 200,000 = 150,000.00
- name: A judge of 70 with 10 years has three quarters of salary
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1956-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 200000}
  expect: {allowance: {benefit: full_retirement, annual: 150000.00}}

- name: A judge a month short of 70 with 10 years does not
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1956-08-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 200000}
  expect: {benefits.full_retirement.eligible: false, benefits.full_retirement.opens: 2026-08-01}

# 50% x 200,000 = 100,000.00
- name: A judge of 70 a month short of 10 years does not, whatever the other service
  source: N.J.S.A. 43:6A-8
  member:
    {plan: JRS, born: 1956-07-01, enrolled: 2016-08-01, date: 2026-07-01, service: 9y 11m, salary: 200000,
     transferred_service: 5y 1m}
  expect: {benefits.full_retirement.eligible: false, allowance: {benefit: half_retirement, annual: 100000.00}}

# 75% x 200,000 = 150,000.00
- name: A judge of 65 with 15 years has three quarters of salary
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1961-07-01, enrolled: 2011-07-01, date: 2026-07-01, service: 15y, salary: 200000}
  expect: {allowance: {benefit: full_retirement, annual: 150000.00}}

- name: A judge a month short of 65 with 15 years does not
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1961-08-01, enrolled: 2011-07-01, date: 2026-07-01, service: 15y, salary: 200000}
  expect: {benefits.full_retirement.eligible: false, benefits.full_retirement.opens: 2026-08-01}

# 50% x 200,000 = 100,000.00
- name: A judge of 65 a month short of 15 years does not, whatever the other service
  source: N.J.S.A. 43:6A-8
  member:
    {plan: JRS, born: 1961-07-01, enrolled: 2011-08-01, date: 2026-07-01, service: 14y 11m, salary: 200000,
     transferred_service: 2y}
  expect: {benefits.full_retirement.eligible: false, allowance: {benefit: half_retirement, annual: 100000.00}}

# 75% x 200,000 = 150,000.00
- name: A judge of 60 with 20 years has three quarters of salary
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1966-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000}
  expect: {allowance: {benefit: full_retirement, annual: 150000.00}}

- name: A judge a month short of 60 with 20 years does not
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1966-08-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000}
  expect: {benefits.full_retirement.eligible: false, benefits.full_retirement.opens: 2026-08-01}

# 50% x 200,000 = 100,000.00
- name: A judge of 60 a month short of 20 years does not, whatever the other service
  source: N.J.S.A. 43:6A-8
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2006-08-01, date: 2026-07-01, service: 19y 11m, salary: 200000,
     transferred_service: 2y}
  expect: {benefits.full_retirement.eligible: false, allowance: {benefit: half_retirement, annual: 100000.00}}

# 50% x 200,000 = 100,000.00
- name: Five years as a judge and 15 in all give half of salary at 65
  source: N.J.S.A. 43:6A-9
  member:
    {plan: JRS, born: 1961-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 10y}
  expect: {allowance: {benefit: half_retirement, annual: 100000.00}}

- name: A month short of 65, 15 years in all do not give half
  source: N.J.S.A. 43:6A-9
  member:
    {plan: JRS, born: 1961-08-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 10y}
  expect: {benefits.half_retirement.eligible: false}

- name: At 65, a month short of 15 years in all does not give half
  source: N.J.S.A. 43:6A-9
  member:
    {plan: JRS, born: 1961-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 9y 11m}
  expect: {benefits.half_retirement.eligible: false}

# 50% x 200,000 = 100,000.00
- name: Five years as a judge and 20 in all give half of salary at 60
  source: N.J.S.A. 43:6A-9
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 15y}
  expect: {allowance: {benefit: half_retirement, annual: 100000.00}}

- name: A month short of 60, 20 years in all do not give half
  source: N.J.S.A. 43:6A-9
  member:
    {plan: JRS, born: 1966-08-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 15y}
  expect: {benefits.half_retirement.eligible: false}

- name: At 60, a month short of 20 years in all does not give half
  source: N.J.S.A. 43:6A-9
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 14y 11m}
  expect: {benefits.half_retirement.eligible: false}

# 2% x 15 x 200,000 = 60,000.00
- name: At 60, five years as a judge and 15 in all give 2% for all 15
  source: N.J.S.A. 43:6A-9.1
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 10y}
  expect: {allowance: {benefit: service_retirement, annual: 60000.00}}

# 2% x 5 x 200,000 = 20,000.00
- name: A month short of 15 in all, only the years as a judge count
  source: N.J.S.A. 43:6A-9.2
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 9y 11m}
  expect: {allowance: {benefit: service_retirement, annual: 20000.00}}

# 2% x 59/12 x 200,000 = 19,666.67
- name: A month short of five as a judge, only those years count
  source: N.J.S.A. 43:6A-9.2
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-08-01, date: 2026-07-01, service: 4y 11m, salary: 200000,
     transferred_service: 20y 1m}
  expect: {allowance: {benefit: service_retirement, annual: 19666.67}, cautions: []}

# (2% x 25 + 1% x 5) x 200,000 = 110,000.00
- name: Service over 25 years earns 1%, which can pass half of salary
  source: N.J.S.A. 43:6A-9.1
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 200000,
     transferred_service: 20y}
  expect: {allowance: {benefit: service_retirement, annual: 110000.00}}

# (2% x 3 + 1% x 1/12) x 200,000 = 12,166.67
- name: A new judge's service over 25 years earns 1% as the statute reads, with a caution
  source: N.J.S.A. 43:6A-9.2
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2023-07-01, date: 2026-07-01, service: 3y, salary: 200000,
     transferred_service: 22y 1m}
  expect: {allowance: {benefit: service_retirement, annual: 12166.67}, cautions.contains: as the statute reads}

- name: Before 60 that caution is not shown
  source: N.J.S.A. 43:6A-9.2
  member:
    {plan: JRS, born: 1966-08-01, enrolled: 2023-07-01, date: 2026-07-01, service: 3y, salary: 200000,
     transferred_service: 23y}
  expect: {benefits.service_retirement.caution: null, allowance: null}

# 50% x 200,000 = 100,000.00
- name: Bought service is not service as a judge
  source: N.J.S.A. 43:6A-8, -14.2
  member:
    {plan: JRS, born: 1961-07-01, enrolled: 2014-07-01, date: 2026-07-01, service: 15y, salary: 200000,
     bought_service: [{kind: public-service, service: 3y, date: 2015-01-01}]}
  expect: {benefits.full_retirement.eligible: false, allowance: {benefit: half_retirement, annual: 100000.00}}

# 50% x 200,000 = 100,000.00
- name: A purchase cannot bring three quarters of salary
  source: N.J.S.A. 43:6A-8, -14.2
  today: 2026-07-01
  member:
    {plan: JRS, born: 1963-07-01, enrolled: 2016-07-01, date: 2028-07-01, service: 12y, salary: 200000, purchase: 3y,
     purchase_kind: public-service}
  expect: {purchase.allowance.annual: 100000.00}

# 50% x 200,000 = 100,000.00
- name: Service from before enrollment is not taken for service as a judge, and the estimate says so
  source: N.J.S.A. 43:6A-8
  member: {plan: JRS, born: 1961-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 22y, salary: 200000}
  expect:
    {allowance: {benefit: half_retirement, annual: 100000.00}, cautions.contains: not counted as earned in this system}

# 75% x 157,000 = 117,750.00
- name: The allowance is on the last salary, however briefly it was paid
  source: N.J.S.A. 43:6A-3(g); the press of January 28, 2008
  member:
    {plan: JRS, born: 1942-02-01, enrolled: 1988-02-01, date: 2008-02-01, service: 20y, salaries: {2007-07-01: 149000,
     2008-01-01: 157000}}
  expect: {tier: 1, allowance: {benefit: full_retirement, annual: 117750.00}}

# 2% x 25 x 200,000 = 100,000.00
- name: Early retirement needs 25 years in all, and is reduced
  source: N.J.S.A. 43:6A-10
  member:
    {plan: JRS, born: 1966-08-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 20y}
  expect:
    {allowance.benefit: early_retirement, benefits.early_retirement.reduced: true,
     benefits.deferred_retirement: {annual: 100000.00, starts: 2026-08-01}}

- name: A month short of 25 years there is no early retirement
  source: N.J.S.A. 43:6A-10
  member:
    {plan: JRS, born: 1971-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 19y 11m}
  expect: {benefits.early_retirement.eligible: false}

- name: At 60 there is no early or deferred retirement
  source: N.J.S.A. 43:6A-10, -11
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 20y}
  expect: {benefits.early_retirement.eligible: false, benefits.deferred_retirement.eligible: false}

- name: The reduction for early retirement runs to age 60
  source: N.J.S.A. 43:6A-10
  member:
    {plan: JRS, born: 1968-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     transferred_service: 20y}
  expect: {benefits.early_retirement.steps.contains: 24 months at an actuarial reduction}

# 2% x 10 x 200,000 = 40,000.00
# 90,000 - 5,000 = 85,000.00
- name: Five years as a judge and 10 in all vest an allowance at 60
  source: N.J.S.A. 43:6A-11
  member:
    {plan: JRS, born: 1976-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     contributions: 90000, loan_balance: 5000, transferred_service: 5y}
  expect:
    {allowance: {benefit: deferred_retirement, annual: 40000.00, starts: 2036-07-01},
     benefits.withdrawal: {lump_sum: 85000.00, caution: null}}

- name: A month short of 10 years in all nothing is vested
  source: N.J.S.A. 43:6A-11
  member:
    {plan: JRS, born: 1976-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000,
     contributions: 90000, transferred_service: 4y 11m}
  expect: {allowance: null, benefits.withdrawal.caution.contains: Ask the Division}

- name: A judge is not late at 70
  source: N.J.S.A. 43:6A-7
  member: {plan: JRS, born: 1956-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 200000}
  expect: {warnings.lacks: Retirement is mandatory}

- name: A judge must go at 70
  source: N.J.S.A. 43:6A-7
  member: {plan: JRS, born: 1956-06-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 200000}
  expect: {warnings.contains: Retirement is mandatory}

# 2% x 119/12 x 210,000 = 41,650.00
- name: A judge who turns 70 a month short of 10 years is not told to wait for them
  source: N.J.S.A. 43:6A-7, -8(a), -16
  member: {plan: JRS, born: 1956-09-15, enrolled: 2016-10-01, date: 2026-09-15, service: 9y 11m, salary: 210000}
  expect:
    {allowance.annual: 41650.00, benefits.full_retirement.opens: null, warnings.contains: pro rata,
     warnings.lacks: [would qualify, always on the first]}

- name: The month of the 70th birthday earns no service
  source: N.J.S.A. 43:6A-7
  member:
    {plan: JRS, born: 1956-09-15, enrolled: 2016-10-01, date: 2026-10-01, service: 9y, service_as_of: 2025-10-01,
     salary: 210000}
  expect: {service: 9y 11m, allowance.annual: 41650.00, warnings.contains: "retired on the birthday, September 15, 2026"}

# 75% x 210,000 = 157,500.00
- name: A judge whose tenth year ends before the 70th birthday, in the same month, has three quarters of salary
  source: N.J.S.A. 43:6A-7, -8(a)
  member: {plan: JRS, born: 1956-09-15, enrolled: 2016-09-10, date: 2026-10-01, service: 10y, salary: 210000}
  expect: {allowance.annual: 157500.00}

- name: A judge who leaves before 70 retires on the first of a month
  source: N.J.S.A. 43:6A-7
  member: {plan: JRS, born: 1956-09-15, enrolled: 2016-07-01, date: 2026-09-14, service: 10y 2m, salary: 200000}
  expect: {warnings.lacks: pro rata, warnings.contains: always on the first}

- name: An early allowance says beside the figure that its reduction is an estimate
  source: N.J.S.A. 43:6A-10
  member:
    {plan: JRS, born: 1969-06-15, enrolled: 2019-07-01, date: 2026-07-01, service: 7y, transferred_service: 20y,
     salary: 210000}
  expect: {allowance.benefit: early_retirement, cautions.contains: our own actuarial estimate}

# --- Disability and death ---------------------------------------------------------------------------------------------

# 75% x 200,000 = 150,000.00
- name: Disability gives three quarters of salary at any age or service
  source: N.J.S.A. 43:6A-12
  member: {plan: JRS, born: 1981-07-01, enrolled: 2026-06-01, date: 2026-07-01, service: 1m, salary: 200000}
  expect: {benefits.ordinary_disability: {annual: 150000.00}}

# 25% x 200,000 = 50,000.00
- name: A judge who leaves a spouse and no child leaves 25%, in service or in retirement
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: yes,
     children: 0, parents: 1}
  expect: {benefits.ordinary_death: {annual: 50000.00}, benefits.retiree_death: {annual: 50000.00}}

# (25% + 10%) x 200,000 = 70,000.00
- name: A judge who leaves a spouse and 1 child leaves 25% + 10%, in service or in retirement
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: yes,
     children: 1, parents: 0}
  expect: {benefits.ordinary_death: {annual: 70000.00}, benefits.retiree_death: {annual: 70000.00}}

# (25% + 15%) x 200,000 = 80,000.00
- name: A judge who leaves a spouse and 3 children leaves 25% + 15%, in service or in retirement
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: yes,
     children: 3, parents: 0}
  expect: {benefits.ordinary_death: {annual: 80000.00}, benefits.retiree_death: {annual: 80000.00}}

# 15% x 200,000 = 30,000.00
- name: A judge who leaves no spouse and 1 child leaves 15%, in service or in retirement
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: no,
     children: 1, parents: 1}
  expect: {benefits.ordinary_death: {annual: 30000.00}, benefits.retiree_death: {annual: 30000.00}}

# 20% x 200,000 = 40,000.00
- name: A judge who leaves no spouse and 2 children leaves 20%, in service or in retirement
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: no,
     children: 2, parents: 0}
  expect: {benefits.ordinary_death: {annual: 40000.00}, benefits.retiree_death: {annual: 40000.00}}

# 30% x 200,000 = 60,000.00
- name: A judge who leaves no spouse and 4 children leaves 30%, in service or in retirement
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: no,
     children: 4, parents: 0}
  expect: {benefits.ordinary_death: {annual: 60000.00}, benefits.retiree_death: {annual: 60000.00}}

# 20% x 200,000 = 40,000.00
# 0 = 0.00
- name: With no spouse or child, 1 parent has 20%, but only after a death in service
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: no,
     children: 0, parents: 1}
  expect: {benefits.ordinary_death: {annual: 40000.00}, benefits.retiree_death: {annual: 0.00}}

# 30% x 200,000 = 60,000.00
# 0 = 0.00
- name: With no spouse or child, 2 parents have 30%, but only after a death in service
  source: N.J.S.A. 43:6A-17, -18
  member:
    {plan: JRS, born: 1964-07-01, enrolled: 2006-07-01, date: 2026-07-01, service: 20y, salary: 200000, spouse: no,
     children: 0, parents: 2}
  expect: {benefits.ordinary_death: {annual: 60000.00}, benefits.retiree_death: {annual: 0.00}}

# 25% x 100,000 = 25,000.00
- name: Judge Healy's widow had a quarter of his salary
  source: N.J.S.A. 43:6A-17; Matturi v. Board of Trustees (2002)
  member:
    {plan: JRS, born: 1933-09-01, enrolled: 1985-09-01, date: 1995-09-01, service: 10y, salary: 100000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.ordinary_death: {annual: 25000.00}}

# 1.5 x 101,114 = 151,671.00
# 25% x 101,114 = 25,278.50
- name: Group life is 1.5 times salary in service, and a quarter in retirement
  source: N.J.S.A. 43:6A-17(b), -19; the committee statement on A1267 of 1996
  member:
    {plan: JRS, born: 1931-07-01, enrolled: 1981-07-01, date: 1996-07-01, service: 15y, salary: 101114, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.ordinary_death: {lump_sum: 151671.00}, benefits.retiree_death: {lump_sum: 25278.50}}

# 25% x 210,000 = 52,500.00
- name: A death in the month of a raise is figured on the new salary
  source: N.J.S.A. 43:6A-17(c)
  member:
    {plan: JRS, born: 1964-01-15, enrolled: 2006-01-01, date: 2026-01-15, service: 20y, salaries: {2025-01-01: 200000,
     2026-01-01: 210000}, spouse: yes, children: 0, parents: 0}
  expect: {benefits.ordinary_death: {annual: 52500.00}}

# 1.5 x 100,000 = 150,000.00
- name: There is no contributory insurance on August 1, 1997
  source: N.J.S.A. 43:6A-17.1
  member:
    {plan: JRS, born: 1942-08-01, enrolled: 1992-08-01, date: 1997-08-01, service: 5y, salary: 100000, spouse: yes,
     children: 0, parents: 0, contributory_life: yes}
  expect: {benefits.ordinary_death: {lump_sum: 150000.00}}

# 1.5 x 110,000 + 1.5 x (100,000 + 110,000) / 2 = 322,500.00
- name: Contributory insurance adds 1.5 times the last year's pay
  source: N.J.S.A. 43:6A-17.1
  member:
    {plan: JRS, born: 1942-09-01, enrolled: 1992-09-01, date: 1997-09-01, service: 5y, salaries: {1995-01-01: 100000,
     1997-03-01: 110000}, spouse: yes, children: 0, parents: 0, contributory_life: yes}
  expect: {benefits.ordinary_death: {lump_sum: 322500.00}}

# 25% x 200,000 = 50,000.00
# 1.5 x 200,000 = 300,000.00
- name: A disabled judge is insured for 1.5 times salary until 60
  source: N.J.S.A. 43:6A-20
  member:
    {plan: JRS, born: 1966-08-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.disabled_retiree_death: {annual: 50000.00, lump_sum: 300000.00}}

# 25% x 200,000 = 50,000.00
- name: A disabled judge is insured for a quarter of salary from 60
  source: N.J.S.A. 43:6A-20
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2021-07-01, date: 2026-07-01, service: 5y, salary: 200000, spouse: yes,
     children: 0, parents: 0}
  expect: {benefits.disabled_retiree_death: {lump_sum: 50000.00}}

# --- Options, contributions, loans and increases ----------------------------------------------------------------------

- name: There are no payment options on September 1, 2002
  source: N.J.S.A. 43:6A-16.1
  member: {plan: JRS, born: 1937-09-01, enrolled: 1987-09-01, date: 2002-09-01, service: 15y, salary: 141000}
  expect: {options: {lacks: 1}}

- name: From October 2002 a judge has the nine options, on top of the pension that the law gives a spouse
  source: N.J.S.A. 43:6A-16.1
  member:
    {plan: JRS, born: 1937-10-01, enrolled: 1987-10-01, date: 2002-10-01, service: 15y, salary: 141000,
     beneficiary_born: 1939-01-01, beneficiary_is_spouse: yes}
  expect:
    {options.Maximum.description.contains: the law's own pension, options.2.description.contains: (100% to a survivor,
     options.3.description.contains: (50% to a survivor, options.A.description.contains: (100% to a survivor,
     options.B.description.contains: (75% to a survivor, options.C.description.contains: (50% to a survivor,
     options.D.description.contains: (25% to a survivor}

- name: The member rate is 3% through September 2011
  source: N.J.S.A. 43:6A-34.1(b)
  member: {plan: JRS, born: 1956-09-01, enrolled: 2001-09-01, date: 2011-09-01, service: 10y, salary: 165000}
  expect: {contributions.rate: 3%}

# 165,000 x (3% x 7 + 9% x (1/7 x 9/12 + 2/7 + 3/7 + 4/7 + 5/7 + 6/7 + 1)) = 93,519.64
- name: The rate rises by a seventh of 9% in October 2011 and each July to 2017
  source: N.J.S.A. 43:6A-34.1(b)
  member:
    {plan: JRS, born: 1963-07-01, enrolled: 2011-07-01, date: 2018-07-01, service: 7y, salaries: {2011-07-01: 165000}}
  expect: {contributions.rate: 12%, contributions.paid: 93519.64}

# 3% + 9% x 4/7 = 8.142857%
- name: A rate in sevenths is given to four places
  source: N.J.S.A. 43:6A-34.1(b)
  member: {plan: JRS, born: 1960-09-01, enrolled: 2005-09-01, date: 2014-09-01, service: 9y, salary: 165000}
  expect: {contributions.rate: 8.1429%}

# 9% + 3% x (165,000 - 55,000) / 165,000 = 11%
- name: A judge enrolled before 1996 pays the 3% only on the rise in salary since 1982
  source: N.J.S.A. 43:6A-34.1(b)
  member:
    {plan: JRS, born: 1955-12-31, enrolled: 1995-12-31, date: 2018-01-01, service: 22y, salary: 165000,
     salary_in_1982: 55000}
  expect: {contributions.rate: 11%}

- name: A judge enrolled from 1996 pays it on all salary
  source: N.J.S.A. 43:6A-34.1(b)
  member:
    {plan: JRS, born: 1956-01-01, enrolled: 1996-01-01, date: 2018-01-01, service: 22y, salary: 165000,
     salary_in_1982: 55000}
  expect: {contributions.rate: 12%}

# 3% x (100,000 - 55,000) x 5 + 3% x (140,000 - 55,000) x 5 = 19,500.00
- name: The contributions of a judge enrolled in 1995 are rebuilt on the rise since 1982
  source: N.J.S.A. 43:6A-34.1(b)
  member:
    {plan: JRS, born: 1950-07-01, enrolled: 1995-07-01, date: 2005-07-01, service: 10y, salary_in_1982: 55000,
     salaries: {1995-07-01: 100000, 2000-07-01: 140000}}
  expect: {contributions.paid: 19500.00, benefits.withdrawal.lump_sum: 19500.00}

- name: Without the salary of 1982 such a judge's rate and contributions are not guessed
  source: N.J.S.A. 43:6A-34.1(b)
  member:
    {plan: JRS, born: 1950-07-01, enrolled: 1995-07-01, date: 2005-07-01, service: 10y,
     salaries: {1995-07-01: 100000, 2000-07-01: 140000}}
  expect: {contributions.rate: null, contributions.paid: null, benefits.withdrawal.needs: [salary_in_1982]}

# 11% x 165,000 / 12 = 1,512.50, which is more than 12,000 / 60
- name: The least deduction for a loan is the judge's own contribution
  source: N.J.S.A. 43:6A-34.1(b), -34.3, -34.4
  member:
    {plan: JRS, born: 1953-01-01, enrolled: 1993-01-01, date: 2018-01-01, service: 25y, salary: 165000,
     salary_in_1982: 55000, loan_balance: 12000}
  expect: {loan_repayment.monthly: 1512.50}

- name: A judge without contributory insurance is not warned about its contract
  source: N.J.S.A. 43:6A-17.1
  member:
    {plan: JRS, born: 1966-07-01, enrolled: 2016-07-01, date: 2026-07-01, service: 10y, salary: 200000,
     contributory_life: no}
  expect: {warnings.lacks: contract}

- name: A judge cannot borrow on March 1, 1997
  source: N.J.S.A. 43:6A-34.3
  member: {plan: JRS, born: 1942-03-01, enrolled: 1992-03-01, date: 1997-03-01, service: 5y, salary: 100000}
  expect: {entitlements.lacks: loan}

# 50% x 9,000 = 4,500.00
- name: From 1997 a judge with three years may borrow half of the contributions
  source: N.J.S.A. 43:6A-34.3
  member:
    {plan: JRS, born: 1942-04-01, enrolled: 1994-04-01, date: 1997-04-01, service: 3y, salary: 100000,
     contributions: 9000}
  expect: {entitlements.loan.lump_sum: 4500.00}

- name: A loan needs the whole three years
  source: N.J.S.A. 43:6A-34.3
  member:
    {plan: JRS, born: 1971-07-01, enrolled: 2023-08-01, date: 2026-07-01, service: 2y 11m, salary: 200000,
     contributions: 70000}
  expect: {entitlements.loan.eligible: false}

# 50,000 - 48,000 = 2,000.00
# 48,000 / 60 = 800.00
- name: A loan is at most $50,000, less what is owed, and is repaid from the allowance within five years
  source: N.J.S.A. 43:6A-34.3, -34.4
  member:
    {plan: JRS, born: 1945-07-01, enrolled: 1995-07-01, date: 2010-07-01, service: 15y, salary: 165000,
     contributions: 120000, loan_balance: 48000}
  expect: {entitlements.loan.lump_sum: 2000.00, loan_repayment.monthly: 800.00}

# 75% x 141,000 x (1 + 60% x (182.575 / 179.808 - 1)) = 106,726.41
- name: A judge who retired in 2003 has the first increase in the 25th month
  source: N.J.S.A. 43:3B-7
  member:
    {plan: JRS, born: 1938-07-01, enrolled: 1988-07-01, date: 2003-07-01, service: 15y, salary: 141000,
     paid_on: 2005-07-01}
  expect: {later.annual: 106726.41}

# 75% x 165,000 = 123,750.00
- name: A judge who retired in 2012 has no increases
  source: N.J.S.A. 43:3B-2
  member:
    {plan: JRS, born: 1947-07-01, enrolled: 1997-07-01, date: 2012-07-01, service: 15y, salary: 165000,
     paid_on: 2026-07-01}
  expect: {later.annual: 123750.00}
