act: simple-plan
changes:
  - plans: [TPAF]
    effective: 1995-07-01
    set:
      formula.accrual: {per_year: 1.6%, of: final_compensation}
    repeal:
      - early_retirement
      - veteran_retirement
      - withdrawal
      - ordinary_disability
      - accidental_disability
      - ordinary_death
      - accidental_death
      - retiree_death
