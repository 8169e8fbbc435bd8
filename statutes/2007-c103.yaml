act: 2007-c103
title: Tier 2, and a member rate of 5.5%
enacted: 2007-06-28
enacted_unconfirmed: yes
changes:
  - plans: [TPAF, PERS]
    new_class: {name: D, tier: 2, like: B}
    effective: 2007-07-01
    cite: {TPAF: "N.J.S.A. 18A:66-37; N.J.A.C. 17:3-4.14", PERS: "N.J.S.A. 43:15A-41"}
    read: the statutes, the rule and the TPAF 2010 valuation report
    set:
      limits.pay: {series: wage_base}
      early_retirement.reduction:
        - {per_month: 1/12%, below_age: 60, down_to_age: 55}
        - {per_month: 0.25%, below_age: 55}

  - plans: [TPAF]
    effective: 2007-07-01
    cite: N.J.S.A. 18A:66-29
    read: the statute
    set:
      contributions.rate: 5.5%

  - plans: [PERS]
    employer: state
    effective: 2007-07-01
    cite: N.J.S.A. 43:15A-25, -144
    read: the 2011 bill text of the statute
    unconfirmed_date: the day is read for judges and college staff, and not for other State staff
    set:
      contributions.rate: 5.5%

  - plans: [PERS]
    employer: local
    effective: 2008-07-01
    cite: N.J.S.A. 43:15A-25
    read: the 2011 bill text of the statute
    unconfirmed_date: school and county college staff began a year earlier, and are not told apart here
    set:
      contributions.rate: 5.5%

  - plans: [PERS]
    part: legislator
    effective: 2007-07-01
    cite: P.L. 2007, c.103
    unconfirmed: no source read gives legislators' own rate
    set:
      contributions.rate: 5.5%

  - plans: [TPAF, PERS]
    effective: 2007-07-01
    cite: TPAF 2010 valuation report, I.B
    unconfirmed: the report says that TPAF no longer finances retiree medical benefits, and not since when or if PERS does
    set:
      funding.medical_fund_rate: none
