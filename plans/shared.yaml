# Provisions that more than one system has on 1995-07-01. Each plan.yaml includes this file, and gets the
# entries that name it.
# No source of that year was read. A provision is taken back from the statutes as they stand in 2026, or from the 2002
# and 2003 valuation reports, wherever no act is known to have changed it in between.

# --- Pay -------------------------------------------------------------------------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-2(f)", PERS: "N.J.S.A. 43:15A-6(h)"}
  read: the statutes
  add:
    pay.final_compensation: {greater_of: [{average_of_last: 3y}, {best_fiscal_years: 3}]}
    pay.final_year_pay: {average_of_last: 1y}
    pay.best_year_pay: {best_consecutive: 1y}
    pay.salary: {current: salary}

# --- Membership and credit -------------------------------------------------------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.A.C. 17:3-3.9; 17:1-7.4(d)", PERS: "N.J.A.C. 17:2-4.3, -6.21"}
  read: the rules, which do not say in which month July and August are credited
  add:
    membership.school_year: {first_month: 9, months: 10}

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-2(d)(2), -15.1", PERS: "N.J.S.A. 43:15A-14, -7.4, -41(b)"}
  read: the statutes, except 18A:66-15.1, of which only the heading was seen
  add:
    membership: {transfer_counts: yes, transfer_keeps_class: yes}

- plans: [PERS]
  cite: N.J.S.A. 43:15A-8(b), -11, -39, -73.1, -73.4; N.J.A.C. 17:2-5.5
  read: the statutes and the rule
  add:
    purchases.kinds: &kinds
      - {name: former-membership}
      - {name: temporary}
      - {name: uncredited}
      - {name: leave, up_to: 3m}
      - {name: illness-leave, up_to: 2y}
      - {name: out-of-state}
      - {name: federal, full_cost: yes}
      - {name: military, full_cost: yes}
      - {name: local-system, full_cost: yes}

- plans: [TPAF]
  cite: N.J.S.A. 18A:66-13
  read: the statute, and the list of kinds in the Division's employer manual
  unconfirmed: the limits on buying a leave are those of PERS, and TPAF's own section was not read
  add:
    purchases.kinds: *kinds

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-13", PERS: "N.J.S.A. 43:15A-73.1"}
  read: the statutes
  add:
    purchases.limit: {kinds: [out-of-state, federal, military], up_to: 10y, veterans_add: 5y, veterans_kind: military}

- plans: [TPAF, PERS, SPRS, PFRS]
  cite:
    TPAF: N.J.S.A. 18A:66-13
    PERS: N.J.S.A. 43:15A-8(b), -73.1
    SPRS: N.J.S.A. 53:5A-6.1
    PFRS: N.J.S.A. 43:16A-11.4, -11.11
  read: the statutes
  add:
    purchases.priced_on: {greater_of: [{current: salary}, {best_fiscal_years: 1}]}

# --- Retirement ------------------------------------------------------------------------------------------------------
- plans: [TPAF, PERS]
  classes: [B]
  cite: {TPAF: "N.J.S.A. 18A:66-44", PERS: "N.J.S.A. 43:15A-48(b)"}
  read: the statutes, and the TPAF 2003 valuation report, which values the formula that Chapter 133 replaced
  add:
    formula.accrual: {per_year: 1/60, of: final_compensation}

- plans: [TPAF, PERS]
  classes: [A]
  cite: {TPAF: "N.J.S.A. 18A:66-44", PERS: "N.J.S.A. 43:15A-48(b), -16"}
  read: A844 of 1996, which recites the TPAF section, and 43:15A-16, under which the member's half is 1/140
  add:
    formula.accrual: {per_year: 1/70, of: final_compensation}

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-44; TPAF 2003 valuation report, VIII.5", PERS: "N.J.S.A. 43:15A-47(a), -48"}
  read: the statutes, and the report for TPAF's age
  add:
    service_retirement:
      event: retirement
      when: {age_at_least: 60}
      annual: {use: accrual}

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-37", PERS: "N.J.S.A. 43:15A-41(b)"}
  read: the statutes
  add:
    early_retirement:
      event: retirement
      when: {service_at_least: 25y}
      annual: {use: accrual}
      reduction: [{per_month: 0.25%, below_age: 55}]

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-36", PERS: "N.J.S.A. 43:15A-38; N.J.A.C. 17:2-6.3"}
  read: the statutes, and the rule for the first day of payment
  add:
    deferred_retirement:
      event: leaving
      when: {not: {meets: service_retirement.when}, service_at_least: 10y}
      annual: {use: accrual}
      starts_at_age: 60

