act: S1272
title: Every working member of PERS moves to Tier 1
summary: >-
  The bill gives every working member of PERS, and every future one, the benefits of those who enrolled before July 2007,
  for past service too. It takes effect on enactment, which is taken to be July 1, 2027.
not_modeled:
  - what: Part-time employees and members of the Defined Contribution Retirement Program join PERS (section 1(b), (c))
    why: no census of them was seen
    effect: raises
  - what: Members who have already left work with a deferred allowance move to Tier 1 too (section 1(a))
    why: the census does not give the pay and service behind their allowances
    effect: raises
  - what: Members who now draw disability insurance may apply for a disability retirement (section 1(d))
    why: their number is not known
    effect: raises
changes:
  # The bill asks for no back contributions on pay that was above the Social Security wage base.
  - plans: [PERS]
    classes: [D, E, F, G]
    effective: 2027-07-01
    cite: S1272 (2026), section 1(a), (e)
    read: the bill as introduced
    set:
      membership.merged_into: B
