# The shipped variants and illustrations. Each starts on July 1, 2027.

# --- all-teachers-tier-1 ----------------------------------------------------------------------------------------------

# 1/60 x 15 x 66,000 = 16,500.00
- name: In June 2027 a Tier 5 teacher is unchanged
  source: statutes/bills/all-teachers-tier-1.yaml
  with: all-teachers-tier-1
  member: {plan: TPAF, born: 1967-06-01, enrolled: 2012-06-01, date: 2027-06-01, service: 15y, salary: 66000}
  expect:
    allowance: {benefit: deferred_retirement, annual: 16500.00, starts: 2032-06-01}
    warnings.contains: not current law

# 1/55 x 15 x 66,000 = 18,000.00
# 43.6% x 66,000 = 28,776.00
- name: From July 2027 a Tier 5 teacher retires at 60 on 1/55, with disability retirement
  source: statutes/bills/all-teachers-tier-1.yaml
  with: all-teachers-tier-1
  member: {plan: TPAF, born: 1967-07-01, enrolled: 2012-07-01, date: 2027-07-01, service: 15y, salary: 66000}
  expect:
    tier: 1
    allowance: {benefit: service_retirement, annual: 18000.00}
    benefits.ordinary_disability.annual: 28776.00

# 1/55 x 20 x 220,000 = 80,000.00
- name: The wage base no longer caps a Tier 2 teacher
  source: statutes/bills/all-teachers-tier-1.yaml
  with: all-teachers-tier-1
  member: {plan: TPAF, born: 1967-07-01, enrolled: 2007-07-01, date: 2027-07-01, service: 20y, salary: 220000}
  expect: {allowance.annual: 80000.00}

- name: The bill leaves PERS alone
  source: statutes/bills/all-teachers-tier-1.yaml
  with: all-teachers-tier-1
  member: {plan: PERS, born: 1967-07-01, enrolled: 2012-07-01, date: 2027-07-01, service: 15y, salary: 66000}
  expect: {tier: 5}

# --- cola-restored ----------------------------------------------------------------------------------------------------

- name: Increases are still suspended in June 2027
  source: statutes/bills/cola-restored.yaml
  with: cola-restored
  member:
    {plan: TPAF, born: 1965-06-01, enrolled: 1995-06-01, date: 2025-06-01, service: 30y, salary: 66000,
     paid_on: 2027-06-01}
  expect: {later.annual: 36000.00, later.steps.contains: suspended}

- name: An increase falls due in July 2027, on prices not yet published
  source: statutes/bills/cola-restored.yaml
  with: cola-restored
  member:
    {plan: TPAF, born: 1965-07-01, enrolled: 1995-07-01, date: 2025-07-01, service: 30y, salary: 66000,
     paid_on: 2027-07-01}
  expect: {later.annual: 36000.00, warnings.contains: "Increases from July 1, 2027 on are left out"}

# 36,000 x (1 + 60% x (212.937 / 179.808 - 1)) = 39,979.73
- name: The years of the freeze are not caught up
  source: statutes/bills/cola-restored.yaml
  with: cola-restored
  member:
    {plan: TPAF, born: 1943-07-01, enrolled: 1973-07-01, date: 2003-07-01, service: 30y, salary: 66000,
     paid_on: 2027-07-01}
  expect: {later.annual: 39979.73}

# With prices rising 2.75% a year from August 2025: 36,000 x (1 + 60% x (330.10225 - 321.26740) / 231.810) = 36,823.23
- name: The first increase passes on one year's rise in prices
  source: statutes/bills/cola-restored.yaml
  with: cola-restored
  member:
    {plan: TPAF, born: 1955-07-01, enrolled: 1985-07-01, date: 2015-07-01, service: 30y, salary: 66000,
     paid_on: 2028-02-01}
  expect: {later.projected.annual: 36823.23}

# 36,000 x (1 + 60% x (295.834 - 281.251) / 231.810) = 37,358.84
- name: A bill restoring increases in 2024 would pass on only the later rise in prices
  source: the bill is made up
  with: {act: restore-2024, changes: [{plans: [TPAF], effective: 2024-01-01, set: {cola.share: 60%}}]}
  member:
    {plan: TPAF, born: 1955-07-01, enrolled: 1985-07-01, date: 2015-07-01, service: 30y, salary: 66000,
     paid_on: 2024-02-01}
  expect: {later.annual: 37358.84}

# --- future-accrual-cut -----------------------------------------------------------------------------------------------

