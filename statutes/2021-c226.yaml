act: 2021-c226
title: Prosecutors Part reopened
summary: A prosecutor's earlier PERS credit becomes credit in the Part at no cost, so it belongs in `part_service`.
enacted: 2021-09-24
changes:
  - plans: [PERS]
    part: prosecutor
    effective: 2021-09-24
    cite: N.J.S.A. 43:15A-156
    read: the statute, and N.J.A.C. 17:2-8.5 for the date
    set:
      membership.part_admits: always
