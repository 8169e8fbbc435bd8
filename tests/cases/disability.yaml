# Ordinary and accidental disability in TPAF and PERS, and the insurance that replaces them from Tier 4.

# --- TPAF -------------------------------------------------------------------------------------------------------------

# 43.6% x 66,000 = 28,776.00
- name: A teacher with 10 years gets the 43.6% minimum
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1974-09-01, enrolled: 2009-09-01, date: 2019-09-01, service: 10y, salary: 66000}
  expect: {tier: 3, benefits.ordinary_disability.annual: 28776.00}

# 72.7% x 66,000 = 47,982.00
- name: A teacher a month short of 10 years has only accidental disability
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1974-08-01, enrolled: 2009-09-01, date: 2019-08-01, service: 9y 11m, salary: 66000}
  expect: {benefits.ordinary_disability.eligible: false, benefits.accidental_disability.annual: 47982.00}

# 1.64% x 30 x 66,000 = 32,472.00
- name: A teacher with 30 years gets 1.64% a year
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1966-07-01, enrolled: 1990-07-01, date: 2020-07-01, service: 30y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 32472.00}

# 40% x 66,000 = 26,400.00
# 2/3 x 66,000 = 44,000.00
- name: A teacher disabled in September 2001 gets at least 40%, or two thirds
  source: PERS 2002 valuation report, section I
  member: {plan: TPAF, born: 1956-09-01, enrolled: 1989-09-01, date: 2001-09-01, service: 12y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 26400.00, benefits.accidental_disability.annual: 44000.00}

# 43.6% x 66,000 = 28,776.00
# 72.7% x 66,000 = 47,982.00
- name: A teacher disabled in October 2001 gets at least 43.6%, or 72.7%
  source: PERS 2002 valuation report, section I
  member: {plan: TPAF, born: 1956-10-01, enrolled: 1989-10-01, date: 2001-10-01, service: 12y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 28776.00, benefits.accidental_disability.annual: 47982.00}

# 60% x 66,000 = 39,600.00
- name: A teacher of Tier 4 has insurance and no disability retirement
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1977-06-01, enrolled: 2010-05-22, date: 2022-06-01, service: 12y, salary: 66000}
  expect:
    benefits.ordinary_disability.eligible: false
    benefits.accidental_disability.eligible: false
    benefits.disabled_retiree_death.eligible: false
    benefits.disability_insurance.annual: 39600.00

# --- PERS -------------------------------------------------------------------------------------------------------------

# 43.6% x 66,000 = 28,776.00
- name: A PERS member with 10 years gets the 43.6% minimum
  source: PERS 2003 valuation report, Appendix A
  member: {plan: PERS, born: 1974-09-01, enrolled: 2009-09-01, date: 2019-09-01, service: 10y, salary: 66000}
  expect: {tier: 3, benefits.ordinary_disability.annual: 28776.00}

# 72.7% x 66,000 = 47,982.00
- name: A PERS member a month short of 10 years has only accidental disability
  source: PERS 2003 valuation report, Appendix A
  member: {plan: PERS, born: 1974-08-01, enrolled: 2009-09-01, date: 2019-08-01, service: 9y 11m, salary: 66000}
  expect: {benefits.ordinary_disability.eligible: false, benefits.accidental_disability.annual: 47982.00}

# 1.64% x 30 x 66,000 = 32,472.00
- name: A PERS member with 30 years gets 1.64% a year
  source: PERS 2003 valuation report, Appendix A
  member: {plan: PERS, born: 1966-07-01, enrolled: 1990-07-01, date: 2020-07-01, service: 30y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 32472.00}

# 40% x 66,000 = 26,400.00
# 2/3 x 66,000 = 44,000.00
- name: A PERS member disabled in September 2001 gets at least 40%, or two thirds
  source: PERS 2002 valuation report, section I
  member: {plan: PERS, born: 1956-09-01, enrolled: 1989-09-01, date: 2001-09-01, service: 12y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 26400.00, benefits.accidental_disability.annual: 44000.00}

