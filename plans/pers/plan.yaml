plan: PERS
title: Public Employees' Retirement System
other_names: [NJ PERS, State of New Jersey PERS]
starts: 1995-07-01
fiscal_year_starts: 7
employers: [state, local]
classes:
  # The PERS reports give no last day for choosing Class A, so TPAF's is used. It decides only a warning.
  - {name: A, tier: 1, elective_before: 1956-01-01}
  - {name: B, tier: 1}
includes: [../shared.yaml]
facts:
  accident_date: {title: Date of the accident that caused a disability, kind: date}

provisions:
  - cite: N.J.S.A. 43:15A-61(b)
    read: the statute, and the PERS 2002 valuation report, section I, for the age before Chapter 353
    add:
      condition.veteran_20_years: {age_at_least: 62, service_at_least: 20y}

  - cite: N.J.S.A. 43:15A-48(c), -45(c), -46(c)
    read: the statutes
    add:
      formula.retiree_life: {share: 3/16, of: final_year_pay}
      disabled_retiree_death.life_insurance: {if: {age_below: 60}, then: {use: group_life}, else: {use: retiree_life}}

  - cite: N.J.S.A. 43:15A-64(b)
    read: the statute
    add:
      retiree_death.when: {any: [{service_at_least: 10y}, {enrolled_before: 1971-07-01}]}

  - cite: N.J.S.A. 43:15A-42; N.J.A.C. 17:2-6.7
    read: the statute, which says under 60, and the rule and both PERS valuation reports, which name no age
    add:
      condition.disability_service:
        excluding: {service: [out-of-state, federal, military], had: {service_at_least: 10y}}
      ordinary_disability.when: {meets: disability_service}
      ordinary_disability.caution:
        when: {age_at_least: 60, meets: disability_service}
        text: The statute limits this to members under 60, though the Division's rule does not. Ask the Division.

  - cite: N.J.S.A. 43:15A-43
    read: the statute, and N.J.A.C. 17:2-6.7, which names no age
    add:
      accidental_disability.when: {age_below: 65}
      accidental_disability.caution:
        when: {age_at_least: 65}
        text: The Division's rule names no age limit, so ask the Division.

  - cite: N.J.S.A. 43:15A-57(e), (g)
    read: the statute
    add:
      formula.member_paid_life:
        if: {has: contributory_life}
        then: {if: {service_below: 1y}, then: {share: 1.5, of: salary}, else: {share: 1.5, of: final_year_pay}}

  - cite: N.J.S.A. 43:15A-7(e), -8(a)
    read: the statutes, which continue the membership and do not mention the tier
    add:
      membership.breaks: [{up_to: 2y}, {up_to: 10y, after_layoff: yes}]

  # --- Law enforcement officers --------------------------------------------------------------------------------------
  - new_part: {name: law-enforcement, title: Law Enforcement Officers}
    cite: N.J.S.A. 43:15A-99, -100
    read: the statutes
    add:
      formula.law_enforcement:
        sum:
          - {per_year: 2%, of: final_compensation, service: part, up_to: 25y}
          - {per_year: 1%, of: final_compensation, service: part, above: 25y}
          - {use: accrual, service: other}
      law_enforcement_retirement:
        event: retirement
        when: {age_at_least: 55, part_service_at_least: 20y}
        annual: {use: law_enforcement}
      # A veteran short of 20 years of public service, as an officer or not, may stay until reaching them, or until 70.
      membership.mandatory_retirement:
        any:
          - {age_at_least: 65, not: {has: veteran}}
          - {age_at_least: 65, service_at_least: 20y}
          - {age_at_least: 70}

  - part: law-enforcement
    cite: N.J.S.A. 43:15A-101
    read: the statute
    set:
      service_retirement.annual:
        if: {part_service_at_least: 10y, part_service_below: 20y}
        then: {use: law_enforcement}
        else: {use: accrual}

  - part: law-enforcement
    cite: N.J.S.A. 43:15A-102
    read: the statute
    set:
      condition.disability_service:
        any:
          - {part_service_at_least: 5y}
          - {excluding: {service: [out-of-state, federal, military], had: {service_at_least: 10y}}}

  - part: law-enforcement
    cite: N.J.S.A. 43:15A-103
    read: the statute
    add:
      law_enforcement_accidental_retiree_death:
        event: disabled_retiree_death
        title: Life insurance after an accidental disability retirement
        life_insurance:
          greater_of:
            - {if: {age_below: 60}, then: {use: group_life}, else: {use: retiree_life}}
            - {dollars: 5000}

  # --- Legislators ---------------------------------------------------------------------------------------------------
  - new_part: {name: legislator, title: Legislative Retirement System}
    cite: N.J.S.A. 43:15A-138 to -140
    read: the statutes
    add:
      membership.one_allowance: yes
      formula.legislator:
        lesser_of: [{per_year: 3%, of: final_compensation, service: part}, {share: 2/3, of: final_compensation}]
      legislator_retirement:
        event: retirement
        when: {age_at_least: 60}
        annual: {use: legislator}
        note: All public employment must end.
      legislator_deferred_retirement:
        event: leaving
        when: {not: {meets: legislator_retirement.when}, part_service_at_least: 8y}
        annual: {use: legislator}
        starts_at_age: 60

  - part: legislator
    cite: N.J.S.A. 43:15A-136
    read: the statute
    set:
      contributions: {rate: 5%, reduction: 0%}

  # --- Funding -------------------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:15A-24.1; PERS 2002 and 2003 valuation reports, section VI
    read: the statute, and the reports for the rounding
    add:
      funding.cola_phase_in: {share: 46.4%, in_year: 2003, yearly_step: 2.24%}
      funding.rounded_to: 0.01%

  - cite: PERS 2003 valuation report, Appendix A.2
    read: the report
    add:
      funding.retiree_life_prefunded: yes

  - employer: state
    cite: PERS 2002 valuation report, section I, on the law before P.L. 2002, c.11
    read: the report
    add:
      funding.medical_fund_rate: 0.5%

  - employer: local
    cite: N.J.S.A. 43:15A-81
    read: the statute, which says April 1
    add:
      funding.installments: [9m]
