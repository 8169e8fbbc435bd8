act: 2010-c3
title: Disability insurance in place of disability retirement for new members
enacted: 2010-03-22
changes:
  - plans: [TPAF, PERS]
    classes: [F]
    effective: 2010-05-22
    cite: {TPAF: "N.J.A.C. 17:3-6.1; P.L. 2010, c.3", PERS: "N.J.S.A. 43:15A-42.1"}
    read: the statute, the rule and the TPAF 2010 valuation report
    set:
      ordinary_disability.when: &insured {never: a class with disability retirement; this one has disability insurance}
      accidental_disability.when: *insured
      disabled_retiree_death.when: *insured
    add:
      disability_insurance:
        event: insured_disability
        when: {age_below: 70}
        annual: {share: 60%, of: salary}
        note: >-
          Less other periodic benefits, and paid until 70 or retirement by a policy outside the fund.
          Unconfirmed: it may need a year of membership and six months of disability.

  # A Part's rules lie over its members' class, so the officers' five-year rule must be withdrawn by name.
  - plans: [PERS]
    classes: [F]
    part: law-enforcement
    effective: 2010-05-22
    cite: N.J.S.A. 43:15A-42.1
    read: the statute
    set:
      ordinary_disability.when: *insured
      law_enforcement_accidental_retiree_death.when: *insured
