act: 1997-c113
title: The federal limit on pensionable pay
enacted: 1997-06-05
enacted_unconfirmed: yes
changes:
  - plans: [TPAF, PERS, SPRS]
    effective: 1996-07-01
    cite: P.L. 1997, c.113; Internal Revenue Code 401(a)(17)
    read: the SPRS 2003 and TPAF 2003 valuation reports
    set:
      limits.federal_pay: {series: federal_pay_limit}
