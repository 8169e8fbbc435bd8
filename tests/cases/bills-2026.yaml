# The bills of the 2026-27 Legislature. Each is taken to be enacted on July 1, 2027. Prices that are not yet published
# rise 2.75% a year, and an amount that needs them is under `later.projected`.

# --- A1727 and S1272 --------------------------------------------------------------------------------------------------

# 1/55 x 15 x 66,000 = 18,000.00
- name: Under A1727 a Tier 5 teacher retires at 60 on 1/55
  source: A1727, section 1(a)
  with: A1727
  member: &tier_5 {plan: TPAF, born: 1967-06-01, enrolled: 2012-07-01, date: 2027-07-01, service: 15y, salary: 66000}
  expect: {tier: 1, allowance: {benefit: service_retirement, annual: 18000.00}}

- name: A teacher who retires before A1727 stays in Tier 5
  source: A1727, section 1(e)
  with: A1727
  member: {<<: *tier_5, date: 2027-06-01, service: 14y 11m}
  expect: {tier: 5}

- name: Under S1272 a Tier 5 member of PERS retires at 60 on 1/55
  source: S1272, section 1(a)
  with: S1272
  member: {<<: *tier_5, plan: PERS}
  expect: {tier: 1, allowance: {benefit: service_retirement, annual: 18000.00}}

- name: A member of PERS who retires before S1272 stays in Tier 5
  source: S1272, section 1(e)
  with: S1272
  member: {<<: *tier_5, plan: PERS, date: 2027-06-01, service: 14y 11m}
  expect: {tier: 5}

# --- A1685 ------------------------------------------------------------------------------------------------------------

# The index to August 2027 is 312.669 x 1.0275 x 1.0275 = 330.10225.
# 36,000 x (1 + 60% x (330.10225 / 231.810 - 1)) = 45,158.85
- name: A1685 pays 60% of all the rise in prices since retirement
  source: A1685, section 6; N.J.S.A. 43:3B-7
  with: A1685
  member: &retiree
    {plan: TPAF, born: 1943-06-01, enrolled: 1973-06-01, date: 2015-07-01, service: 30y, salary: 66000,
     paid_on: 2028-02-01}
  expect: {later.projected.annual: 45158.85}

# 36,000 x (1 + 60% x (330.10225 / 179.808 - 1)) = 54,054.57
- name: The increases paid before 2011 are not counted twice
  source: A1685, section 6; N.J.S.A. 43:3B-7
  with: A1685
  member: {<<: *retiree, date: 2003-07-01}
  expect: {later.projected.annual: 54054.57}

- name: Before A1685 increases are still suspended
  source: A1685, section 7
  with: A1685
  member: {<<: *retiree, date: 2025-06-01, paid_on: 2027-06-01}
  expect: {later.steps.contains: suspended}

- name: Under A1685 a first increase can fall due in July 2027
  source: A1685, section 7
  with: A1685
  member: {<<: *retiree, date: 2025-07-01, paid_on: 2027-07-01}
  expect: {warnings.contains: "Increases from July 1, 2027 on are left out"}

# --- S495 -------------------------------------------------------------------------------------------------------------

# 65,000 x 1.0275 = 66,787.50
- name: S495 raises a pension of ten years with prices
  source: S495, section 3(a), (b)
  with: S495
  member: &state_police
    {plan: SPRS, born: 1965-01-01, enrolled: 1993-01-01, date: 2018-01-01, service: 25y, salary: 100000,
     paid_on: 2028-01-01}
  expect: {later.projected.annual: 66787.50}

- name: Under S495 a month short of ten years waits for the next January
  source: S495, section 3(a)
  with: S495
  member: {<<: *state_police, date: 2018-02-01, paid_on: 2028-12-01}
  expect: {later.annual: 65000.00, later.projected: null}

# 65% x 115,384.60 = 74,999.99, and that x 1.0275 x 1.0275 = 79,181.71
- name: Under S495 a pension just under $75,000 gets the full rise, and the threshold keeps up
  source: S495, section 3(b), (d)
  with: S495
  member: {<<: *state_police, salary: 115384.60, paid_on: 2029-01-01}
  expect: {later.projected.annual: 79181.71}

