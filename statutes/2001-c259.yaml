act: 2001-c259
title: The Workers Compensation Judges Part
enacted: 2001-12-06
enacted_unconfirmed: yes
changes:
  - plans: [PERS]
    new_part: {name: judge, title: Workers Compensation Judges Part}
    effective: 2001-12-06
    cite: P.L. 2001, c.259
    read: the PERS 2003 valuation report, Appendix A.2
    unconfirmed_date: no source read gives the day it took effect
    add:
      formula.judge_public_service:
        sum: [{per_year: 2%, of: salary, up_to: 25y}, {per_year: 1%, of: salary, above: 25y}]
      judge_retirement:
        event: retirement
        title: Judge's service retirement
        when: {age_at_least: 60}
        annual:
          greater_of:
            - if:
                any:
                  - {age_at_least: 70, part_service_at_least: 10y}
                  - {age_at_least: 65, part_service_at_least: 15y}
                  - {part_service_at_least: 20y}
              then: {share: 75%, of: salary}
            - if:
                part_service_at_least: 5y
                any: [{age_at_least: 65, service_at_least: 15y}, {service_at_least: 20y}]
              then: {share: 50%, of: salary}
            - if: {part_service_at_least: 5y, service_at_least: 15y}
              then: {use: judge_public_service}
            - {use: judge_public_service, service: part}
        note: Years as a judge are taken to be consecutive, and all service to be public service.
      formula.judge_retiree_life: {share: 25%, of: salary}
    set:
      membership.mandatory_retirement: {age_at_least: 70}
      membership.extra_cost_paid_by: Second Injury Fund
      formula.group_life: {share: 1.5, of: salary}
      ordinary_death:
        annual:
          if: {has: spouse}
          then: {sum: [{share: 25%, of: salary}, {by_number_of: children, shares: [10%, 15%], of: salary}]}
          else:
            if: {has: children}
            then: {by_number_of: children, shares: [15%, 20%, 30%], of: salary}
            else: {by_number_of: parents, shares: [20%, 30%], of: salary}
        lump_sum: {use: refund_without_survivors}
      retiree_death:
        when: {any: [{has: part_allowance}, {service_at_least: 10y}]}
        life_insurance: {if: {has: part_allowance}, then: {use: judge_retiree_life}, else: {use: retiree_life}}
      disabled_retiree_death.life_insurance:
        {if: {age_below: 60}, then: {use: group_life}, else: {use: judge_retiree_life}}

  - plans: [PERS]
    part: judge
    effective: 2001-12-06
    cite: N.J.S.A. 43:15A-148
    read: the statute
    add:
      judge_early_retirement:
        event: retirement
        title: Judge's early retirement
        when: {age_below: 60, part_service_at_least: 5y, service_at_least: 25y}
        annual: {use: judge_public_service}
        reduction: [{per_month: actuarial, below_age: 60}]

  - plans: [PERS]
    part: judge
    effective: 2001-12-06
    cite: N.J.S.A. 43:15A-149
    read: the statute
    add:
      judge_deferred_retirement:
        event: leaving
        title: Judge's deferred retirement
        when: {not: {meets: judge_retirement.when}, part_service_at_least: 5y, service_at_least: 10y}
        annual: {use: judge_public_service}
        starts_at_age: 60
