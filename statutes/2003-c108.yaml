act: 2003-c108
title: Local employers' contributions phased back in
enacted: 2003-07-01
enacted_unconfirmed: yes
changes:
  - plans: [PERS]
    employer: local
    until: 2007-07-01
    cite: P.L. 2003, c.108
    read: the Division's employer manual, in the notes to its table of local employers' rates
    steps:
      funding.share_paid: {2003-07-01: 20%, 2004-07-01: 40%, 2005-07-01: 60%, 2006-07-01: 80%}