# --- Veterans. The age for the 20-year route is in each plan's own file. ---------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-71", PERS: "N.J.S.A. 43:15A-61"}
  read: the statute, and the PERS 2002 valuation report for the share before Chapter 353
  add:
    condition.veteran_25_years: {never: a route at 25 years that the law does not yet have}
    condition.veteran_35_years: {age_at_least: 55, service_at_least: 35y}
    formula.veteran: {share: 50%, of: best_year_pay}
    # N.J.S.A. 18A:66-5.1 raised this allowance in step with the ordinary fraction, so it was 1/60 too.
    formula.veteran_35_years: {per_year: 1/60, of: final_year_pay}
    veteran_retirement:
      event: retirement
      when:
        has: veteran
        any: [{meets: veteran_20_years}, {meets: veteran_25_years}, {meets: veteran_35_years}]
      annual:
        greater_of:
          - if: {any: [{meets: veteran_20_years}, {meets: veteran_25_years}]}
            then: {use: veteran}
          - if: {meets: veteran_35_years}
            then: {use: veteran_35_years}

# --- Leaving ---------------------------------------------------------------------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "TPAF 2003 valuation report, VIII.6", PERS: "N.J.S.A. 43:15A-41(a)"}
  read: the report and the statute
  add:
    contributions.interest: 2%
    withdrawal:
      event: leaving
      title: Withdrawal of contributions
      lump_sum:
        amount: {if: {service_at_least: 3y}, then: {contributions: with_interest}, else: {contributions: paid}}
        less: {current: loan_balance}
      note: Taking the refund gives up every other benefit.

# --- Disability. Who is eligible is in each plan's own file. ---------------------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-41, -42", PERS: "N.J.S.A. 43:15A-45, -46, -46.1"}
  read: the statutes
  add:
    pay.salary_at_accident: {salary_on: accident_date}
    ordinary_disability.event: ordinary_disability
    accidental_disability:
      event: accidental_disability
      annual: {share: 2/3, of: salary_at_accident}
      note: For a traumatic event in the line of duty, on the salary at that event, less periodic workers' compensation.

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-41, before P.L. 2001, c.353", PERS: "N.J.S.A. 43:15A-45, before P.L. 2001, c.353"}
  unconfirmed: the PERS 2002 valuation report gives the 40% minimum before Chapter 353, and no source read gives the 1.5%
  add:
    ordinary_disability.annual:
      greater_of: [{per_year: 1.5%, of: final_compensation}, {share: 40%, of: final_compensation}]

# --- Death -----------------------------------------------------------------------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-2, -36", PERS: "N.J.S.A. 43:15A-6(n), -24(a)"}
  read: the statutes, under which the valuation uses the same rate
  add:
    contributions.regular_interest: {series: regular_interest}

# The PERS section names only the accumulated deductions. Its subsection (d) and -41(c) leave no reason to think that
# a death on duty pays less than another death, and the TPAF 2010 valuation report adds the interest.
- plans: [TPAF, PERS, SPRS]
  cite: {TPAF: "N.J.S.A. 18A:66-46", PERS: "N.J.S.A. 43:15A-49(c)", SPRS: "N.J.S.A. 53:5A-12"}
  read: the statutes
  add:
    condition.survivors: {any: [{has: spouse}, {has: children}, {has: parents}]}
    formula.refund_without_survivors: {if: {not: {meets: survivors}}, then: {contributions: with_regular_interest}}

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-36; TPAF 2010 valuation report, VIII.8", PERS: "N.J.S.A. 43:15A-41(c)"}
  read: the PERS statute; for TPAF, the report and the section on a deferred member's death
  add:
    formula.group_life: {if: {service_below: 1y}, then: {use: first_year_life}, else: {share: 1.5, of: final_year_pay}}
    ordinary_death:
      event: ordinary_death
      title: Death in service
      lump_sum: {contributions: with_regular_interest}
      life_insurance: {use: group_life}
      member_paid_insurance: {use: member_paid_life}

