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
          {0: 6%, 2: 5.75%, 3: 5.5%, 4: 5%, 5: 4.75%, 6: 4.5%, 7: 4.25%, 8: 4%, 9: 3.8%, 10: 3.6%, 11: 3.4%,
           12: 3.2%, 13: 3%, 14: 2.9%, 15: 2.8%, 16: 2.7%, 17: 2.6%, 22: 2.5%, 23: 2.4%, 26: 2.3%, 27: 2.2%,
           28: 2.1%, 29: 2%}
      - by: service
        between: step
        rates:
          {0: 7%, 2: 6.75%, 3: 6.5%, 4: 6%, 5: 5.75%, 6: 5.5%, 7: 5.25%, 8: 5%, 9: 4.8%, 10: 4.6%, 11: 4.4%,
           12: 4.2%, 13: 4%, 14: 3.9%, 15: 3.8%, 16: 3.7%, 17: 3.6%, 22: 3.5%, 23: 3.4%, 26: 3.3%, 27: 3.2%,
           28: 3.1%, 29: 3%}
  healthy_mortality:
    reason: The report's own tables were not seen. These are the Society of Actuaries' Pub-2010 tables and Scale MP-2018, which later valuations use. The choice of table and the multipliers are unconfirmed.
    value:
      M: {rates: pub-2010-general-below-median-male.xml, table: retiree, multiplier: 91.4%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-general-below-median-female.xml, table: retiree, multiplier: 99.7%, improvement: mp-2018-female.xml, base_year: 2010}
  employee_mortality:
    reason: As for healthy retirees. It gives deaths in service, and those of retirees too young for their own table.
    value:
      M: {rates: pub-2010-general-below-median-male.xml, table: employee, multiplier: 82.2%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-general-below-median-female.xml, table: employee, multiplier: 101.4%, improvement: mp-2018-female.xml, base_year: 2010}
  disabled_mortality:
    reason: As for healthy retirees.
    value:
      M: {rates: pub-2010-non-safety-disabled-male.xml, multiplier: 127.7%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-non-safety-disabled-female.xml, multiplier: 117.2%, improvement: mp-2018-female.xml, base_year: 2010}
  inflation: {value: 2.75%, reason: "The lowest raise in TPAF's salary scale. It matters only if cost-of-living increases return."}
  payroll_growth: {value: 2.75%, reason: Starting pay is taken to keep pace with prices.}
  limit_growth:
    value: {federal_pay_limit: 2.75%, wage_base: 3.25%}
    reason: The federal limit grows with prices, and the wage base by half a point more, which is unconfirmed.
  municipal_bond_rate: {value: 3.58%, reason: "The Bond Buyer's index for June 2017, unconfirmed. It matters only if the fund runs out."}
  expected_share_paid: {value: 40%, reason: The share of its contribution that the State paid in fiscal 2017.}
  retirement:
    reason: From Lenney and co-authors, who seem to average the State's and local rates. They give none before 55.
    value:
      - {ages: 0-54, rate: 0%}
      - rates: {55: 14.6%, 60: 8.4%, 65: 16.37%, 70: 13.275%}
  termination:
    reason: From the same source. From ten years on, its rates before and after vesting are added, as in 2003.
    value:
      - {service: 0, rates: {20: 34.545%, 25: 38.155%, 30: 37.48%, 35: 29.825%, 40: 26.855%, 45: 25.71%, 50: 24.4%, 55: 24.185%, 60: 21.39%}}
      - {service: 1, rates: {25: 14.325%, 30: 14.1%, 35: 11.285%, 40: 9.69%, 45: 9.17%, 50: 8.615%, 55: 8.525%}}
      - {service: 2, rates: {25: 10.855%, 30: 11.42%, 35: 9.38%, 40: 8.515%, 45: 8.075%, 50: 7.39%, 55: 7.145%, 60: 6.025%}}
      - {service: 3-9, rates: {20: 5.395%, 25: 5.5%, 30: 4.965%, 35: 3.425%, 40: 2.355%, 45: 1.84%, 50: 1.42%, 55: 1.24%, 60: 1.2%}}
      - {rates: {25: 5.515%, 30: 4.98%, 35: 3.44%, 40: 2.405%, 45: 2.04%, 50: 2.29%, 55: 2.34%, 60: 2.035%}}
  final_age: {value: 75, reason: "The last rate seen, at 70, is not 100%, and one working member in eleven is over 65."}
  retiree_service: {value: 22, reason: The service that gives the assumed allowance of 40% of pay.}
  ordinary_disability: {from: pers-2003, reason: These are the latest tables seen.}
  accidental_disability: {from: pers-2003, reason: These are the latest tables seen.}
  accidental_death: {from: pers-2003, reason: These are the latest tables seen.}
  census_pay_is_ahead: {from: pers-2003, reason: Nothing later was seen.}
  married: {from: pers-2003, reason: Nothing later was seen.}
  husband_older_by: {from: pers-2003, reason: Nothing later was seen.}
  retirement_age: {from: pers-2003, reason: Nothing later was seen.}
  allowance_share_of_pay: {from: pers-2003, reason: Nothing later was seen.}
  survivor_option_share: {from: pers-2003, reason: Nothing later was seen.}
  survivor_share: {from: pers-2003, reason: Nothing later was seen.}
  cola_compounds: {from: pers-2003, reason: Nothing later was seen.}
  cola_lag: {from: pers-2003, reason: Nothing later was seen.}
  window_take_up: {from: pers-2003, reason: Nothing later was seen.}
  allowance_spread: {value: 80%, reason: "Carried retirees' allowances differ by about this much. It matters only to a bill."}
  pay_spread: {value: 45%, reason: "Members range from part-time aides to directors; the figure is our judgment. It matters only to a bill."}
  retiree_service_spread: {value: 12, reason: It puts the shortest service at the ten years that a deferred allowance needs.}
  parts:
    reason: >-
      They count only under a bill that amends the Part. The 45 judges are from the Office of Legislative Services'
      estimate for A1032 of 2020. The number of prosecutors, and the pay and ages of both, are our judgment. They are
      all put under the State, which bears the prosecutors' extra cost.
    value:
      prosecutor: {members: 1100, pay: 1.8, entry_ages: 26-35, employer: state}
      judge: {members: 45, pay: 2.4, entry_ages: 45-62, employer: state}