# (25/55 + 5/65) x 66,000 = 35,076.92
- name: Service before July 2027 keeps 1/55, and later service earns 1/65
  source: statutes/bills/future-accrual-cut.yaml
  with: future-accrual-cut
  member: {plan: TPAF, born: 1972-07-01, enrolled: 2002-07-01, date: 2032-07-01, service: 30y, salary: 66000}
  expect: {allowance: {benefit: service_retirement, annual: 35076.92}}

# (10/60 + 10/65) x 66,000 = 21,153.85
- name: A Tier 5 PERS member keeps 1/60 for past service
  source: statutes/bills/future-accrual-cut.yaml
  with: future-accrual-cut
  member: {plan: PERS, born: 1972-07-01, enrolled: 2017-07-01, date: 2037-07-01, service: 20y, salary: 66000}
  expect: {allowance: {benefit: service_retirement, annual: 21153.85}}

# 1/55 x 30 x 66,000 = 36,000.00
- name: One who retires on July 1, 2027 loses nothing
  source: statutes/bills/future-accrual-cut.yaml
  with: future-accrual-cut
  member: {plan: TPAF, born: 1967-07-01, enrolled: 1997-07-01, date: 2027-07-01, service: 30y, salary: 66000}
  expect: {allowance: {benefit: service_retirement, annual: 36000.00}}

# --- state-police-age-60 ----------------------------------------------------------------------------------------------

- name: In June 2027 a trooper past 55 should still have retired
  source: statutes/bills/state-police-age-60.yaml
  with: state-police-age-60
  member: {plan: SPRS, born: 1970-06-01, enrolled: 2002-06-01, date: 2027-06-01, service: 25y, salary: 100000}
  expect: {warnings.contains: "mandatory by June 1, 2025", benefits.ordinary_disability.eligible: false}

# 1.5% x 30 x 100,000 = 45,000.00
# 70% x 100,000 = 70,000.00
- name: From July 2027 a trooper under 60 may stay, with ordinary disability
  source: statutes/bills/state-police-age-60.yaml
  with: state-police-age-60
  member: {plan: SPRS, born: 1967-08-01, enrolled: 1997-07-01, date: 2027-07-01, service: 30y, salary: 100000}
  expect:
    warnings.lacks: is mandatory
    benefits.ordinary_disability.annual: 45000.00
    allowance: {benefit: special_retirement, annual: 70000.00}

- name: At 60 a trooper retires on time, and ordinary disability closes
  source: statutes/bills/state-police-age-60.yaml
  with: state-police-age-60
  member: {plan: SPRS, born: 1968-07-01, enrolled: 1998-07-01, date: 2028-07-01, service: 30y, salary: 100000}
  expect: {warnings.lacks: is mandatory, benefits.ordinary_disability.eligible: false}

- name: Past 60 a trooper should have retired
  source: statutes/bills/state-police-age-60.yaml
  with: state-police-age-60
  member: {plan: SPRS, born: 1968-06-01, enrolled: 1998-07-01, date: 2028-07-01, service: 30y, salary: 100000}
  expect: {warnings.contains: "mandatory by June 1, 2028"}

# 40% x 100,000 = 40,000.00
- name: Under the bill ordinary disability still comes at 4 years
  source: statutes/bills/state-police-age-60.yaml
  with: state-police-age-60
  member: {plan: SPRS, born: 1998-07-01, enrolled: 2024-07-01, date: 2028-07-01, service: 4y, salary: 100000}
  expect: {benefits.ordinary_disability.annual: 40000.00}

- name: Under the bill ordinary disability is still closed a month short of 4 years
  source: statutes/bills/state-police-age-60.yaml
  with: state-police-age-60
  member: {plan: SPRS, born: 1998-07-01, enrolled: 2024-08-01, date: 2028-07-01, service: 3y 11m, salary: 100000}
  expect: {benefits.ordinary_disability.eligible: false}

- name: The explanation names the day from which the cut applies
  source: the bill
  with: future-accrual-cut
  member: {plan: TPAF, born: 1967-07-01, enrolled: 1997-07-01, date: 2028-07-01, service: 31y, salary: 66000}
  expect: {benefits.service_retirement.steps.contains: "before July 1, 2027"}

- name: Best years that the salaries do not fill are asked for
  source: docs/writing-law.md
  with:
    {act: b, changes: [{plans: TPAF, effective: 2012-07-01, set: {pay.final_compensation: {best_fiscal_years: 5}}}]}
  member:
    {plan: TPAF, born: 1965-07-01, enrolled: 1997-07-01, date: 2027-07-01, service: 30y, salaries: {2023-07-01: 90000}}
  refused: {field: salaries, words: "from July 1, 2022 on"}
