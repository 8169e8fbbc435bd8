act: A1168
title: Cost-of-living increases return in PFRS after ten years of retirement
summary: >-
  The bill has the State raise a police or fire pension with prices each January, once it has been paid for ten years,
  but by at most 1% a year while it is above $75,000, a threshold that also rises. It starts in January 2028 if enacted
  on July 1, 2027, and leaves out deferred pensions, those earned with 20 to 24 years, and later hires.
paid_by: state
not_modeled:
  - what: The first increase may be meant to cover two years of prices (section 3(b))
    why: its base year is the year before enactment, and it is taken to cover one
    effect: raises
changes:
  # Section 3(d) indexes the threshold, so each year's pension is tested against that year's. A survivor's ten years
  # count from the member's retirement. The bar on 20 to 24 years has no exception for a disability.
  - plans: [PFRS]
    effective: 2028-01-01
    only: {joined_before: 2027-08-01}
    cite: A1168 (2026), section 3
    read: the bill as introduced
    add:
      in_payment.ten_year_increase:
        when:
          retired_at_least: 10y
          not: {any: [{has: deferred_pension}, {service_at_least: 20y, service_below: 25y}]}
        yearly_increase:
          if: {pension_at_most: {dollars: 75000, indexed_from: 2028-01-01, by_at_most: 3%}}
          then: {rise_in_prices: 100%, on: {pension: now}}
          else: {rise_in_prices: 100%, on: {pension: now}, at_most: 1%}