# 65% x 115,385 = 75,000.25, and that x 1.01 = 75,750.25
- name: Under S495 a pension just over $75,000 gets 1%
  source: S495, section 3(c)
  with: S495
  member: {<<: *state_police, salary: 115385}
  expect: {later.projected.annual: 75750.25}

# 65,000 x 1.0275 = 66,787.50
- name: S495 covers a member hired 30 days after it
  source: S495, section 3(a)
  with: S495
  member: {<<: *state_police, born: 2000-01-01, date: 2052-08-01, paid_on: 2063-01-01, enrolled: 2027-07-31}
  expect: {later.projected.annual: 66787.50}

- name: S495 leaves out a member hired 31 days after it
  source: S495, section 3(a)
  with: S495
  member: {<<: *state_police, born: 2000-01-01, date: 2052-08-01, paid_on: 2063-01-01, enrolled: 2027-08-01}
  expect: {later.annual: 65000.00, later.projected: null}

# --- A1168 ------------------------------------------------------------------------------------------------------------

# 65,000 x 1.0275 = 66,787.50
- name: A1168 raises a pension of ten years with prices
  source: A1168, section 3(a), (b)
  with: A1168
  member: &police
    {plan: PFRS, born: 1965-01-01, enrolled: 1993-01-01, date: 2018-01-01, service: 25y, salary: 100000,
     paid_on: 2028-01-01}
  expect: {later.projected.annual: 66787.50}

- name: Under A1168 a month short of ten years waits for the next January
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, date: 2018-02-01, paid_on: 2028-12-01}
  expect: {later.annual: 65000.00, later.projected: null}

# 65% x 115,384.60 = 74,999.99, and that x 1.0275 x 1.0275 = 79,181.71
- name: Under A1168 a pension just under $75,000 gets the full rise, and the threshold keeps up
  source: A1168, section 3(b), (d)
  with: A1168
  member: {<<: *police, salary: 115384.60, paid_on: 2029-01-01}
  expect: {later.projected.annual: 79181.71}

# 65% x 115,385 = 75,000.25, and that x 1.01 = 75,750.25
- name: Under A1168 a pension just over $75,000 gets 1%
  source: A1168, section 3(c)
  with: A1168
  member: {<<: *police, salary: 115385}
  expect: {later.projected.annual: 75750.25}

# 60,000 x 1.0275 = 61,650.00
- name: A1168 covers a member hired 30 days after it
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, born: 2000-01-01, date: 2052-08-01, paid_on: 2063-01-01, enrolled: 2027-07-31}
  expect: {later.projected.annual: 61650.00}

- name: A1168 leaves out a member hired 31 days after it
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, born: 2000-01-01, date: 2052-08-01, paid_on: 2063-01-01, enrolled: 2027-08-01}
  expect: {later.annual: 60000.00, later.projected: null}

- name: A1168 leaves out a month short of 25 years
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, service: 24y 11m}
  expect: {later.projected: null}

- name: A1168 leaves out 20 years
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, service: 20y}
  expect: {later.projected: null}

# 2% x 19 11/12 x 120,000 = 47,800, and that x 1.0275 = 49,114.50
- name: A1168 covers a retirement at 55 short of 20 years
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, born: 1963-01-01, service: 19y 11m, salary: 120000}
  expect: {later.projected.annual: 49114.50}

- name: A1168 leaves out a deferred pension
  source: A1168, section 3(a)
  with: A1168
  member: {<<: *police, born: 1963-01-01, date: 2008-01-01, service: 15y}
  expect: {allowance.benefit: deferred_retirement, later.projected: null}

# --- S1448 ------------------------------------------------------------------------------------------------------------

# 150% x 15,960 x 1.0275 x 1.0275 = 25,274.80, and 25,274 x 1.0275 = 25,969.04
- name: S1448 raises a pension just under 150% of the poverty level
  source: S1448, section 1(a), (b)
  with: S1448
  member: &low
    {plan: PFRS, born: 1965-01-01, enrolled: 2002-01-01, date: 2026-01-01, service: 20y, salary: 50548,
     paid_on: 2028-01-01}
  expect: {later.projected.annual: 25969.04}

- name: S1448 leaves out a pension just over it
  source: S1448, section 1(a)
  with: S1448
  member: {<<: *low, salary: 50550}
  expect: {later.annual: 25275.00, later.projected: null}

