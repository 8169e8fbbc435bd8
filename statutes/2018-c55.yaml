act: 2018-c55
title: The police and fire system passes to its own Board
enacted: 2018-07-03
changes:
  - plans: [PFRS]
    effective: 2018-07-03
    cite: N.J.S.A. 43:16A-13(a)(1), (b), -15(2)(b)
    read: the statutes
    add:
      notice.board:
        when: always
        text: >-
          Since 2018 the PFRS Board may, with eight votes and no new act, raise or cut benefits, change the member rate,
          the cap on pay, final compensation and retirement ages, or restore cost-of-living increases. It may not
          change the years needed to vest. No change by the Board was found, and none is shown.

  # The statute closes this system's period a year before the others'. Its history does not say which act made it so.
  - plans: [PFRS]
    effective: 2018-07-01
    cite: N.J.S.A. 43:16A-15(9)
    read: the statute
    set:
      funding.amortization_ends: 2048-07-01

  - plans: [PFRS]
    effective: 2029-07-01
    cite: N.J.S.A. 43:16A-15(9)
    read: the statute
    set:
      funding: {amortization_years: 20, amortization_payment_holds: yes}
