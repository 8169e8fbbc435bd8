act: 2004-c177
title: The 35-year veteran's allowance uses the best year
summary: The chapter number is unconfirmed. The TPAF 2010 valuation report still uses the final year, so TPAF is unchanged.
enacted: 2004-12-22
enacted_unconfirmed: yes
changes:
  - plans: [PERS]
    effective: 2004-12-22
    cite: N.J.A.C. 17:2-6.21
    read: the rule
    unconfirmed_date: no source read says when the measure of pay changed
    set:
      formula.veteran_35_years: {per_year: 1/55, of: best_year_pay}