- name: S1448 leaves out a pension that is not two years old
  source: S1448, section 1(a); N.J.S.A. 43:3B-5
  with: S1448
  member: {<<: *low, date: 2026-02-01}
  expect: {later.annual: 25274.00, later.projected: null}

# 20,000 x 1.0275 x 1.0275 = 21,115.13
- name: S1448 gives two increases and no more
  source: S1448, section 1(c)
  with: S1448
  member: {<<: *low, salary: 40000, paid_on: 2031-01-01}
  expect: {later.projected.annual: 21115.13}

# --- A4098 ------------------------------------------------------------------------------------------------------------

# 1.5% x 30 x 100,000 = 45,000.00, and 3.5 x 100,000 = 350,000.00
- name: Under A4098 a trooper under 60 may stay, with ordinary disability and full insurance
  source: A4098, sections 1 to 3
  with: A4098
  member: &trooper {plan: SPRS, born: 1967-08-01, enrolled: 1997-07-01, date: 2027-07-01, service: 30y, salary: 100000}
  expect:
    warnings.lacks: is mandatory
    benefits.ordinary_disability.annual: 45000.00
    benefits.disabled_retiree_death.lump_sum: 350000.00

- name: At 60 ordinary disability closes, and the insurance falls to half of pay
  source: A4098, sections 1 to 3
  with: A4098
  member: {<<: *trooper, born: 1967-07-01}
  expect:
    warnings.lacks: is mandatory
    benefits.ordinary_disability.eligible: false
    benefits.disabled_retiree_death.lump_sum: 50000.00

- name: Under A4098 a trooper past 60 should have retired
  source: A4098, section 1
  with: A4098
  member: {<<: *trooper, born: 1967-06-01}
  expect: {warnings.contains: "mandatory by June 1, 2027"}

- name: Before A4098 the ages are still 55
  source: A4098, section 5
  with: A4098
  member: {<<: *trooper, enrolled: 2012-06-01, date: 2027-06-01, service: 15y}
  expect:
    warnings.contains: is mandatory
    benefits.ordinary_disability.eligible: false
    allowance.starts: 2027-06-01

# 2% x 15 x 100,000 = 30,000.00
- name: Under A4098 a deferred allowance waits until 60
  source: A4098, section 4
  with: A4098
  member: &leaver {<<: *trooper, enrolled: 2012-07-01, service: 15y}
  expect:
    allowance: {benefit: deferred_retirement, annual: 30000.00, starts: 2027-08-01}
    benefits.deferred_retirement.caution: null

- name: A trooper who leaves at 60 short of 20 years is cautioned
  source: A4098, section 4
  with: A4098
  member: {<<: *trooper, born: 1967-07-01, enrolled: 2007-08-01, service: 19y 11m}
  expect: {benefits.deferred_retirement.caution.contains: before 60}

- name: Health benefits in full come with retirement at 60, short of 25 years
  source: A4098, section 1; N.J.S.A. 53:5A-8(d)
  with: A4098
  member: &short {<<: *trooper, born: 1967-07-01, enrolled: 2005-07-01, service: 22y}
  expect: {entitlements.retiree_health_in_full.eligible: true, benefits.ordinary_disability.caution: null}

- name: They no longer come with retirement before 60
  source: A4098, sections 1 and 2; N.J.S.A. 53:5A-8(d)
  with: A4098
  member: {<<: *short, born: 1967-08-01}
  expect:
    entitlements.retiree_health_in_full.eligible: false
    benefits.ordinary_disability.caution.contains: State's application

- name: Under A4098 ordinary disability still comes at 4 years
  source: A4098, section 2
  with: A4098
  member: {<<: *trooper, born: 1997-07-01, enrolled: 2023-07-01, service: 4y}
  expect: {benefits.ordinary_disability.eligible: true}

- name: It is still closed a month short of 4 years
  source: A4098, section 2
  with: A4098
  member: {<<: *trooper, born: 1997-07-01, enrolled: 2023-08-01, service: 3y 11m}
  expect: {benefits.ordinary_disability.eligible: false}

# --- S3625 ------------------------------------------------------------------------------------------------------------

- name: Under S3625 three good calendar years beat the 3 best fiscal years of Tier 1
  source: S3625, section 1(a)
  with: S3625
  member: &uneven
    {plan: TPAF, born: 1960-01-01, enrolled: 2000-01-01, date: 2027-07-01, service: 22y, paid_on: 2027-07-01,
     salaries: {2011-01-01: 60000, 2018-01-01: 81000, 2019-01-01: 99000, 2020-01-01: 90000, 2021-01-01: 60000}}
  expect: {final_compensation: 90000.00}

