act: future-accrual-cut
title: Accrue 1/65 for future service
summary: >-
  This illustration, which is not a real bill, cuts the accrual to 1/65 for service from July 1, 2027. It also reaches
  members who enrolled before May 22, 2010, whose benefits N.J.S.A. 43:3C-9.5(b) says cannot be reduced.
changes:
  - plans: [TPAF, PERS]
    effective: 2027-07-01
    future_service_only: yes
    cite: an illustration
    set:
      formula.accrual: {per_year: 1/65, of: final_compensation}
