act: 1999-c428
title: Police and fire benefits raised, with half pay at 20 years
enacted: 2000-01-18
changes:
  - plans: [PFRS]
    effective: 2000-01-18
    cite: N.J.S.A. 43:16A-1(15), -11.2
    read: the statutes
    set:
      pay.average_final_compensation: {share: 1, of: final_compensation}
      deferred_retirement.annual: {use: accrual}

  # Credit transferred or bought later does not make someone a member on that day (Tasca v. Board of Trustees, 2019).
  - plans: [PFRS]
    effective: 2000-01-18
    cite: N.J.S.A. 43:16A-5(2), (3)(a)
    read: the statute, and the Division's page on estimates
    add:
      condition.member_in_2000: {joined_before: 2000-01-19}
      condition.20_years: {service_at_least: 20y}
      formula.half_pay: {share: 50%, of: final_compensation}
      formula.required_to_retire: {sum: [{use: half_pay}, {per_year: 3%, of: final_compensation, above: 20y, up_to: 25y}]}
    set:
      service_retirement.when: {any: [{age_at_least: 55}, {all: [{meets: member_in_2000}, {meets: 20_years}]}]}
      service_retirement.annual:
        greater_of:
          - {if: {age_at_least: 55}, then: {use: service}}
          - if: {meets: 20_years}
            then: {if: {age_at_least: 65, meets: member_in_2000}, then: {use: required_to_retire}, else: {use: half_pay}}

  - plans: [PFRS]
    effective: 2000-01-18
    cite: N.J.S.A. 43:16A-6
    read: the statute
    add:
      involuntary_disability:
        event: ordinary_disability
        title: Involuntary ordinary disability
        when: {has: employer_application, meets: ordinary_disability.when, service_at_least: 20y 1m, service_below: 25y}
        annual: {use: required_to_retire}
    set:
      ordinary_disability.when: {age_below: 55, service_at_least: 4y}
      ordinary_disability.caution:
        when: {meets: ordinary_disability.when, excluding: {service: [out-of-state, federal, military], had: {service_below: 4y}}}
        text: The statute counts all credit toward the four years, but summaries of the rules count only New Jersey service.

  - plans: [PFRS]
    effective: 2000-01-18
    cite: N.J.S.A. 43:16A-9
    read: the statute, and the Senate's release on P.L. 2019, c.305 for the children's shares before that act
    add:
      formula.children: {by_number_of: children, shares: [20%, 35%, 50%], of: final_compensation}
    set:
      ordinary_death:
        annual:
          if: {has: spouse}
          then: {share: 50%, of: final_compensation}
          else:
            if: {has: children}
            then: {use: children}
            else: {by_number_of: parents, shares: [25%, 40%], of: final_compensation}
        lump_sum: {use: refund_without_survivors}
        life_insurance: {share: 3.5, of: final_compensation}
        note: A spouse is paid for life or until remarriage; a child until 18 or the end of high school.
