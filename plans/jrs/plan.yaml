# Chapter 6A's benefit sections have not been amended since 1982, so they are those of the statutes as they stand in 2026.
# Service as a judge is `own` service. Other public service in New Jersey counts once it is transferred or bought.
plan: JRS
title: Judicial Retirement System
other_names: [NJ JRS, State of New Jersey JRS]
starts: 1995-07-01
fiscal_year_starts: 7
classes:
  - {name: "1", tier: 1}
includes: [../shared.yaml]
facts:
  salary_in_1982: {title: "Salary of the office on January 18, 1982, for a judge enrolled before 1996", kind: money}

provisions:
  # --- Pay and credit --------------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:6A-3(g)
    read: the statute
    add:
      pay.final_compensation: {current: salary}

  - cite: N.J.S.A. 43:6A-6, -14(d), -14.2
    read: the statutes
    add:
      membership.transfer_counts: yes
      purchases.kinds: [{name: public-service}]
      purchases.priced_on: {current: salary}

  # --- Retirement and leaving ------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:6A-7, -16
    read: the statutes
    add:
      membership.mandatory_retirement: {age_at_least: 70}
      membership.retired_on_birthday: yes

  - cite: N.J.S.A. 43:6A-8
    read: the statute
    add:
      full_retirement:
        event: retirement
        title: Retirement on three quarters of salary
        when:
          any:
            - {age_at_least: 70, own_service_at_least: 10y}
            - {age_at_least: 65, own_service_at_least: 15y}
            - {age_at_least: 60, own_service_at_least: 20y}
        annual: {share: 75%, of: final_compensation}
        note: Only service as a judge counts. Transferred and bought service does not.

  - cite: N.J.S.A. 43:6A-9
    read: the statute
    add:
      condition.five_years_as_judge: {own_service_at_least: 5y}
      half_retirement:
        event: retirement
        title: Retirement on half of salary
        when:
          meets: five_years_as_judge
          any: [{age_at_least: 65, service_at_least: 15y}, {age_at_least: 60, service_at_least: 20y}]
        annual: {share: 50%, of: final_compensation}
        note: The five years as a judge must be successive. Other public service in New Jersey counts toward the rest.

  # Section 9.2 says "judicial service" of its 2%, and only "service" of its 1%.
  - cite: N.J.S.A. 43:6A-9.1, -9.2
    read: the statutes
    add:
      formula.first_25_years: {per_year: 2%, of: final_compensation, up_to: 25y}
      formula.later_years: {per_year: 1%, of: final_compensation, above: 25y}
      formula.accrual: {sum: [{use: first_25_years}, {use: later_years}]}
      service_retirement:
        event: retirement
        when: {age_at_least: 60}
        annual:
          if: {meets: five_years_as_judge, service_at_least: 15y}
          then: {use: accrual}
          else: {sum: [{use: first_25_years, service: own}, {use: later_years}]}
        caution:
          when: {age_at_least: 60, service_at_least: 25y 1m, not: {meets: five_years_as_judge}}
          text: This counts 1% for all service over 25 years, as the statute reads. The Division may count only a judge's.

  - cite: N.J.S.A. 43:6A-10
    read: the statute. The system's table of reductions was not seen.
    add:
      early_retirement:
        event: retirement
        when: {age_below: 60, meets: five_years_as_judge, service_at_least: 25y}
        annual: {use: accrual}
        reduction: [{per_month: actuarial, below_age: 60}]

  - cite: N.J.S.A. 43:6A-11
    read: the statute
    add:
      deferred_retirement:
        event: leaving
        when: {age_below: 60, meets: five_years_as_judge, service_at_least: 10y}
        annual: {use: accrual}
        starts_at_age: 60
        note: Lost on removal for misconduct. A death before 60 refunds the contributions, and brings no survivor's pension.
      withdrawal:
        event: leaving
        title: Withdrawal of contributions
        lump_sum: {amount: {contributions: paid}, less: {current: loan_balance}}
        note: Taking the refund gives up every other benefit.
        caution:
          when: {not: {meets: deferred_retirement.when}}
          text: The statute names this refund only for a judge who could defer instead. Ask the Division.

  # --- Disability and death --------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:6A-12
    read: the statute
    add:
      ordinary_disability:
        event: ordinary_disability
        title: Disability retirement
        annual: {share: 75%, of: final_compensation}
        note: For any cause, once the Supreme Court certifies it, three physicians confirm it and the Governor approves.

  - cite: N.J.S.A. 43:6A-17, -3(e), (t)
    read: the statutes
    add:
      formula.spouse_and_children:
        if: {has: spouse}
        then:
          sum:
            - {share: 25%, of: final_compensation}
            - {by_number_of: children, shares: [10%, 15%], of: final_compensation}
        else: {by_number_of: children, shares: [15%, 20%, 30%], of: final_compensation}
      formula.group_life: {share: 1.5, of: final_compensation}
      ordinary_death:
        event: ordinary_death
        title: Death in service
        annual:
          if: {any: [{has: spouse}, {has: children}]}
          then: {use: spouse_and_children}
          else: {by_number_of: parents, shares: [20%, 30%], of: final_compensation}
        life_insurance: {use: group_life}
        note: >-
          For any cause. A spouse needs four years of marriage, unless the death was an accident, and is paid until
          remarriage. A child is paid until 18, or 21 as a student.

  - cite: N.J.S.A. 43:6A-18, -19, -20
    read: the statutes
    add:
      formula.retiree_life: {share: 25%, of: final_compensation}
      retiree_death:
        event: retiree_death
        title: Death in retirement
        annual: {use: spouse_and_children}
        life_insurance: {use: retiree_life}
        note: &current_salary >-
          The survivors' pension is figured on what the office pays when the retiree dies, so it may be more than this.
      disabled_retiree_death:
        event: disabled_retiree_death
        title: Death after a disability retirement
        annual: {use: spouse_and_children}
        life_insurance: {if: {age_below: 60}, then: {use: group_life}, else: {use: retiree_life}}
        note: *current_salary

  # --- Contributions and health benefits -------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:6A-34.1(b)
    read: the statute
    add:
      contributions.rate: 3%
      contributions.exempt: {rate: 3%, pay: {fact: salary_in_1982}, when: {joined_before: 1996-01-01}}

  - cite: N.J.A.C. 17:9-6.8
    unconfirmed: the rule for all the State's retirees was read, and no source read says whether judges have their own
    add:
      retiree_health.when: {meets: health_service}
