act: 2002-c11
title: Contributions to the retiree medical fund
summary: No addition to the fund in fiscal 2002 and 2003, then 0.6% of payroll.
enacted: 2002-03-26
enacted_unconfirmed: yes
changes:
  - plans: [TPAF]
    cite: P.L. 2002, c.11
    read: the PERS 2002 valuation report, section I, and the TPAF 2003 report, III.F
    steps: &rate
      funding.medical_fund_rate: {2000-07-01: 0%, 2002-07-01: 0.6%}

  - plans: [PERS]
    employer: state
    cite: P.L. 2002, c.11
    read: the PERS 2002 valuation report, section I
    steps: *rate
