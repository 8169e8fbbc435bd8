act: 2001-c353
title: Higher veterans' and disability allowances
enacted: 2002-01-06
enacted_unconfirmed: yes
changes:
  - plans: [TPAF, PERS]
    effective: 2001-10-01
    reaches_retirees: yes
    cite: {TPAF: "N.J.S.A. 18A:66-71, -71.2", PERS: "N.J.S.A. 43:15A-61(b), -61.2"}
    read: the statutes
    unconfirmed_date: no source read gives the day it reaches back to
    set:
      formula.veteran: {share: 54.5%, of: best_year_pay}

  - plans: [TPAF, PERS]
    effective: 2001-10-01
    reaches_retirees: yes
    cite: {TPAF: "N.J.S.A. 18A:66-41, -42", PERS: "N.J.S.A. 43:15A-45 to -46.1"}
    read: the statutes
    unconfirmed_date: no source read gives the day it reaches back to
    set:
      ordinary_disability.annual:
        greater_of: [{per_year: 1.64%, of: final_compensation}, {share: 43.6%, of: final_compensation}]
      accidental_disability.annual: {share: 72.7%, of: salary_at_accident}

  - plans: [PERS]
    effective: 2001-10-01
    cite: N.J.S.A. 43:15A-61(b)
    read: the statute, and the PERS 2002 valuation report, section I
    unconfirmed_date: no source read gives the day it reaches back to
    set:
      condition.veteran_20_years: {age_at_least: 60, service_at_least: 20y}
      condition.veteran_25_years: {age_at_least: 55, service_at_least: 25y}

  - plans: [PERS]
    effective: 2001-07-01
    cite: P.L. 2001, c.353
    read: the PERS 2002 valuation report, section I
    set:
      funding.enhancement_acts: [2001-c133, 2001-c353]
