# Member rates by date and employer, contributions rebuilt from salaries, refunds and loans.

# --- TPAF -------------------------------------------------------------------------------------------------------------

- name: On December 1, 1997 a teacher pays 5%
  source: the Division's history of contribution rates
  member: {plan: TPAF, born: 1952-12-01, enrolled: 1982-12-01, date: 1997-12-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5%}

- name: On January 1, 1998 a teacher pays 4.5%
  source: the Division's history of contribution rates
  member: {plan: TPAF, born: 1953-01-01, enrolled: 1983-01-01, date: 1998-01-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 4.5%}

- name: On December 1, 2001 a teacher pays 4.5%
  source: the Division's history of contribution rates
  member: {plan: TPAF, born: 1956-12-01, enrolled: 1986-12-01, date: 2001-12-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 4.5%}

- name: On January 1, 2002 a teacher pays 3%
  source: the Division's history of contribution rates
  member: {plan: TPAF, born: 1957-01-01, enrolled: 1987-01-01, date: 2002-01-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 3%}

- name: On December 1, 2003 a teacher pays 3%
  source: the Division's history of contribution rates
  member: {plan: TPAF, born: 1958-12-01, enrolled: 1988-12-01, date: 2003-12-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 3%}

- name: On January 1, 2004 a teacher pays 5%
  source: the Division's history of contribution rates
  member: {plan: TPAF, born: 1959-01-01, enrolled: 1989-01-01, date: 2004-01-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5%}

- name: On June 1, 2007 a teacher pays 5%
  source: N.J.S.A. 18A:66-29
  member: {plan: TPAF, born: 1962-06-01, enrolled: 1992-06-01, date: 2007-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5%}

- name: On July 1, 2007 a teacher pays 5.5%
  source: N.J.S.A. 18A:66-29
  member: {plan: TPAF, born: 1962-07-01, enrolled: 1992-07-01, date: 2007-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5.5%}

- name: On September 1, 2011 a teacher pays 5.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1966-09-01, enrolled: 1996-09-01, date: 2011-09-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5.5%}

- name: On October 1, 2011 a teacher pays 6.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1966-10-01, enrolled: 1996-10-01, date: 2011-10-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.5%}

- name: On June 1, 2012 a teacher pays 6.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1967-06-01, enrolled: 1997-06-01, date: 2012-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.5%}

- name: On July 1, 2012 a teacher pays 6.64%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1967-07-01, enrolled: 1997-07-01, date: 2012-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.64%}

- name: On June 1, 2013 a teacher pays 6.64%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1968-06-01, enrolled: 1998-06-01, date: 2013-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.64%}

- name: On July 1, 2013 a teacher pays 6.78%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1968-07-01, enrolled: 1998-07-01, date: 2013-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.78%}

- name: On June 1, 2014 a teacher pays 6.78%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1969-06-01, enrolled: 1999-06-01, date: 2014-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.78%}

- name: On July 1, 2014 a teacher pays 6.92%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1969-07-01, enrolled: 1999-07-01, date: 2014-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.92%}

- name: On June 1, 2015 a teacher pays 6.92%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1970-06-01, enrolled: 2000-06-01, date: 2015-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.92%}

- name: On July 1, 2015 a teacher pays 7.06%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1970-07-01, enrolled: 2000-07-01, date: 2015-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.06%}

- name: On June 1, 2016 a teacher pays 7.06%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1971-06-01, enrolled: 2001-06-01, date: 2016-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.06%}

- name: On July 1, 2016 a teacher pays 7.2%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1971-07-01, enrolled: 2001-07-01, date: 2016-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.2%}

- name: On June 1, 2017 a teacher pays 7.2%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1972-06-01, enrolled: 2002-06-01, date: 2017-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.2%}

- name: On July 1, 2017 a teacher pays 7.34%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1972-07-01, enrolled: 2002-07-01, date: 2017-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.34%}

- name: On June 1, 2018 a teacher pays 7.34%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1973-06-01, enrolled: 2003-06-01, date: 2018-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.34%}

- name: On July 1, 2018 a teacher pays 7.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: TPAF, born: 1973-07-01, enrolled: 2003-07-01, date: 2018-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.5%}

# --- PERS -------------------------------------------------------------------------------------------------------------

- name: On December 1, 1997 a PERS member pays 5%
  source: P.L. 1997, c.115
  member: {plan: PERS, born: 1952-12-01, enrolled: 1982-12-01, date: 1997-12-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5%}

- name: On January 1, 1998 a PERS member pays 4.5%
  source: P.L. 1997, c.115
  member: {plan: PERS, born: 1953-01-01, enrolled: 1983-01-01, date: 1998-01-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 4.5%}

