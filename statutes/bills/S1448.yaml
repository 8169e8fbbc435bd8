act: S1448
title: Two increases for pensions at or below 150% of the poverty level
summary: >-
  The bill has the State raise pensions of up to 150% of the poverty level for one person by the full rise in prices, in
  two Januaries. Its dates, 2023 and 2024, have passed, so they are taken to be 2028 and 2029.
paid_by: state
not_modeled:
  - what: Each increase may be meant to cover all of the rise in prices since retirement (section 1(b))
    why: the Pension Adjustment Act measures from that year, and each is taken to cover one year
    effect: raises
  - what: Back payments, if the dates of 2023 and 2024 are kept (section 1(c))
    effect: raises
changes:
  # The Pension Adjustment Act, which the bill applies, starts with the 25th month of retirement.
  - plans: [TPAF, PERS, SPRS, PFRS, JRS]
    effective: 2028-01-01
    until: 2030-01-01
    cite: S1448 (2026), section 1
    read: the bill as introduced
    add:
      in_payment.low_pension_increase:
        when: {retired_at_least: 2y, pension_at_most: {times: 150%, amount: {series: poverty_level}}}
        yearly_increase: {rise_in_prices: 100%, on: {pension: now}}
