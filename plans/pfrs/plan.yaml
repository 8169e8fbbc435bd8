# No statute book of 1995 was read. A provision is taken back from chapter 16A as it stands in 2026 wherever its history
# shows no change since, and otherwise from the bills and statements of 1996 and 1997 that recite it.
plan: PFRS
title: Police and Firemen's Retirement System
other_names: [NJ PFRS, PFRSNJ, State of New Jersey PFRS, Police and Fire, Police and Fire Retirement System]
starts: 1995-07-01
fiscal_year_starts: 7
employers: [state, local]
classes:
  - {name: "1", tier: 1}
includes: [../shared.yaml]
facts:
  accident_date: {title: Date of the accident that caused a disability, kind: date}
  employer_application: {title: The employer has applied to retire the member for disability, default: no}
  heart_transplant: {title: Has had a heart transplant, default: no}

provisions:
  # --- Pay and credit --------------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:16A-1(26), (28)
    read: the statute
    add:
      pay.final_compensation: {average_of_last: 1y}
      pay.final_year_pay: {average_of_last: 1y}

  - cite: N.J.S.A. 43:16A-1(15), before P.L. 1999, c.428
    read: the fiscal estimate for A422 of 1996
    add:
      pay.average_final_compensation: {greater_of: [{average_of_last: 3y}, {best_fiscal_years: 3}]}

  - cite: N.J.S.A. 43:16A-3(3), (5)
    read: the statute
    add:
      membership.breaks: [{up_to: 2y}, {up_to: 5y, after_layoff: yes}]

  - cite: N.J.S.A. 43:16A-11.6
    read: the statute
    add:
      membership.transfer_counts: yes

  - cite: N.J.S.A. 43:16A-4, -11.4, -11.6, -11.9 to -11.14
    read: the statutes. The last three kinds were added from 1997 to 2024, and are not dated here.
    add:
      purchases.kinds:
        - {name: former-membership}
        - {name: temporary}
        - {name: leave, up_to: 3m}
        - {name: illness-leave, up_to: 2y}
        - {name: out-of-state}
        - {name: federal, full_cost: yes}
        - {name: military, full_cost: yes}
        - {name: outside-agency, up_to: 3y, full_cost: yes}
        - {name: local-system, full_cost: yes}
        - {name: layoff, up_to: 3y, full_cost: yes}
        - {name: special-officer, full_cost: yes}
      purchases.limit:
        {kinds: [out-of-state, federal, military, special-officer], up_to: 10y, veterans_add: 5y, veterans_kind: military}

  # --- Retirement and leaving ------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:16A-5(1)
    read: the statute, and A2574 of 1996, which recites it
    add:
      service_retirement: {event: retirement, when: {age_at_least: 55}}

  - cite: N.J.S.A. 43:16A-5(2)
    read: the statute
    add:
      formula.accrual:
        sum:
          - {per_year: 2%, of: average_final_compensation, up_to: 30y}
          - {per_year: 1%, of: average_final_compensation, above: 30y}
      formula.service: {greater_of: [{per_year: 1/60, of: average_final_compensation}, {use: accrual}]}

  - cite: N.J.S.A. 43:16A-5(2), before P.L. 1999, c.428
    unconfirmed: no text of the section from before 2000 was read, and it is taken to be today's without the 50%
    add:
      service_retirement.annual: {use: service}

  - effective: 1997-07-01
    cite: N.J.S.A. 43:16A-5(1)
    read: the statute, and the committee statement on A2574 of 1996, by which federal law barred it until this day
    unconfirmed_date: P.L. 1997, c.137 let some members stay on for a time, and its terms were not read
    add:
      membership.mandatory_retirement: {age_at_least: 65}

  - cite: N.J.S.A. 43:16A-11.1
    read: the statute
    add:
      formula.special_base: {share: 65%, of: final_compensation}
      special_retirement:
        event: retirement
        when: {service_at_least: 25y}
        annual: {sum: [{use: special_base}, {per_year: 1%, of: final_compensation, above: 25y, up_to: 30y}]}

  - cite: N.J.S.A. 43:16A-11.2
    read: the statute
    add:
      deferred_retirement:
        event: leaving
        when: {age_below: 55, service_at_least: 10y}
        starts_at_age: 55
        note: Lost on removal for misconduct. A death before 55 refunds the contributions, and brings nothing else.

  - cite: N.J.S.A. 43:16A-11.2, before P.L. 1999, c.428
    unconfirmed: no text of the section from before 2000 was read, and it is taken to have used the three-year average
    add:
      deferred_retirement.annual: {use: accrual}

  - cite: N.J.S.A. 43:16A-11, -3(4)
    read: the statutes
    add:
      withdrawal:
        event: leaving
        title: Withdrawal of contributions
        lump_sum: {amount: {contributions: paid}, less: {current: loan_balance}}
        note: No interest is paid. Taking the refund gives up every other benefit.

  # --- Disability ------------------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:16A-6
    read: the statute, and the committee statement on A422 of 1996 for the five years
    add:
      ordinary_disability:
        event: ordinary_disability
        when: {age_below: 55, service_at_least: 5y}
        annual:
          greater_of: [{per_year: 1.5%, of: average_final_compensation}, {share: 40%, of: average_final_compensation}]
        note: It may be more after a heart transplant, or with over 20 years if the employer applies for it.

  - cite: N.J.S.A. 43:16A-6.1
    read: the statute
    add:
      special_disability:
        event: ordinary_disability
        when: {has: heart_transplant, age_below: 55, service_at_least: 5y}
        annual: {share: 50%, of: final_compensation}

  - cite: N.J.S.A. 43:16A-7, -7.4, -15.2
    read: the statutes, and the committee statement on A422 of 1996
    add:
      pay.salary_at_accident: {salary_on: accident_date}
      accidental_disability:
        event: accidental_disability
        annual: {share: 2/3, of: salary_at_accident}
        note: For a traumatic event on duty; apply within five years. Periodic workers' compensation reduces it.

  # --- Death -----------------------------------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:16A-9, before P.L. 1999, c.428
    read: a bill of March 1997, which recites the section
    add:
      ordinary_death:
        event: ordinary_death
        title: Death in service
        lump_sum: {contributions: paid}
        life_insurance: {use: group_life}

  - cite: N.J.S.A. 43:16A-10, -12.1(c)
    read: the statutes, and a bill of 1996 that recites the shares of one and of two children
    add:
      condition.survivors: {any: [{has: spouse}, {has: children}, {has: parents}]}
      formula.group_life: {share: 3.5, of: final_year_pay}
      formula.refund_without_survivors: {if: {not: {meets: survivors}}, then: {contributions: paid}}
      formula.least_for_spouse: {dollars: 4500}
      formula.spouse_on_duty: {greater_of: [{share: 70%, of: final_year_pay}, {use: least_for_spouse}]}
      formula.children_on_duty: {by_number_of: children, shares: [20%, 35%, 50%], of: final_year_pay}
      accidental_death:
        event: accidental_death
        title: Death in the line of duty
        annual:
          if: {has: spouse}
          then: {use: spouse_on_duty}
          else:
            if: {has: children}
            then: {use: children_on_duty}
            else: {by_number_of: parents, shares: [25%, 40%], of: final_year_pay}
        lump_sum: {use: refund_without_survivors}
        life_insurance: {use: group_life}
        note: >-
          A child is paid until 18, or 24 as a student. Since 2003 a spouse keeps it on remarrying. The State pays the
          family's health premiums.

  - cite: N.J.S.A. 43:16A-12.1
    read: the statute, and the committee statement on A422 of 1996 for the measure of pay
    add:
      formula.retiree_survivors:
        if: {has: spouse}
        then:
          sum:
            - {greater_of: [{share: 50%, of: average_final_compensation}, {use: least_for_spouse}]}
            - {by_number_of: children, shares: [15%, 25%], of: average_final_compensation}
        else: {by_number_of: children, shares: [20%, 35%, 50%], of: average_final_compensation}
      retiree_death:
        event: retiree_death
        title: Death in retirement
        annual: {use: retiree_survivors}
        note: A spouse is paid for life or until remarriage, at no cost to the member's allowance.
      disabled_retiree_death:
        event: disabled_retiree_death
        title: Death after a disability retirement
        annual: {use: retiree_survivors}

  - cite: N.J.S.A. 43:16A-5(4), -11.1, -11.2, -12.4
    read: the statutes
    add:
      formula.retiree_life: {share: 50%, of: final_year_pay}
      retiree_death.life_insurance:
        if: {meets: special_retirement.when}
        then: {share: 50%, of: final_compensation}
        else: {if: {any: [{service_at_least: 10y}, {joined_before: 1971-07-01}]}, then: {use: retiree_life}}

  - cite: N.J.S.A. 43:16A-6(4), -6.1(c), -7(a)(3)
    read: the statutes
    add:
      disabled_retiree_death.life_insurance: {if: {age_below: 55}, then: {use: group_life}, else: {use: retiree_life}}

  # --- Contributions, loans and funding --------------------------------------------------------------------------------
  - cite: N.J.S.A. 43:16A-15(2)
    read: the statute
    add:
      contributions.rate: 8.5%

  - cite: N.J.S.A. 43:16A-12.2
    read: the statute
    add:
      loan_terms.deducted_at_death: yes

  - cite: N.J.S.A. 43:16A-16
    read: the statute
    add:
      funding.fund_names:
        {retirees: Retirement Reserve Fund, members: Annuity Savings Fund, employers: Pension Accumulation Fund}

  - cite: PFRS 2016 valuation report
    read: a researcher's copy of its results, which show the cost of group life insurance apart from the contribution
    add:
      funding.term_cost_in_contribution: no

  - employer: local
    cite: N.J.S.A. 43:16A-15(10)
    read: the statute, which says April 1
    add:
      funding.installments: [9m]

  # The State pays for some of local members' benefits: the increases of 1979, 1991 and 2000, and the transfers of 1993.
  - employer: local
    cite: N.J.S.A. 43:16A-15(14), (15), -15.7, -3.11
    unconfirmed: >-
      the statutes name the benefits that the State pays for, and no share. This is the part of local members' normal
      cost that their employers were not billed in the 2016 valuation report
    add:
      funding.share_paid_by_state: 20%
