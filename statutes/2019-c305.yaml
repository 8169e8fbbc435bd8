act: 2019-c305
title: The children of a trooper, police officer or firefighter get 50% after a death in service
summary: It also raised the later payments of children's pensions granted since January 1, 2017.
enacted: 2020-01-13
enacted_unconfirmed: yes
changes:
  - plans: [PFRS]
    effective: 2020-01-13
    cite: N.J.S.A. 43:16A-9(1), -9.7
    read: the statutes
    unconfirmed_date: no source read gives the day it took effect
    set:
      formula.children: {share: 50%, of: final_compensation}

  - plans: [SPRS]
    effective: 2020-01-13
    cite: P.L. 2019, c.305
    read: the Senate's release on its signing, which names both systems
    unconfirmed_date: no source read gives the day it took effect
    set:
      ordinary_death.annual:
        if: {any: [{has: spouse}, {has: children}]}
        then: {share: 50%, of: final_compensation_at_death}
        else: {use: children_or_parents}
