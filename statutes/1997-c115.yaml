act: 1997-c115
title: Excess assets may reduce contributions
enacted: 1997-06-05
enacted_unconfirmed: yes
changes:
  - plans: [TPAF]
    effective: 1998-01-01
    until: 2002-01-01
    cite: P.L. 1997, c.115
    read: the Division's history of contribution rates
    set:
      contributions.reduction: 0.5%

  - plans: [PERS]
    effective: 1998-01-01
    until: 2000-01-01
    cite: P.L. 1997, c.115
    unconfirmed: no source read gives the PERS rate for 1998 and 1999
    set:
      contributions.reduction: 0.5%