- name: On December 1, 1999 a PERS member pays 4.5%
  source: P.L. 1999, c.415
  member: {plan: PERS, born: 1954-12-01, enrolled: 1984-12-01, date: 1999-12-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 4.5%}

- name: On January 1, 2000 a PERS member pays 3%
  source: P.L. 1999, c.415
  member: {plan: PERS, born: 1955-01-01, enrolled: 1985-01-01, date: 2000-01-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 3%}

- name: On September 1, 2011 a PERS member pays 5.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: PERS, born: 1966-09-01, enrolled: 1996-09-01, date: 2011-09-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 5.5%}

- name: On October 1, 2011 a PERS member pays 6.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: PERS, born: 1966-10-01, enrolled: 1996-10-01, date: 2011-10-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 6.5%}

- name: On June 1, 2018 a PERS member pays 7.34%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: PERS, born: 1973-06-01, enrolled: 2003-06-01, date: 2018-06-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.34%}

- name: On July 1, 2018 a PERS member pays 7.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member: {plan: PERS, born: 1973-07-01, enrolled: 2003-07-01, date: 2018-07-01, service: 15y, salary: 66000}
  expect: {contributions.rate: 7.5%}

- name: On December 1, 2001 a State employee pays 3%
  source: PERS 2002 valuation report, section I
  member:
    {plan: PERS, born: 1956-12-01, enrolled: 1986-12-01, date: 2001-12-01, service: 15y, salary: 66000, employer: state}
  expect: {contributions.rate: 3%}

- name: On January 1, 2002 a State employee pays 3%
  source: PERS 2002 valuation report, section I
  member:
    {plan: PERS, born: 1957-01-01, enrolled: 1987-01-01, date: 2002-01-01, service: 15y, salary: 66000, employer: state}
  expect: {contributions.rate: 3%}

- name: On December 1, 2003 a State employee pays 3%
  source: PERS 2002 valuation report, section I
  member:
    {plan: PERS, born: 1958-12-01, enrolled: 1988-12-01, date: 2003-12-01, service: 15y, salary: 66000, employer: state}
  expect: {contributions.rate: 3%}

- name: On January 1, 2004 a State employee pays 5%
  source: PERS 2002 valuation report, section I
  member:
    {plan: PERS, born: 1959-01-01, enrolled: 1989-01-01, date: 2004-01-01, service: 15y, salary: 66000, employer: state}
  expect: {contributions.rate: 5%}

- name: On June 1, 2007 a State employee pays 5%
  source: P.L. 2007, c.103
  member:
    {plan: PERS, born: 1962-06-01, enrolled: 1992-06-01, date: 2007-06-01, service: 15y, salary: 66000, employer: state}
  expect: {contributions.rate: 5%}

- name: On July 1, 2007 a State employee pays 5.5%
  source: P.L. 2007, c.103
  member:
    {plan: PERS, born: 1962-07-01, enrolled: 1992-07-01, date: 2007-07-01, service: 15y, salary: 66000, employer: state}
  expect: {contributions.rate: 5.5%}

- name: On December 1, 2001 a local employee pays 3%
  source: PERS 2003 valuation report, III.E
  member:
    {plan: PERS, born: 1956-12-01, enrolled: 1986-12-01, date: 2001-12-01, service: 15y, salary: 66000, employer: local}
  expect: {contributions.rate: 3%}

- name: On January 1, 2002 a local employee pays 3%
  source: PERS 2003 valuation report, III.E
  member:
    {plan: PERS, born: 1957-01-01, enrolled: 1987-01-01, date: 2002-01-01, service: 15y, salary: 66000, employer: local}
  expect: {contributions.rate: 3%}

- name: On December 1, 2004 a local employee pays 3%
  source: PERS 2003 valuation report, III.E
  member:
    {plan: PERS, born: 1959-12-01, enrolled: 1989-12-01, date: 2004-12-01, service: 15y, salary: 66000, employer: local}
  expect: {contributions.rate: 3%}

- name: On January 1, 2005 a local employee pays 5%
  source: PERS 2003 valuation report, III.E
  member:
    {plan: PERS, born: 1960-01-01, enrolled: 1990-01-01, date: 2005-01-01, service: 15y, salary: 66000, employer: local}
  expect: {contributions.rate: 5%}

- name: On June 1, 2008 a local employee pays 5%
  source: N.J.S.A. 43:15A-25
  member:
    {plan: PERS, born: 1963-06-01, enrolled: 1993-06-01, date: 2008-06-01, service: 15y, salary: 66000, employer: local}
  expect: {contributions.rate: 5%}

