act: 2008-c89
title: Tier 3, with retirement at 62
enacted: 2008-09-29
enacted_unconfirmed: yes
changes:
  - plans: [TPAF, PERS]
    new_class: {name: E, tier: 3, like: D}
    effective: 2008-11-02
    cite: {TPAF: "N.J.S.A. 18A:66-37; P.L. 2008, c.89", PERS: "N.J.A.C. 17:2-6.3; P.L. 2008, c.89"}
    read: the statute, the rule and the TPAF 2010 valuation report
    set:
      service_retirement.when: {age_at_least: 62}
      deferred_retirement.starts_at_age: 62
      early_retirement.reduction:
        - {per_month: 1/12%, below_age: 62, down_to_age: 55}
        - {per_month: 0.25%, below_age: 55}
