plan: TPAF
title: Teachers' Pension and Annuity Fund
other_names: [NJ TPAF, State of New Jersey TPAF]
starts: 1995-07-01
fiscal_year_starts: 7
classes:
  - {name: A, tier: 1, elective_before: 1956-01-01}
  - {name: B, tier: 1}
includes: [../shared.yaml]
facts:
  accident_date: {title: Date of the accident that caused a disability, kind: date}

provisions:
  - cite: N.J.S.A. 18A:66-71
    read: the statute, and the TPAF 2003 valuation report
    add:
      condition.veteran_20_years: {age_at_least: 60, service_at_least: 20y}

  - cite: TPAF 2010 valuation report, VIII.9; N.J.S.A. 18A:66-173(b)
    read: the report, and the statute, which speaks of ten years of New Jersey service
    add:
      ordinary_disability.when:
        excluding: {service: [out-of-state, federal, military], had: {service_at_least: 10y}}

  - cite: TPAF 2003 valuation report, VIII.7
    read: the report
    add:
      formula.member_paid_life: {if: {has: contributory_life}, then: {share: 2, of: final_year_pay}}

  - cite: N.J.S.A. 18A:66-44; N.J.A.C. 17:3-3.9
    read: the statute and the rule
    add:
      formula.retiree_life: {share: 3/16, of: best_year_pay}
      formula.member_paid_retiree_life: {if: {has: contributory_life}, then: {share: 1/4, of: final_year_pay}}
      retiree_death.when: {any: [{service_at_least: 10y}, {enrolled_before: 1970-07-01}]}
      retiree_death.member_paid_insurance: {use: member_paid_retiree_life}
      disabled_retiree_death.member_paid_insurance: {use: member_paid_retiree_life}

  - cite: N.J.S.A. 18A:66-41, -42
    read: the statutes
    add:
      disabled_retiree_death.life_insurance:
        {if: {age_below: 60}, then: {share: 1.5, of: best_year_pay}, else: {use: retiree_life}}

  - cite: N.J.S.A. 18A:66-7(a), -8, before P.L. 2025, c.147; N.J.A.C. 17:3-2.7(a)
    read: the statutes and the rule
    add:
      membership.breaks: [{up_to: 2y}, {up_to: 10y, after_layoff: yes}]

  - cite: TPAF 2003 valuation report, I.B; TPAF 2010 valuation report, III.B
    read: the reports, whose shares of 46.63% and 62.94% give the yearly step
    add:
      funding.cola_phase_in: {share: 46.63%, in_year: 2003, yearly_step: 2.33%}

  - cite: PERS 2002 valuation report, section I, on the law before P.L. 2002, c.11
    read: the report
    add:
      funding.medical_fund_rate: 0.5%