- name: On July 1, 2008 a local employee pays 5.5%
  source: N.J.S.A. 43:15A-25
  member:
    {plan: PERS, born: 1963-07-01, enrolled: 1993-07-01, date: 2008-07-01, service: 15y, salary: 66000, employer: local}
  expect: {contributions.rate: 5.5%}

- name: No rate is given when it depends on an employer who is not named
  source: N.J.S.A. 43:15A-25
  member: {plan: PERS, born: 1963-01-01, enrolled: 1993-01-01, date: 2008-01-01, service: 15y, salary: 66000}
  expect: {contributions.rate: null}

# --- Parts and the State Police ---------------------------------------------------------------------------------------

- name: A legislator pays 5% while others pay 3%
  source: P.L. 1999, c.415; docs/coverage.md
  member:
    {plan: PERS, born: 1951-01-01, enrolled: 1991-01-01, date: 2001-01-01, service: 10y, salary: 49000,
     part: legislator, part_service: 10y}
  expect: {contributions.rate: 5%}

- name: On June 1, 2007 a legislator pays 5%
  source: P.L. 2007, c.103
  member:
    {plan: PERS, born: 1957-06-01, enrolled: 1992-06-01, date: 2007-06-01, service: 15y, salary: 49000,
     part: legislator, part_service: 15y}
  expect: {contributions.rate: 5%}

- name: On July 1, 2007 a legislator pays 5.5%
  source: P.L. 2007, c.103
  member:
    {plan: PERS, born: 1957-07-01, enrolled: 1992-07-01, date: 2007-07-01, service: 15y, salary: 49000,
     part: legislator, part_service: 15y}
  expect: {contributions.rate: 5.5%}

- name: On September 1, 2011 a legislator pays 5.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member:
    {plan: PERS, born: 1961-09-01, enrolled: 1996-09-01, date: 2011-09-01, service: 15y, salary: 49000,
     part: legislator, part_service: 15y}
  expect: {contributions.rate: 5.5%}

- name: On October 1, 2011 a legislator pays 6.5%
  source: the Division's letter of July 2011 and memo of September 2011
  member:
    {plan: PERS, born: 1961-10-01, enrolled: 1996-10-01, date: 2011-10-01, service: 15y, salary: 49000,
     part: legislator, part_service: 15y}
  expect: {contributions.rate: 6.5%}

