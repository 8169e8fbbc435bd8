act: 2019-c251
title: State Police special retirement amended
summary: >-
  The act amended N.J.S.A. 53:5A-27, and its final terms were not seen. A bill of that Legislature would count
  transferred service toward the 25 years. The earlier rule is kept, and marked unconfirmed from here on.
enacted: 2019-08-23
enacted_unconfirmed: yes
changes:
  - plans: [SPRS]
    effective: 2019-08-23
    cite: P.L. 2019, c.251
    unconfirmed: this act may count transferred service as State Police service; its final terms were not seen
    set:
      formula.transferred_accrual: {per_year: 1%, of: final_compensation, service: transferred}
