# The rates are the report's, model-transcribed from a researcher's copy.
interest: 7.65%

salary_increase:
  - fiscal_years: through 2026
    rates: {25: 8.98%, 30: 5.97%, 35: 4.17%, 40: 3.33%, 45: 2.9%, 50: 2.75%, 55: 2.6%, 60: 2.35%, 64: 2.1%}
  - rates: {25: 9.98%, 30: 6.97%, 35: 5.17%, 40: 4.33%, 45: 3.9%, 50: 3.75%, 55: 3.6%, 60: 3.35%, 64: 3.1%}

# The law retires everyone who is left at 65. If a bill moves that age, the rates at 64 hold until the new one.
retirement:
  - {service: 0-20, rates: {40: 4%, 45: 4%, 50: 4.3%, 55: 6%, 60: 3.2%, 64: 37.5%}}
  - {service: 21-24, rates: {40: 0.6%, 45: 0.6%, 50: 0.6%, 55: 0%, 60: 0%, 64: 0%}}
  - {service: 25, rates: {40: 45.57%, 45: 54.83%, 50: 57.62%, 55: 64.94%, 60: 77.49%, 64: 85.24%}}
  - {service: 26+, rates: {40: 15.4%, 45: 15.4%, 50: 18.48%, 55: 24.47%, 60: 27.34%, 64: 51.03%}}

termination:
  - {service: 0, rates: {25: 6.9%, 30: 9.3%, 35: 9.8%, 40: 13.7%, 45: 3.5%, 50: 0%, 55: 0%}}
  - {service: 1, rates: {25: 2.03%, 30: 2.75%, 35: 3.17%, 40: 2.25%, 45: 2.25%, 50: 2.25%, 55: 0%}}
  - {service: 2, rates: {25: 1.18%, 30: 1.76%, 35: 1.76%, 40: 1.85%, 45: 1.85%, 50: 1.85%, 55: 0%}}
  - {service: 3, rates: {25: 0.6%, 30: 1.31%, 35: 1.57%, 40: 1.74%, 45: 2.32%, 50: 2%, 55: 0%}}
  - {service: 4-8, rates: {25: 0.35%, 30: 0.6%, 35: 0.77%, 40: 0.67%, 45: 1.35%, 50: 1.6%, 55: 0%}}
  - {service: 9+, rates: {25: 0%, 30: 0.24%, 35: 0.24%, 40: 0.27%, 45: 0.28%, 50: 0.3%, 55: 0%}}

ordinary_disability:
  - rates: {25: 0.045%, 30: 0.147%, 35: 0.265%, 40: 0.362%, 45: 0.394%, 50: 0.449%, 55: 0.554%, 60: 1.024%, 64: 1.68%}

accidental_disability:
  - rates: {25: 0.029%, 30: 0.278%, 35: 0.393%, 40: 0.423%, 45: 0.396%, 50: 0.179%, 55: 0.161%, 60: 0.161%, 64: 0.161%}

ordinary_death:
  - sex: M
    rates: {25: 0.035%, 30: 0.041%, 35: 0.072%, 40: 0.1%, 45: 0.138%, 50: 0.195%, 55: 0.282%, 60: 0.435%, 64: 0.593%}
  - sex: F
    rates: {25: 0.019%, 30: 0.025%, 35: 0.045%, 40: 0.065%, 45: 0.103%, 50: 0.156%, 55: 0.233%, 60: 0.335%, 64: 0.445%}

accidental_death:
  - rates: {25: 0.006%, 30: 0.006%, 35: 0.008%, 40: 0.008%, 45: 0.009%, 50: 0.009%, 55: 0.014%, 60: 0.013%, 64: 0.008%}

unprinted:
  healthy_mortality:
    reason: The report's tables for retirees were not seen. These are the Society of Actuaries' Pub-2010 tables for public safety and Scale MP-2018, which later valuations use. The choice of table and the multipliers are unconfirmed.
    value:
      M: {rates: pub-2010-safety-below-median-male.xml, table: retiree, multiplier: 96.7%, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-safety-below-median-female.xml, table: retiree, multiplier: 96%, improvement: mp-2018-female.xml, base_year: 2010}
  employee_mortality:
    reason: It gives the deaths of retirees and beneficiaries who are too young for their own tables.
    value:
      M: {rates: pub-2010-safety-below-median-male.xml, table: employee, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-safety-below-median-female.xml, table: employee, improvement: mp-2018-female.xml, base_year: 2010}
  beneficiary_mortality:
    reason: Spouses are not public safety workers, so they have the table of general employees, as PERS does.
    value:
      M: {rates: pub-2010-general-below-median-male.xml, table: retiree, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-general-below-median-female.xml, table: retiree, improvement: mp-2018-female.xml, base_year: 2010}
  disabled_mortality:
    reason: The Pub-2010 table for disabled public safety workers, with no multiplier, since none was seen.
    value:
      M: {rates: pub-2010-safety-disabled-male.xml, improvement: mp-2018-male.xml, base_year: 2010}
      F: {rates: pub-2010-safety-disabled-female.xml, improvement: mp-2018-female.xml, base_year: 2010}
  final_age: {value: 70, reason: Later than the mandatory age in the law.}
  retirement_age: {value: 52, reason: "Working members were hired at about 27, and most retire with 25 years."}
  retiree_service: {value: 27, reason: "Most retire with 25 to 30 years, where the allowance stops growing."}
  retiree_service_spread: {value: 3, reason: "It leaves a sixth short of 25 years, by our judgment. It matters only to a bill."}
  allowance_spread: {value: 35%, reason: "Ranks and towns pay differently; the figure is our judgment. It matters only to a bill."}
  allowance_share_of_pay: {value: 65%, reason: "Most retire on special retirement. It gives the pay for a spouse's pension."}
  expected_share_paid: {value: 30%, reason: The share of its contribution that the State paid in fiscal 2016.}
  municipal_bond_rate: {value: 2.85%, reason: "The Bond Buyer's index for June 2016, unconfirmed. It matters only if the fund runs out."}
  inflation: {from: pers-2017, reason: The systems share their economic assumptions.}
  payroll_growth: {from: pers-2017, reason: The systems share their economic assumptions.}
  limit_growth: {from: pers-2017, reason: The systems share their economic assumptions.}
  married: {from: sprs-2003, reason: The same actuary's State Police report is the nearest that was seen.}
  husband_older_by: {from: sprs-2003, reason: The same actuary's State Police report is the nearest that was seen.}
  census_pay_is_ahead: {from: sprs-2003, reason: The same actuary's State Police report is the nearest that was seen.}
  cola_lag: {from: sprs-2003, reason: The same actuary's State Police report is the nearest that was seen.}
  window_take_up: {from: sprs-2003, reason: The same actuary's State Police report is the nearest that was seen.}