- name: A prosecutor pays 7.5% when the Part opens
  source: PERS 2003 valuation report, Appendix A
  member:
    {plan: PERS, born: 1952-02-01, enrolled: 1987-02-01, date: 2002-02-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {contributions.rate: 7.5%}

- name: On October 1, 2004 a prosecutor pays 7.5%
  source: the Division's letter of July 2011
  member:
    {plan: PERS, born: 1954-10-01, enrolled: 1989-10-01, date: 2004-10-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {contributions.rate: 7.5%}

- name: On November 1, 2004 a prosecutor pays 8.5%
  source: the Division's letter of July 2011
  member:
    {plan: PERS, born: 1954-11-01, enrolled: 1989-11-01, date: 2004-11-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {contributions.rate: 8.5%}

- name: On September 1, 2011 a prosecutor pays 8.5%
  source: the Division's letter of July 2011
  member:
    {plan: PERS, born: 1961-09-01, enrolled: 1996-09-01, date: 2011-09-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {contributions.rate: 8.5%}

- name: On October 1, 2011 a prosecutor pays 10%
  source: the Division's letter of July 2011
  member:
    {plan: PERS, born: 1961-10-01, enrolled: 1996-10-01, date: 2011-10-01, service: 15y, salary: 120000,
     part: prosecutor, part_service: 15y}
  expect: {contributions.rate: 10%}

- name: An officer follows the ordinary path to 7.5%
  source: N.J.S.A. 43:15A-104
  member:
    {plan: PERS, born: 1968-07-01, enrolled: 1998-07-01, date: 2018-07-01, service: 20y, salary: 80000,
     part: law-enforcement, part_service: 20y}
  expect: {contributions.rate: 7.5%}

- name: A judge pays 5.5% from July 2007
  source: N.J.S.A. 43:15A-144
  member:
    {plan: PERS, born: 1957-07-01, enrolled: 1999-07-01, date: 2007-07-01, service: 8y, salary: 120000, part: judge,
     part_service: 8y, employer: state}
  expect: {contributions.rate: 5.5%}

- name: On September 1, 2011 a trooper pays 7.5%
  source: P.L. 2011, c.78
  member: {plan: SPRS, born: 1966-09-01, enrolled: 1996-09-01, date: 2011-09-01, service: 15y, salary: 100000}
  expect: {contributions.rate: 7.5%}

- name: On October 1, 2011 a trooper pays 9%
  source: P.L. 2011, c.78
  member: {plan: SPRS, born: 1966-10-01, enrolled: 1996-10-01, date: 2011-10-01, service: 15y, salary: 100000}
  expect: {contributions.rate: 9%}

# --- Rebuilt from a salary history. Each rate is multiplied by the months it was in force -----------------------------

# 5,000 x (30 x 5% + 48 x 4.5% + 24 x 3% + 42 x 5% + 51 x 5.5% + 9 x 6.5% + 12 x (6.64% + 6.78% + 6.92% + 7.06% + 7.2% +
#   7.34%) + 24 x 7.5%) = 83,514.00
- name: A teacher's 25 years of contributions follow each rate
  source: the Division's letter of July 2011 and memo of September 2011; the Division's history of contribution rates
  member:
    {plan: TPAF, born: 1965-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salaries: {1995-07-01: 60000}}
  expect: {contributions.paid: 83514.00}

# 5,000 x (30 x 5% + 24 x 4.5% + 48 x 3% + 42 x 5% + 51 x 5.5% + 9 x 6.5% + 12 x (6.64% + 6.78% + 6.92% + 7.06% + 7.2% +
#   7.34%) + 24 x 7.5%) = 81,714.00
- name: A State employee's 25 years of contributions follow each rate
  source: the Division's letter of July 2011 and memo of September 2011; the Division's history of contribution rates
  member:
    {plan: PERS, born: 1965-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salaries: {1995-07-01: 60000},
     employer: state}
  expect: {contributions.paid: 81714.00}

# 5,000 x (30 x 5% + 24 x 4.5% + 60 x 3% + 42 x 5% + 39 x 5.5% + 9 x 6.5% + 12 x (6.64% + 6.78% + 6.92% + 7.06% + 7.2% +
#   7.34%) + 24 x 7.5%) = 80,214.00
- name: A local employee's 25 years of contributions follow each rate
  source: the Division's letter of July 2011 and memo of September 2011; the Division's history of contribution rates
  member:
    {plan: PERS, born: 1965-07-01, enrolled: 1995-07-01, date: 2020-07-01, service: 25y, salaries: {1995-07-01: 60000},
     employer: local}
  expect: {contributions.paid: 80214.00}

# 8,000 x (6 x 5% + 18 x 5.5% + 24 x 8.5%) = 26,640.00
- name: A prosecutor pays the Part's rate only from joining it
  source: N.J.S.A. 43:15A-157
  member:
    {plan: PERS, born: 1971-01-01, enrolled: 2007-01-01, date: 2011-01-01, service: 4y, part: prosecutor,
     part_service: 2y, employer: state, salaries: {2007-01-01: 96000}}
  expect: {contributions.paid: 26640.00}

- name: Contributions cannot be rebuilt without the employer when the rates differed
  source: N.J.S.A. 43:15A-25
  member:
    {plan: PERS, born: 1970-07-01, enrolled: 2005-07-01, date: 2010-07-01, service: 5y, salaries: {2005-07-01: 60000}}
  expect: {benefits.withdrawal.lump_sum: null, benefits.withdrawal.needs: [employer]}

# --- Refunds ----------------------------------------------------------------------------------------------------------

# 7.5% x 60,000 x 1.01 x (1.02^2 + 1.02 + 1) = 13,909.52
- name: A teacher's refund carries 2% interest after three years
  source: TPAF 2010 valuation report, VIII.7; docs/coverage.md
  member:
    {plan: TPAF, born: 1992-07-01, enrolled: 2019-07-01, date: 2022-07-01, service: 3y, salaries: {2019-07-01: 60000}}
  expect: {benefits.withdrawal.lump_sum: 13909.52}

# 7.5% x 5,000 x 35 = 13,125.00
- name: A teacher's refund a month short of three years carries none
  source: TPAF 2010 valuation report, VIII.7
  member:
    {plan: TPAF, born: 1992-07-01, enrolled: 2019-08-01, date: 2022-07-01, service: 2y 11m,
     salaries: {2019-08-01: 60000}}
  expect: {benefits.withdrawal.lump_sum: 13125.00}

# 7.5% x 60,000 x 1.01 x (1.02^2 + 1.02 + 1) = 13,909.52
- name: A PERS member's refund carries 2% interest after three years
  source: N.J.S.A. 43:15A-41; docs/coverage.md
  member:
    {plan: PERS, born: 1992-07-01, enrolled: 2019-07-01, date: 2022-07-01, service: 3y, salaries: {2019-07-01: 60000}}
  expect: {benefits.withdrawal.lump_sum: 13909.52}

# 7.5% x 5,000 x 35 = 13,125.00
- name: A PERS member's refund a month short of three years carries none
  source: N.J.S.A. 43:15A-41
  member:
    {plan: PERS, born: 1992-07-01, enrolled: 2019-08-01, date: 2022-07-01, service: 2y 11m,
     salaries: {2019-08-01: 60000}}
  expect: {benefits.withdrawal.lump_sum: 13125.00}

# 30,000 + 2,500 - 7,000 = 25,500.00
- name: A loan is taken out of the refund
  source: N.J.S.A. 43:15A-41
  member:
    {plan: PERS, born: 1980-07-01, enrolled: 2012-07-01, date: 2020-07-01, service: 8y, salary: 66000,
     contributions: 30000, contribution_interest: 2500, loan_balance: 7000}
  expect: {benefits.withdrawal.lump_sum: 25500.00}

# 4,000 x 1.01 x (1.02^3 + 1.02^2 + 1.02 + 1) = 16,651.30
- name: Interest that is not given is figured on even payments
  source: docs/coverage.md
  member:
    {plan: TPAF, born: 1990-07-01, enrolled: 2016-07-01, date: 2020-07-01, service: 4y, salary: 66000,
     contributions: 16000}
  expect: {benefits.withdrawal.lump_sum: 16651.30, assumed.contains: paid evenly}

# --- Loans ------------------------------------------------------------------------------------------------------------

# 50% x 13,000 = 6,500.00
- name: A teacher with three years may borrow half of the contributions
  source: N.J.A.C. 17:3-4.9
  member:
    {plan: TPAF, born: 1990-07-01, enrolled: 2017-07-01, date: 2020-07-01, service: 3y, salary: 66000,
     contributions: 13000}
  expect: {entitlements.loan.lump_sum: 6500.00}

- name: A teacher a month short of three years may not borrow
  source: N.J.A.C. 17:3-4.9
  member:
    {plan: TPAF, born: 1990-07-01, enrolled: 2017-08-01, date: 2020-07-01, service: 2y 11m, salary: 66000,
     contributions: 13000}
  expect: {entitlements.loan.eligible: false}

# 50% x 13,000 = 6,500.00
- name: A PERS member with three years may borrow half of the contributions
  source: N.J.S.A. 43:15A-34
  member:
    {plan: PERS, born: 1990-07-01, enrolled: 2017-07-01, date: 2020-07-01, service: 3y, salary: 66000,
     contributions: 13000}
  expect: {entitlements.loan.lump_sum: 6500.00}

- name: A PERS member a month short of three years may not borrow
  source: N.J.S.A. 43:15A-34
  member:
    {plan: PERS, born: 1990-07-01, enrolled: 2017-08-01, date: 2020-07-01, service: 2y 11m, salary: 66000,
     contributions: 13000}
  expect: {entitlements.loan.eligible: false}

# 50% x 13,000 = 6,500.00
- name: A trooper with three years may borrow half of the contributions
  source: N.J.S.A. 53:5A-29
  member:
    {plan: SPRS, born: 1990-07-01, enrolled: 2017-07-01, date: 2020-07-01, service: 3y, salary: 66000,
     contributions: 13000}
  expect: {entitlements.loan.lump_sum: 6500.00}

- name: A trooper a month short of three years may not borrow
  source: N.J.S.A. 53:5A-29
  member:
    {plan: SPRS, born: 1990-07-01, enrolled: 2017-08-01, date: 2020-07-01, service: 2y 11m, salary: 66000,
     contributions: 13000}
  expect: {entitlements.loan.eligible: false}

# 50,000 - 12,000 = 38,000.00
- name: All loans together stop at $50,000
  source: N.J.A.C. 17:3-4.9
  member:
    {plan: TPAF, born: 1965-07-01, enrolled: 1990-07-01, date: 2020-07-01, service: 30y, salary: 66000,
     contributions: 140000, loan_balance: 12000}
  expect: {entitlements.loan.lump_sum: 38000.00}

# 5% of 200,000, then of the 1996 and 1997 limits (150,000 and 160,000) for six months each.
- name: Contributions are capped only from the day the federal limit became law
  source: P.L. 1997, c.113
  member: {plan: TPAF, born: 1955-07-01, enrolled: 1995-07-01, date: 1997-07-01, service: 2y, salaries: {1995-07-01: 200000}}
  expect: {contributions.paid: 17750.00}