# 43.6% x 66,000 = 28,776.00
# 72.7% x 66,000 = 47,982.00
- name: A PERS member disabled in October 2001 gets at least 43.6%, or 72.7%
  source: PERS 2002 valuation report, section I
  member: {plan: PERS, born: 1956-10-01, enrolled: 1989-10-01, date: 2001-10-01, service: 12y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 28776.00, benefits.accidental_disability.annual: 47982.00}

# 60% x 66,000 = 39,600.00
- name: A PERS member of Tier 4 has insurance and no disability retirement
  source: N.J.S.A. 43:15A-42.1
  member: {plan: PERS, born: 1977-06-01, enrolled: 2010-05-22, date: 2022-06-01, service: 12y, salary: 66000}
  expect:
    benefits.ordinary_disability.eligible: false
    benefits.accidental_disability.eligible: false
    benefits.disabled_retiree_death.eligible: false
    benefits.disability_insurance.annual: 39600.00

# --- Further limits ---------------------------------------------------------------------------------------------------

# 1.5% x 30 x 66,000 = 29,700.00
- name: Before Chapter 353 ordinary disability is 1.5% a year, which is unconfirmed
  source: P.L. 2001, c.353, as to the law before it
  member: {plan: TPAF, born: 1947-09-01, enrolled: 1971-09-01, date: 2001-09-01, service: 30y, salary: 66000}
  expect: {benefits.ordinary_disability.annual: 29700.00, warnings.contains: no source read gives the 1.5%}

# 72.7% x 70,000 = 50,890.00
- name: Accidental disability is on the salary at the event, not the average
  source: TPAF 2010 valuation report, VIII.9
  member:
    {plan: TPAF, born: 1975-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salaries: {2015-07-01: 60000,
     2020-05-01: 70000}}
  expect: {benefits.accidental_disability.annual: 50890.00}

# 72.7% x 66,000 = 47,982.00
- name: PERS accidental disability is open a month before 65
  source: N.J.S.A. 43:15A-43
  member: {plan: PERS, born: 1955-08-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salary: 66000}
  expect: {benefits.accidental_disability.annual: 47982.00}

- name: PERS accidental disability closes at 65
  source: N.J.S.A. 43:15A-43
  member: {plan: PERS, born: 1955-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salary: 66000}
  expect: {benefits.accidental_disability.eligible: false}

# 72.7% x 66,000 = 47,982.00
- name: The TPAF reports set no age limit on accidental disability
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1955-07-01, enrolled: 2000-07-01, date: 2020-07-01, service: 20y, salary: 66000}
  expect: {benefits.accidental_disability.annual: 47982.00}

- name: Insurance replaces disability retirement from Tier 4's first month
  source: N.J.S.A. 43:15A-42.1
  member: {plan: PERS, born: 1965-06-01, enrolled: 2010-05-22, date: 2010-06-01, service: 1m, salary: 66000}
  expect: {benefits.accidental_disability.eligible: false, benefits.disability_insurance.opens: 2011-05-01}

# 60% x 66,000 = 39,600.00
- name: A Tier 5 member is insured until a month before 70
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1950-08-01, enrolled: 2012-07-01, date: 2020-07-01, service: 8y, salary: 66000}
  expect: {tier: 5, benefits.disability_insurance.annual: 39600.00}

- name: Disability insurance ends at 70
  source: TPAF 2010 valuation report, VIII.9
  member: {plan: TPAF, born: 1950-07-01, enrolled: 2012-07-01, date: 2020-07-01, service: 8y, salary: 66000}
  expect: {benefits.disability_insurance.eligible: false}

- name: Disability insurance needs a year of employment
  source: N.J.S.A. 43:15A-42.1(e)
  member: {plan: PERS, born: 1990-01-01, enrolled: 2025-07-01, salary: 60000, date: 2026-06-01, service: 11m}
  expect: {benefits.disability_insurance: {eligible: false, opens: 2026-07-01}}

- name: After a year disability insurance pays 60%
  source: N.J.S.A. 18A:66-39.1
  member: {plan: TPAF, born: 1990-01-01, enrolled: 2025-07-01, salary: 60000, date: 2026-07-01, service: 1y}
  expect: {benefits.disability_insurance: {annual: 36000.00, caution: null}}

