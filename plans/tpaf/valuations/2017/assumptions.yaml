# Only the rate of interest is known from the report. Every other assumption stands in for one that was not seen.
interest: 7%

unprinted:
  salary_increase:
    reason: >-
      The scale is that of a valuation of 2019 or 2020, from the Equable Institute's Retirement Security Report. It is
      one point lower through fiscal 2026, as the scale in the 2016 report of the police and fire system is.
    value:
      - fiscal_years: through 2026
        by: service
        between: step
        rates:
          {0: 3.25%, 3: 3.4%, 4: 3.55%, 5: 3.7%, 6: 3.85%, 7: 4%, 8: 4.15%, 9: 4.3%, 10: 4.4%, 11: 4.5%, 12: 4.65%,
           17: 3.9%, 18: 3.5%, 19: 3.25%, 20: 3.05%, 21: 2.85%, 22: 2.65%, 23: 2.45%, 24: 2.25%, 25: 2.05%,
           26: 1.95%, 27: 1.85%, 29: 1.75%}
      - by: service
        between: step
        rates:
          {0: 4.25%, 3: 4.4%, 4: 4.55%, 5: 4.7%, 6: 4.85%, 7: 5%, 8: 5.15%, 9: 5.3%, 10: 5.4%, 11: 5.5%, 12: 5.65%,
           17: 4.9%, 18: 4.5%, 19: 4.25%, 20: 4.05%, 21: 3.85%, 22: 3.65%, 23: 3.45%, 24: 3.25%, 25: 3.05%,
           26: 2.95%, 27: 2.85%, 29: 2.75%}
  healthy_mortality:
    reason: The report's own tables were not seen. These are the Society of Actuaries' Pub-2010 tables and Scale MP-2018, which later valuations use. The choice of table and the multipliers are unconfirmed.
    value:
      M: {rates: pub-2010-teachers-above-median-male.xml, table: retiree, multiplier: 114.7%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-teachers-above-median-female.xml, table: retiree, multiplier: 99.6%, improvement: mp-2018-female.xml, base_year: 2010}
  employee_mortality:
    reason: As for healthy retirees. It gives deaths in service, and those of retirees too young for their own table.
    value:
      M: {rates: pub-2010-teachers-above-median-male.xml, table: employee, multiplier: 93.9%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-teachers-above-median-female.xml, table: employee, multiplier: 85.3%, improvement: mp-2018-female.xml, base_year: 2010}
  disabled_mortality:
    reason: As for healthy retirees.
    value:
      M: {rates: pub-2010-non-safety-disabled-male.xml, multiplier: 106.3%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-non-safety-disabled-female.xml, multiplier: 100.3%, improvement: mp-2018-female.xml, base_year: 2010}
  inflation: {value: 2.75%, reason: "The lowest raise in TPAF's salary scale. It matters only if cost-of-living increases return."}
  payroll_growth: {value: 2.75%, reason: Starting pay is taken to keep pace with prices.}
  limit_growth:
    value: {federal_pay_limit: 2.75%, wage_base: 3.25%}
    reason: The federal limit grows with prices, and the wage base by half a point more, which is unconfirmed.
  municipal_bond_rate: {value: 3.58%, reason: "The Bond Buyer's index for June 2017, unconfirmed. It matters only if the fund runs out."}
  expected_share_paid: {value: 40%, reason: The share of its contribution that the State paid in fiscal 2017.}
  retiree_service: {value: 30, reason: The average of the 2010 report's new retirees.}
  retirement: {from: tpaf-2010, reason: These are the latest whole tables seen.}
  termination: {from: tpaf-2010, reason: These are the latest whole tables seen.}
  refund: {from: tpaf-2010, reason: These are the latest whole tables seen.}
  ordinary_disability: {from: tpaf-2010, reason: These are the latest whole tables seen.}
  accidental_disability: {from: tpaf-2010, reason: These are the latest whole tables seen.}
  accidental_death: {from: tpaf-2010, reason: These are the latest whole tables seen.}
  married: {from: tpaf-2010, reason: Nothing later was seen.}
  husband_older_by: {from: tpaf-2010, reason: Nothing later was seen.}
  return_share: {from: tpaf-2010, reason: Nothing later was seen.}
  final_age: {from: tpaf-2010, reason: Nothing later was seen.}
  retirement_age: {from: tpaf-2010, reason: Nothing later was seen.}
  allowance_share_of_pay: {from: tpaf-2010, reason: Nothing later was seen.}
  survivor_option_share: {from: tpaf-2010, reason: Nothing later was seen.}
  survivor_share: {from: tpaf-2010, reason: Nothing later was seen.}
  cola_lag: {from: tpaf-2010, reason: Nothing later was seen.}
  window_take_up: {from: tpaf-2010, reason: Nothing later was seen.}
  allowance_spread: {value: 45%, reason: "Carried retirees' allowances differ by 38% through service and age, and pay differs too. It matters only to a bill."}
  pay_spread: {value: 15%, reason: "Districts' salary guides differ by about this much, by our judgment. It matters only to a bill."}
