act: S3625
title: The best three calendar years as another measure of final compensation
summary: >-
  The bill lets a member of TPAF or PERS who retires after January 1, 2025 have final compensation figured on the best
  three calendar years, if that gives more. It takes effect 90 days after enactment, which is taken to put it on July 1,
  2027, and pays nothing for earlier months.
not_modeled:
  - what: Members whose pay has fallen or is uneven, and those who retired since January 2025 (sections 1(b) and 2(b))
    why: the census has no pay histories, so only an estimate for one member shows their gain
    effect: raises
  - what: Members who move their retirement to January, just after a calendar year ends
    effect: raises
changes:
  - plans: [TPAF, PERS]
    classes: [A, B, D, E]
    effective: 2027-07-01
    reaches_retirees: yes
    only: &since_2025 {retired_from: 2025-01-02}
    cite: &cite {TPAF: "S3625 (2026), section 1", PERS: "S3625 (2026), section 2"}
    read: the bill as introduced
    set:
      pay.final_compensation: {greater_of: [{average_of_last: 3y}, {best_fiscal_years: 3}, {best_calendar_years: 3}]}

  # The bill's statement speaks only of three-year averages, but its sections reach the tiers that average five.
  - plans: [TPAF, PERS]
    classes: [F, G]
    effective: 2027-07-01
    reaches_retirees: yes
    only: *since_2025
    cite: *cite
    read: the bill as introduced
    set:
      pay.final_compensation: {greater_of: [{average_of_last: 5y}, {best_fiscal_years: 5}, {best_calendar_years: 3}]}
