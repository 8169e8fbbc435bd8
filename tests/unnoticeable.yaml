# Nudges that no case could notice: pension-rules strength tests/cases --excuse tests/unnoticeable.yaml

statutes/2007-c92.yaml membership.part_admits effective 2007-06-08 -> 2007-06-01: &closure
  a closure that starts early shuts nobody out, because everyone then in the Part had joined before the cut-off
statutes/2007-c92.yaml membership.part_admits effective 2007-07-01 -> 2007-06-01: *closure
statutes/2010-c1.yaml membership.part_admits effective 2010-05-22 -> 2010-05-01: *closure
statutes/2007-c92.yaml contributions.excess_member_rate and others effective 2007-07-01 -> 2007-06-01:
  nobody's pay was capped at the wage base before July 2007

statutes/series.yaml cpi_year 2025 315.285 -> 315.284: &unpublished
  the first increase that it could decide needs the price index to August 2026, which the series does not have
statutes/series.yaml cpi_year 2025 315.285 -> 315.286: *unpublished

statutes/series.yaml cpi_to_august 1995 148.508 -> 148.507: &early
  the earliest retirement that is covered has its first increase in 1997, on the index of 1996
statutes/series.yaml cpi_to_august 1995 148.508 -> 148.509: *early
statutes/series.yaml cpi_to_august 2009 209.017 -> 209.016: &fall
  prices fell that year, so the index gave nobody an increase
statutes/series.yaml cpi_to_august 2009 209.017 -> 209.018: *fall

plans/shared.yaml options.survivor_limit 0 100% -> 100.01%: no option leaves a survivor more than the whole allowance
statutes/2008-c89.yaml condition.health_service effective 2008-11-01 -> 2008-10-01:
  nobody had made a purchase that it leaves out
statutes/2011-c78.yaml condition.health_service_in_2011 effective 2011-06-28 -> 2011-06-01: &unused
  the provision that uses it starts on the right day
statutes/2011-c78.yaml condition.health_service_in_2011 effective 2011-06-28 -> 2011-06-01 (2): *unused
statutes/2011-c78.yaml health_costs.least_share effective 2011-06-28 -> 2011-06-01: *unused
statutes/2011-c78.yaml health_costs.note effective 2011-06-28 -> 2011-06-01: *unused
statutes/2020-c44.yaml condition.school_retiree effective 2021-01-01 -> 2020-12-01: *unused
statutes/2020-c44.yaml condition.school_retiree effective 2021-01-01 -> 2020-12-01 (2): *unused
statutes/2001-c259.yaml contributions.reduction until 2005-01-01 -> 2005-01-02: nobody's rate was cut after 2004

plans/jrs/plan.yaml fiscal_year_starts 7 -> 6: &no_average a judge's benefits average no fiscal years
plans/jrs/plan.yaml fiscal_year_starts 7 -> 8: *no_average
statutes/2011-c78.yaml special_retirement.caution effective 2011-06-29 -> 2011-06-01:
  it concerns only those who joined from June 29
statutes/2023-c92.yaml deferred_retirement.caution effective 2026-05-02 -> 2026-05-01:
  on May 1 the window was still open to everyone whom it concerns

statutes/bills/S495.yaml in_payment.ten_year_increase indexed_from 2028-01-01 -> 2028-01-02: &same_year
  only the year of that day counts
statutes/bills/A1168.yaml in_payment.ten_year_increase indexed_from 2028-01-01 -> 2028-01-02: *same_year
statutes/bills/S495.yaml in_payment.ten_year_increase by_at_most 3% -> 2.99%: &assumed_prices
  prices are assumed to rise by 2.75% a year, which is under the 3% and over the 1%
statutes/bills/S495.yaml in_payment.ten_year_increase by_at_most 3% -> 3.01%: *assumed_prices
statutes/bills/S495.yaml in_payment.ten_year_increase rise_in_prices 100% -> 99.99% (2): *assumed_prices
statutes/bills/S495.yaml in_payment.ten_year_increase rise_in_prices 100% -> 100.01% (2): *assumed_prices
statutes/bills/A1168.yaml in_payment.ten_year_increase by_at_most 3% -> 2.99%: *assumed_prices
statutes/bills/A1168.yaml in_payment.ten_year_increase by_at_most 3% -> 3.01%: *assumed_prices
statutes/bills/A1168.yaml in_payment.ten_year_increase rise_in_prices 100% -> 99.99% (2): *assumed_prices
statutes/bills/A1168.yaml in_payment.ten_year_increase rise_in_prices 100% -> 100.01% (2): *assumed_prices
statutes/bills/S1448.yaml in_payment.low_pension_increase until 2030-01-01 -> 2029-12-01:
  the last increase is in January 2029
statutes/bills/S3625.yaml pay.final_compensation retired_from 2025-01-02 -> 2025-01-03:
  a pension starts on the first of a month
statutes/bills/A4098.yaml deferred_retirement.caution service_below 20y -> 20y 1m:
  with 20 years a trooper retires, and has no deferred allowance
