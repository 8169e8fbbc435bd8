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

  - plans: [TPAF, PERS, SPRS]
    cite: P.L. 1997, c.115
    read: the PERS 2002, PERS 2003 and SPRS 2003 valuation reports, section III.E
    steps:
      funding.excess_asset_share: {1996-03-31: 100%, 2002-07-01: 84%, 2003-07-01: 68%}

  - plans: [TPAF, PERS, SPRS]
    effective: 1998-03-31
    cite: P.L. 1997, c.115
    unconfirmed: no source read gives the share for the valuations of 1998 to 2001
    set:
      funding.excess_asset_share: 100%

  - plans: [TPAF, PERS, SPRS]
    effective: 2004-07-01
    cite: P.L. 1997, c.115
    unconfirmed: no source read gives the share after 2003
    set:
      funding.excess_asset_share: 50%

  - plans: [TPAF, PERS]
    effective: 1996-03-31
    cite: P.L. 1997, c.115
    unconfirmed: no source read gives the largest cut before it became 2%
    set:
      funding.member_reduction: 0.5%
