act: 2021-c140
title: Workers Compensation Judges Part reopened
enacted: 2021-06-30
enacted_unconfirmed: yes
changes:
  - plans: [PERS]
    part: judge
    effective: 2021-06-30
    cite: N.J.S.A. 43:15A-143
    read: the statute
    unconfirmed_date: no source read gives the day it took effect
    set:
      membership.part_admits: always