# (90,000 + 94,500 + 75,000) / 3 = 86,500, and 22/55 x 90,000 = 36,000.00
- name: S3625 reaches back to February 2025 in Tier 1, from its own first day
  source: S3625, section 1(b)
  with: S3625
  member: {<<: *uneven, date: 2025-02-01}
  expect: {final_compensation: 86500.00, later.annual: 36000.00}

# 22/55 x 86,500 = 34,600.00
- name: S3625 pays nothing for earlier months in Tier 1
  source: S3625, section 1(b)
  with: S3625
  member: {<<: *uneven, date: 2025-02-01, paid_on: 2027-06-01}
  expect: {later.annual: 34600.00}

- name: S3625 does not reach January 1, 2025 in Tier 1
  source: S3625, section 2(b)
  with: S3625
  member: {<<: *uneven, plan: PERS, date: 2025-01-01}
  expect: {later.annual: 34600.00}

# 60,000 + 9/12 x 60,000 / 3 = 75,000
- name: Under S3625 Tier 1 keeps its last 3 years where they are better
  source: S3625, section 1(a)
  with: S3625
  member: {<<: *uneven, date: 2027-10-01, paid_on: 2027-10-01, salaries: {2011-01-01: 60000, 2027-01-01: 120000}}
  expect: {final_compensation: 75000.00}

- name: Under S3625 Tier 1 keeps its best 3 fiscal years where they are better
  source: S3625, section 1(a)
  with: S3625
  member:
    {<<: *uneven, salaries:
      {2011-01-01: 30000, 2013-07-01: 87000, 2014-07-01: 30000, 2018-07-01: 93000, 2019-07-01: 30000,
       2021-07-01: 90000, 2022-07-01: 30000}}
  expect: {final_compensation: 90000.00}

- name: Under S3625 three good calendar years beat the 5 best fiscal years of Tier 4
  source: S3625, section 1(a)
  with: S3625
  member: &uneven_4
    {plan: TPAF, born: 1960-01-01, enrolled: 2011-01-01, date: 2027-07-01, service: 12y, paid_on: 2027-07-01,
     salaries: {2011-01-01: 60000, 2018-01-01: 81000, 2019-01-01: 99000, 2020-01-01: 90000, 2021-01-01: 60000}}
  expect: {final_compensation: 90000.00}

# (60,000 + 70,500 + 90,000 + 94,500 + 75,000) / 5 = 78,000, and 12/60 x 90,000 = 18,000.00
- name: S3625 reaches back to February 2025 in Tier 4, from its own first day
  source: S3625, section 1(b)
  with: S3625
  member: {<<: *uneven_4, date: 2025-02-01}
  expect: {final_compensation: 78000.00, later.annual: 18000.00}

# 12/60 x 78,000 = 15,600.00
- name: S3625 pays nothing for earlier months in Tier 4
  source: S3625, section 1(b)
  with: S3625
  member: {<<: *uneven_4, date: 2025-02-01, paid_on: 2027-06-01}
  expect: {later.annual: 15600.00}

- name: S3625 does not reach January 1, 2025 in Tier 4
  source: S3625, section 2(b)
  with: S3625
  member: {<<: *uneven_4, plan: PERS, date: 2025-01-01}
  expect: {later.annual: 15600.00}

# 60,000 + 9/12 x 60,000 / 5 = 69,000
- name: Under S3625 Tier 4 keeps its last 5 years where they are better
  source: S3625, section 1(a)
  with: S3625
  member: {<<: *uneven_4, date: 2027-10-01, paid_on: 2027-10-01, salaries: {2011-01-01: 60000, 2027-01-01: 120000}}
  expect: {final_compensation: 69000.00}

# (87,000 + 93,000 + 90,000 + 60,000 + 30,000) / 5 = 72,000, and no calendar year is over 61,500
- name: Under S3625 Tier 4 keeps its best 5 fiscal years where they are better
  source: S3625, section 1(a)
  with: S3625
  member:
    {<<: *uneven_4, salaries:
      {2011-01-01: 30000, 2013-07-01: 87000, 2014-07-01: 30000, 2018-07-01: 93000, 2019-07-01: 30000,
       2021-07-01: 90000, 2022-07-01: 30000, 2024-07-01: 60000, 2025-07-01: 30000}}
  expect: {final_compensation: 72000.00}

