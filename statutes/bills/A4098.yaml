act: A4098
title: Troopers retire by 60, not 55
summary: >-
  The bill lets troopers serve until 60 instead of 55, and moves the ages for ordinary disability, for a disabled
  retiree's full life insurance and for a deferred allowance to 60 as well. It takes effect on enactment, which is taken
  to be July 1, 2027.
not_modeled:
  - what: The subsection that orders retirement at 55, N.J.S.A. 53:5A-8(c), is left as it is
    why: the bill's title and findings say 60, so it is taken to be amended too
    effect: none
changes:
  - plans: [SPRS]
    effective: 2027-07-01
    cite: A4098 (2026), section 1
    read: the bill as introduced
    set:
      membership.mandatory_retirement: {age_at_least: 60}
      condition.retired_short_of_25_years: {age_at_least: 60, meets: over_20_years}

  - plans: [SPRS]
    effective: 2027-07-01
    cite: A4098 (2026), sections 2 and 3
    read: the bill as introduced
    set:
      ordinary_disability.when: {age_below: 60, excluding: {service: [transferred], had: {service_at_least: 4y}}}
      ordinary_disability.caution:
        when: {age_below: 60, meets: over_20_years}
        text: This amount is for a member who is retired on the State's application.
      disabled_retiree_death.life_insurance: {if: {age_below: 60}, then: {use: group_life}, else: {use: retiree_life}}

  - plans: [SPRS]
    effective: 2027-07-01
    cite: A4098 (2026), section 4
    read: the bill as introduced
    set:
      deferred_retirement.starts_at_age: 60
      deferred_retirement.caution:
        when: {age_at_least: 60, service_below: 20y}
        text: The bill gives this only to those who leave before 60, and names nothing else.
