act: 2003-c108
title: Local employers' contributions phased back in
enacted: 2003-07-01
enacted_unconfirmed: yes
changes:
  - plans: [PERS]
    employer: local
    until: 2007-07-01
    cite: P.L. 2003, c.108
    unconfirmed: the PERS 2003 valuation report confirms a cut for fiscal 2005, and no source read gives the shares
    steps:
      funding.share_paid: {2003-07-01: 20%, 2004-07-01: 40%, 2005-07-01: 60%, 2006-07-01: 80%}