- plans: [PERS]
  cite: N.J.S.A. 43:15A-41(c)(2); N.J.A.C. 17:2-3.2(d)
  read: the statute and the rule
  add: &first_year
    formula.first_year_life: {times: 1.5, amount: {total_of_last: 1y}}

- plans: [TPAF]
  cite: N.J.A.C. 17:2-3.2(d), the PERS rule
  unconfirmed: TPAF is taken to count only the pay since enrollment, as PERS does
  add: *first_year

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-46", PERS: "N.J.S.A. 43:15A-49"}
  read: the statutes
  add:
    formula.children: {by_number_of: children, shares: [20%, 35%, 50%], of: final_year_pay}
    formula.children_or_parents:
      if: {has: children}
      then: {use: children}
      else: {by_number_of: parents, shares: [25%, 40%], of: final_year_pay}
    accidental_death:
      event: accidental_death
      title: Death in the line of duty
      annual: {if: {has: spouse}, then: {share: 50%, of: final_year_pay}, else: {use: children_or_parents}}
      lump_sum: {use: refund_without_survivors}
      life_insurance: {use: group_life}
      member_paid_insurance: {use: member_paid_life}
      note: A spouse is paid for life or until remarriage; a child until 18, or for life if disabled.

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-44, -36, -41", PERS: "N.J.S.A. 43:15A-48(c), -38, -45(c)"}
  read: the statutes
  add:
    retiree_death:
      event: retiree_death
      title: Life insurance in retirement
      life_insurance: {use: retiree_life}
      note: It begins when the allowance does. A death before a deferred allowance starts refunds the contributions.
    disabled_retiree_death:
      event: disabled_retiree_death
      title: Life insurance after a disability retirement

# --- Contributions and loans -----------------------------------------------------------------------------------------
- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-29", PERS: "N.J.S.A. 43:15A-25(b)(1)"}
  read: the statutes
  add:
    contributions.rate: 5%

- plans: [TPAF, PERS, SPRS, PFRS]
  cite:
    TPAF: N.J.S.A. 18A:66-35; N.J.A.C. 17:3-4.7, -4.9
    PERS: N.J.S.A. 43:15A-34; N.J.A.C. 17:2-4.9
    SPRS: N.J.S.A. 53:5A-29
    PFRS: N.J.S.A. 43:16A-16.1
  read: the PERS, SPRS and PFRS statutes, and the rules
  add:
    loan:
      event: loan
      title: Largest loan
      when: {service_at_least: 3y}
      lump_sum:
        amount: {lesser_of: [{times: 50%, amount: {contributions: paid}}, {dollars: 50000}]}
        less: {current: loan_balance}
      note: >-
        At least $50, and at most two a year. The $50,000 is reduced by the highest balance of the past 12 months, and
        the deduction may not pass 25% of pay.
    loan_terms.repaid_within: 5y

- plans: [PERS]
  cite: N.J.S.A. 43:15A-51
  read: the statute
  add:
    loan_terms.deducted_at_death: yes

- plans: [TPAF, SPRS]
  cite: N.J.S.A. 43:15A-51, the PERS section
  unconfirmed: the rule for a death before retirement was not found, so that of PERS is used
  add:
    loan_terms.deducted_at_death: yes

# --- In retirement ---------------------------------------------------------------------------------------------------
- plans: [TPAF, PERS, SPRS, PFRS, JRS]
  cite: N.J.S.A. 43:3B-5, -7
  read: the statutes, and the PERS handbook as quoted by Business Insider for the month of payment
  add:
    cola: {share: 60%, first_month: 25, review_month: 2, base_index: cpi_year, current_index: cpi_to_august}

- plans: [TPAF, PERS, SPRS, PFRS, JRS]
  cite: N.J.S.A. 43:3C-9.2; Internal Revenue Code 415(b)
  read: the statute, and the TPAF 2003 valuation report, VIII.14
  add:
    limits.allowance: {series: federal_benefit_limit}

- plans: [TPAF, PERS]
  cite: {TPAF: "N.J.S.A. 18A:66-47", PERS: "N.J.S.A. 43:15A-50"}
  read: the statutes
  add:
    options.plain:
      - {name: "1", reserve: yes}
      - {name: "2", survivor_share: 100%}
      - {name: "3", survivor_share: 50%}
      - {name: "4", chosen_share: yes}

