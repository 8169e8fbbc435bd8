act: S495
title: Cost-of-living increases return in SPRS after ten years of retirement
summary: >-
  The bill raises a State Police pension with prices each January, once it has been paid for ten years, but by at most 1%
  a year while it is above $75,000, a threshold that also rises. Enactment is taken to be on July 1, 2027, so the first
  increase is in January 2028, and troopers hired after July 2027 get none.
not_modeled:
  - what: The first increase may be meant to cover two years of prices (section 3(b))
    why: its base year is the year before enactment, and it is taken to cover one
    effect: raises
changes:
  # Section 3(d) indexes the threshold, so each year's pension is tested against that year's. A survivor's ten years
  # count from the member's retirement.
  - plans: [SPRS]
    effective: 2028-01-01
    only: {joined_before: 2027-08-01}
    cite: S495 (2026), section 3
    read: the bill as introduced
    add:
      in_payment.ten_year_increase:
        when: {retired_at_least: 10y}
        yearly_increase:
          if: {pension_at_most: {dollars: 75000, indexed_from: 2028-01-01, by_at_most: 3%}}
          then: {rise_in_prices: 100%, on: {pension: now}}
          else: {rise_in_prices: 100%, on: {pension: now}, at_most: 1%}
