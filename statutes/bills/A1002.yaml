act: A1002
title: A five-year window for prosecutors with 20 years, at any age
summary: >-
  For five years, the bill lets today's members of the Prosecutors Part retire at any age with 20 years of service, on
  half of final compensation. It takes effect on enactment, which is taken to be July 1, 2027.
changes:
  # July 2032 is the 60th month after July 2027. Service and pay are read as in the rest of N.J.S.A. 43:15A-158.
  - plans: [PERS]
    part: prosecutor
    effective: 2027-07-01
    until: 2032-08-01
    cite: A1002 (2026), section 1
    read: the bill as introduced
    add:
      prosecutor_window_retirement:
        event: retirement
        title: Prosecutor's retirement with 20 years
        when: {part_service_at_least: 20y, part_joined_before: 2027-07-01}
        annual: {share: 50%, of: salary}
