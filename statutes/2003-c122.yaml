act: 2003-c122
title: The Appropriation Act for fiscal 2004
summary: The State's contribution is cut by 80%, and the Benefit Enhancement Fund pays the rest.
enacted: 2003-07-01
enacted_unconfirmed: yes
changes:
  - plans: [TPAF]
    effective: 2002-07-01
    until: 2003-07-01
    cite: P.L. 2003, c.122
    read: the TPAF 2003 valuation report, I.B
    set: &cut
      funding: {share_paid: 0%, share_from_enhancement_fund: 20%}

  - plans: [PERS]
    employer: state
    effective: 2002-07-01
    until: 2003-07-01
    cite: P.L. 2003, c.122
    read: the PERS 2003 valuation report, section I
    set: *cut