# --- A1002 ------------------------------------------------------------------------------------------------------------

# 50% x 150,000 = 75,000.00
- name: Under A1002 a prosecutor of 48 with 20 years retires on half pay
  source: A1002, section 1
  with: A1002
  member: &prosecutor
    {plan: PERS, part: prosecutor, born: 1979-07-01, enrolled: 2005-07-01, date: 2027-07-01, service: 20y,
     part_service: 20y, part_joined: 2005-07-01, salary: 150000}
  expect: {allowance: {benefit: prosecutor_window_retirement, annual: 75000.00}}

- name: A month short of 20 years is not enough
  source: A1002, section 1
  with: A1002
  member: {<<: *prosecutor, part_service: 19y 11m}
  expect: {benefits.prosecutor_window_retirement.eligible: false}

- name: The window is not open before A1002
  source: A1002, section 2
  with: A1002
  member: {<<: *prosecutor, date: 2027-06-01}
  expect: {benefits.lacks: prosecutor_window_retirement}

- name: The window is open in the 60th month, to one who joined the Part just in time
  source: A1002, section 1
  with: A1002
  member: {<<: *prosecutor, date: 2032-07-01, part_joined: 2027-06-30}
  expect: {benefits.prosecutor_window_retirement.eligible: true}

- name: It is not open to one who joined the Part on the day of A1002
  source: A1002, section 1
  with: A1002
  member: {<<: *prosecutor, date: 2032-07-01, part_joined: 2027-07-01}
  expect: {benefits.prosecutor_window_retirement.eligible: false}

- name: The window is shut in the 61st month
  source: A1002, section 1
  with: A1002
  member: {<<: *prosecutor, date: 2032-08-01}
  expect: {benefits.lacks: prosecutor_window_retirement}

# --- A1966 ------------------------------------------------------------------------------------------------------------

# 70% x 80,000 = 56,000.00, and 3.5 x 80,000 = 280,000.00
- name: Under A1966 a responder's spouse gets 70% of pay, and 3.5 times pay in one sum
  source: A1966, section 1(b), (e)
  with: A1966
  member: &medic
    {plan: PERS, born: 1987-07-01, enrolled: 2017-07-01, date: 2027-07-01, service: 10y, salary: 80000,
     emergency_responder: yes, spouse: yes, children: 0, parents: 0}
  expect: {benefits.responder_accidental_death: {annual: 56000.00, lump_sum: 280000.00}}

- name: The spouse gets at least $50,000
  source: A1966, section 1(b)
  with: A1966
  member: {<<: *medic, salary: 60000}
  expect: {benefits.responder_accidental_death.annual: 50000.00}

# 70% x 60,000 = 42,000.00
- name: With no spouse one child gets 70%, with no minimum
  source: A1966, section 1(b)
  with: A1966
  member: {<<: *medic, salary: 60000, spouse: no, children: 1}
  expect: {benefits.responder_accidental_death.annual: 42000.00}

- name: One dependent parent gets 25%
  source: A1966, section 1(b)
  with: A1966
  member: {<<: *medic, spouse: no, parents: 1}
  expect: {benefits.responder_accidental_death.annual: 20000.00}

- name: Two dependent parents get 40%
  source: A1966, section 1(b)
  with: A1966
  member: {<<: *medic, spouse: no, parents: 2}
  expect: {benefits.responder_accidental_death.annual: 32000.00}

- name: A1966 leaves other titles alone
  source: A1966, section 1(a)
  with: A1966
  member: {<<: *medic, emergency_responder: no}
  expect: {benefits.responder_accidental_death.eligible: false, benefits.accidental_death.annual: 40000.00}

- name: An estimate does not reach back before the day taken for A1966
  source: statutes/bills/A1966.yaml, under `not_modeled`
  with: A1966
  member: {<<: *medic, date: 2027-06-01, service: 9y 11m}
  expect: {benefits.lacks: responder_accidental_death}

# --- A5315 ------------------------------------------------------------------------------------------------------------