- name: Bought service is not employment for disability insurance
  source: N.J.S.A. 43:15A-42.1(e)
  member:
    {plan: PERS, born: 1990-01-01, enrolled: 2025-07-01, salary: 60000, date: 2026-01-01, service: 2y 6m,
     bought_service: [{kind: temporary, service: 2y, date: 2025-09-01}]}
  expect: {benefits.disability_insurance.eligible: false}

- name: At 59 years 11 months disability insurance has no caution
  source: N.J.S.A. 43:15A-42.1(d)
  member: {plan: PERS, born: 1966-08-01, enrolled: 2015-07-01, date: 2026-07-01, service: 11y, salary: 60000}
  expect: {benefits.disability_insurance.caution: null, benefits.ordinary_disability.caution: null}

- name: At 60 disability insurance has a caution
  source: N.J.S.A. 43:15A-42.1(d)
  member: {plan: PERS, born: 1966-07-01, enrolled: 2015-07-01, date: 2026-07-01, service: 11y, salary: 60000}
  expect:
    {benefits.disability_insurance.caution.contains: began before 60, benefits.ordinary_disability.caution: null}

- name: At 69 years 11 months disability insurance has a caution
  source: N.J.S.A. 43:15A-42.1(d)
  member: {plan: PERS, born: 1956-08-01, enrolled: 2015-07-01, date: 2026-07-01, service: 11y, salary: 60000}
  expect:
    {benefits.disability_insurance.caution.contains: began before 60, benefits.ordinary_disability.caution: null}

- name: At 70 disability insurance has no caution
  source: N.J.S.A. 43:15A-42.1(d)
  member: {plan: PERS, born: 1956-07-01, enrolled: 2015-07-01, date: 2026-07-01, service: 11y, salary: 60000}
  expect: {benefits.disability_insurance.caution: null, benefits.ordinary_disability.caution: null}

# 43.6% x 66,000 = 28,776.00
- name: A PERS member of 59 years 11 months may retire for ordinary disability
  source: N.J.S.A. 43:15A-42
  member: {plan: PERS, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 66000, born: 1960-08-01}
  expect: {benefits.ordinary_disability: {annual: 28776.00, caution: null}}

- name: At 60 the member is told of the statute's limit on ordinary disability
  source: N.J.S.A. 43:15A-42; N.J.A.C. 17:2-6.7
  member: {plan: PERS, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 66000, born: 1960-07-01}
  expect:
    {benefits.ordinary_disability.annual: 28776.00, benefits.ordinary_disability.caution.contains: members under 60,
     warnings.lacks: under 60}

- name: At 64 years 11 months accidental disability needs no caution
  source: N.J.S.A. 43:15A-43
  member: {plan: PERS, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 66000, born: 1955-08-01}
  expect: {benefits.accidental_disability.caution: null}

- name: At 65 the member is told to ask about accidental disability
  source: N.J.S.A. 43:15A-43; N.J.A.C. 17:2-6.7
  member: {plan: PERS, enrolled: 2005-07-01, date: 2020-07-01, service: 15y, salary: 66000, born: 1955-07-01}
  expect: {benefits.accidental_disability.caution.contains: names no age limit}

- name: A member of Tier 4 is not told to ask about an age limit
  source: N.J.S.A. 43:15A-43
  member: {plan: PERS, born: 1940-06-01, enrolled: 2010-05-22, date: 2010-06-01, service: 1m, salary: 66000}
  expect: {benefits.accidental_disability.caution: null}

# 72.7% x 60,000 = 43,620.00
- name: Accidental disability is on the salary at the accident, and not the last one
  source: N.J.S.A. 43:15A-46
  member:
    {plan: PERS, born: 1975-07-01, enrolled: 2002-07-01, date: 2026-07-01, service: 24y, accident_date: 2023-03-10,
     salaries: {2020-07-01: 60000, 2023-07-01: 66000}}
  expect: {benefits.accidental_disability.annual: 43620.00}
