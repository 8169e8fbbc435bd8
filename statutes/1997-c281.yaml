act: 1997-c281
title: Police and fire accidental disability, on pay at retirement if that is higher
enacted: 1998-01-06
enacted_unconfirmed: yes
changes:
  # It raised the later payments of those who had retired since April 1, 1991.
  - plans: [PFRS]
    effective: 1998-01-06
    reaches_retirees: yes
    cite: N.J.S.A. 43:16A-7(a)(2), -7.3
    read: the statutes
    unconfirmed_date: no source read gives the day it took effect
    add:
      pay.higher_salary: {greater_of: [{salary_on: accident_date}, {current: salary}]}
    set:
      accidental_disability.annual: {share: 2/3, of: higher_salary}