# 21 + 4 = 25 years, and 65% x 100,000 = 65,000.00
- name: Under A5315 four years of a longer enlistment bring a police officer to 25
  source: A5315, section 4(b)
  with: A5315
  member: &combat
    {plan: PFRS, born: 1977-07-01, enrolled: 2006-06-01, date: 2027-07-01, service: 21y, salary: 100000,
     combat_veteran: yes, enlistment: 6y}
  expect: {allowance: {benefit: special_retirement, annual: 65000.00}}

# (21 + 2) / 55 x 110,000 = 46,000.00
- name: A shorter enlistment gives only its own length
  source: A5315, section 7(b)
  with: A5315
  member: {<<: *combat, plan: TPAF, born: 1967-07-01, salary: 110000, enlistment: 2y}
  expect: {allowance.annual: 46000.00}

- name: There is no credit before A5315
  source: A5315, section 8
  with: A5315
  member: {<<: *combat, date: 2027-06-01}
  expect: {benefits.special_retirement.eligible: false}

- name: There is no credit for other members
  source: A5315, section 4(a)
  with: A5315
  member: {<<: *combat, combat_veteran: no}
  expect: {benefits.special_retirement.eligible: false}

# With 12 years as a judge and 16 in all at 65: 50% x 200,000 = 100,000.00
- name: A judge's credit counts as public service, and not as years on the bench
  source: A5315, section 3(b); N.J.S.A. 43:6A-8, -9
  with: A5315
  member: {<<: *combat, plan: JRS, born: 1962-07-01, enrolled: 2015-07-01, service: 12y, salary: 200000}
  expect: {allowance: {benefit: half_retirement, annual: 100000.00}}

# --- S2290 ------------------------------------------------------------------------------------------------------------

- name: Under S2290 a judge may serve until 72
  source: S2290, section 3
  with: S2290
  member: &judge
    {plan: JRS, born: 1955-07-01, enrolled: 2005-07-01, date: 2027-07-01,
     service: 12y, salary: 160000}
  expect: {warnings.lacks: is mandatory}

- name: Under S2290 a judge past 72 should have retired
  source: S2290, section 3
  with: S2290
  member: {<<: *judge, born: 1955-05-15}
  expect: {warnings.contains: "mandatory by June 1, 2027"}

- name: Before S2290 a judge past 70 should have retired
  source: S2290, section 9
  with: S2290
  member: {<<: *judge, date: 2027-06-01}
  expect: {warnings.contains: "mandatory by July 1, 2025"}

- name: Under S2290 a workers' compensation judge may serve until 72
  source: S2290, section 5
  with: S2290
  member: &compensation_judge
    {plan: PERS, part: judge, part_service: 12y, born: 1955-07-01, enrolled: 2005-07-01, date: 2027-07-01,
     service: 12y, salary: 160000}
  expect: {warnings.lacks: is mandatory}

- name: Under S2290 a workers' compensation judge past 72 should have retired
  source: S2290, section 5
  with: S2290
  member: {<<: *compensation_judge, born: 1955-05-15}
  expect: {warnings.contains: "mandatory by June 1, 2027"}

- name: Before S2290 a workers' compensation judge past 70 should have retired
  source: S2290, section 9
  with: S2290
  member: {<<: *compensation_judge, date: 2027-06-01}
  expect: {warnings.contains: "mandatory by July 1, 2025"}

- name: Under S2290 a prosecutor may serve until 72
  source: S2290, section 7
  with: S2290
  member: &older_prosecutor
    {plan: PERS, part: prosecutor, part_service: 12y, born: 1955-07-01, enrolled: 2005-07-01, date: 2027-07-01,
     service: 12y, salary: 160000}
  expect: {warnings.lacks: is mandatory}

- name: Under S2290 a prosecutor past 72 should have retired
  source: S2290, section 7
  with: S2290
  member: {<<: *older_prosecutor, born: 1955-05-15}
  expect: {warnings.contains: "mandatory by June 1, 2027"}

- name: Before S2290 a prosecutor past 70 should have retired
  source: S2290, section 9
  with: S2290
  member: {<<: *older_prosecutor, date: 2027-06-01}
  expect: {warnings.contains: "mandatory by July 1, 2025"}

# 75% x 160,000 = 120,000.00
- name: A judge with ten years may still retire at 70
  source: S2290, section 4
  with: S2290
  member: {<<: *judge, born: 1956-08-01}
  expect: {allowance.annual: 120000.00}
