act: A1685
title: Cost-of-living increases return in all five systems
summary: >-
  The bill repeals the 2011 suspension of cost-of-living increases in all five systems, from an enactment taken to be on
  July 1, 2027. The restored law pays 60% of the rise in prices since retirement, so the missed increases are added to
  future payments.
not_modeled:
  - what: The boards and committees lose their power to restart or redesign the increases (sections 1 to 5)
    effect: none
changes:
  # The bill strikes the suspension and says nothing of the years between. N.J.S.A. 43:3B-7 measures each adjustment from
  # the prices of the year of retirement, so the next one makes them up. Nothing is paid for the months that have passed.
  - plans: [TPAF, PERS, SPRS, PFRS, JRS]
    effective: 2027-07-01
    cite: A1685 (2026), section 6; N.J.S.A. 43:3B-7
    read: the bill as introduced, and the statute
    set:
      cola.share: 60%
      cola.catches_up: yes