- plans: [TPAF, PERS, JRS]
  cite: N.J.S.A. 43:3C-9.6(b); 26 CFR 1.401(a)(9)-6
  read: the statute, and a quotation of the 2026 regulation with six rows of its table
  unconfirmed: the Division may be stricter, so ask before the member chooses; only part of the federal table was read
  add:
    options.survivor_limit:
      rates: {0: 100%, 15: 84%, 20: 73%, 22: 70%, 25: 66%, 44: 52%}
      unconfirmed_rates:
        {11: 96%, 12: 93%, 13: 90%, 14: 87%, 16: 82%, 17: 79%, 18: 77%, 19: 75%, 21: 72%, 23: 68%, 24: 67%, 26: 64%,
         27: 63%, 28: 62%, 29: 61%, 30: 60%, 31: 59%, 33: 58%, 34: 57%, 35: 56%, 37: 55%, 39: 54%, 41: 53%}
    options.survivor_limit_age: {age: 70}

- plans: [TPAF, PERS, JRS]
  effective: 2025-01-01
  cite: 26 CFR 1.401(a)(9)-6, -2
  read: a quotation of the 2026 regulation, for age 75
  unconfirmed: no source read gives the age for those born before 1960, or the day on which it rose from 70
  set:
    options.survivor_limit_age: {age: 73, born_from: {1960-01-01: 75}}

- plans: [TPAF, PERS, SPRS, PFRS, JRS]
  cite: N.J.A.C. 17:9-6.8
  read: the rule, and the TPAF 2003 valuation report, VIII.13
  add:
    condition.health_service: {service_at_least: 25y}
    retiree_health:
      event: retiree_health
      title: Employer-paid health benefits
      note: A disability retirement also qualifies. A local government's retirees depend on its own resolution.

- plans: [TPAF, PERS, PFRS]
  cite: N.J.A.C. 17:9-6.8
  read: the rule
  add:
    retiree_health.when: {meets: health_service}

# --- Warnings. These are our own choices. ----------------------------------------------------------------------------
- plans: [TPAF, PERS, SPRS, PFRS, JRS]
  cite: the practice of this estimator, not the law
  read: no source is needed
  add:
    warnings:
      near_threshold: 6m
      late_raise: 10%
      late_raise_within: 5y
      service_beyond_time: 2m  # Ten months of teaching earn a year.
      least_salary: 15000  # A month's pay for someone who earns 180,000 a year.
      most_salary: 1000000

# Federal law is understood to spare police and firefighters with 15 years of service this reduction.
- plans: [TPAF, PERS, SPRS, JRS]
  cite: Internal Revenue Code 415(b)
  unconfirmed: no source read gives the age, or the tables by which the limit is reduced
  add:
    warnings.reduced_limit_age: 62

# --- Funding. A funding provision is dated by the valuation it governs, which sets the contribution for the fiscal ----
# --- year that ends two years later. ---------------------------------------------------------------------------------
- plans: [TPAF, PERS, SPRS, PFRS, JRS]
  cite:
    TPAF: TPAF 2003 valuation report, I.B and III.F
    PERS: PERS 2003 valuation report, III.B and V
    SPRS: SPRS 2003 valuation report, III.C and III.G
    PFRS: N.J.S.A. 43:16A-15(9)
    JRS: N.J.S.A. 43:6A-33(b)
  read: the reports. For PFRS and JRS, the statutes, whose method of amortization before 2011 is taken to be the others'.
  add:
    funding: {asset_recognition: 20%, amortization_method: level_percent, amortization_years: 30, years_to_payment: 2}
    funding.incentive_years: 30

- plans: [TPAF, PERS, SPRS, JRS]
  cite: {TPAF: TPAF 2003 valuation report, PERS: PERS 2003 valuation report, SPRS: SPRS 2003 valuation report, JRS: N.J.S.A. 43:6A-32}
  read: the reports and the statute
  add:
    funding.fund_names:
      retirees: Retirement Reserve Fund
      members: Annuity Savings Fund
      employers: Contingent Reserve Fund
      enhancement: Benefit Enhancement Fund
