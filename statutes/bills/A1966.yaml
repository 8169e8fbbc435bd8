act: A1966
title: A larger accidental death pension for emergency responders in PERS
summary: >-
  When a firefighter, medic or other emergency responder in PERS dies on duty, the bill pays the spouse 70% of pay and at
  least $50,000 a year, instead of 50%, with life insurance of 3.5 times pay. It takes effect on enactment, which is
  taken to be July 1, 2027.
facts:
  emergency_responder:
    title: Firefighter, emergency medical technician, paramedic, hazardous materials responder or fire instructor
    share: 1.5%
    reason: No count of these titles in PERS was seen. It is our judgment, and comes to about 3,000 members.
not_modeled:
  - what: Pensions granted since January 1, 2021 are raised, with back pay (section 1(g))
    why: the census does not show them
    effect: raises
  - what: A spouse keeps the pension on remarrying (section 1(b))
    why: a valuation already assumes that nobody remarries
    effect: none
  - what: The State pays the survivors' health premiums (section 1(f))
    effect: raises
changes:
  - plans: [PERS]
    effective: 2027-07-01
    cite: A1966 (2026), section 1
    read: the bill as introduced
    add:
      responder_accidental_death:
        event: accidental_death
        title: An emergency responder's death in the line of duty
        when: {has: emergency_responder}
        annual:
          if: {has: spouse}
          then: {greater_of: [{share: 70%, of: final_year_pay}, {dollars: 50000}]}
          else:
            if: {has: children}
            then: {share: 70%, of: final_year_pay}
            else: {by_number_of: parents, shares: [25%, 40%], of: final_year_pay}
        lump_sum: {use: refund_without_survivors}
        life_insurance: {share: 3.5, of: final_year_pay}
        note: It takes the place of the usual accidental death benefit. The State pays the family's health premiums.
