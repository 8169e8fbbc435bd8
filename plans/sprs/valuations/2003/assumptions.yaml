# Model-transcribed from the report's OCR text.
interest: 8.75%
inflation: 4%
married: 83.3%
husband_older_by: 3

salary_increase:
  - rate: 5.95%

# The law retires everyone who is left at 55. If a bill moves that age, the rates at 54 hold until the new one.
retirement:
  - service: 0-24
    by: service
    between: step
    rates:
      0: 0%
      20: 2%
      21: 0.5%
      22: 0%
  - service: 25
    between: step
    rates:
      0: 25%
      43: 20%
  - between: step
    rates:
      0: 5%
      48: 15%
      53: 22%

termination:
  - service: 0-4
    rates:
      25: 0.83%
      30: 0.5%
      35: 0.83%
      40: 0%
  - service: 5+
    rates:
      25: 0%
      30: 0.4%
      35: 0.1%
      40: 0.15%
      45: 0.2%
      50: 0%

ordinary_disability:
  - rates: {25: 0.06%, 30: 0.09%, 35: 0.12%, 40: 0.18%, 45: 0.31%, 50: 0.54%}

accidental_disability:
  - rates: {25: 0.03%, 30: 0.04%, 35: 0.05%, 40: 0.07%, 45: 0.13%, 50: 0.22%}

ordinary_death:
  - rates: {25: 0%, 30: 0.07%, 35: 0.05%, 40: 0.08%, 45: 0.10%, 50: 0.25%}

accidental_death:
  - rates: {25: 0.04%, 30: 0.05%, 35: 0.05%, 40: 0.05%, 45: 0.06%, 50: 0.09%}

# The OCR text lost most of the heading of the second pair of columns, which are taken as beneficiaries'.
healthy_mortality:
  M: &men
    rates: {55: 0.61%, 60: 0.92%, 65: 1.56%, 70: 2.75%, 75: 4.46%, 80: 7.41%, 85: 11.48%, 90: 16.63%}
  F:
    rates: {55: 0.25%, 60: 0.42%, 65: 0.71%, 70: 1.24%, 75: 2.40%, 80: 4.29%, 85: 6.99%, 90: 11.18%}
beneficiary_mortality:
  M: *men
  F:
    rates: {55: 0.25%, 60: 0.42%, 65: 0.71%, 70: 1.24%, 75: 2.88%, 80: 5.15%, 85: 8.39%, 90: 13.41%}
disabled_mortality:
  M: &disabled
    rates: {55: 0.96%, 60: 1.36%, 65: 1.98%, 70: 2.95%, 75: 4.45%, 80: 6.73%, 85: 10.11%, 90: 14.94%}
  F: *disabled

# What the report does not print. These are the same for every year of the system.
unprinted:
  census_pay_is_ahead:
    value: yes
    reason: As in the same actuary's PERS reports.
  final_age:
    value: 70
    reason: Later than any mandatory age in the law or in a bill.
  amortization_growth:
    value: 5.95%
    reason: The growth that reproduces the report's accounting amortization, although its table says level dollar.
  payroll_growth:
    value: 5%
    reason: As in the PERS and TPAF reports of the same year.
  limit_growth:
    value: {federal_pay_limit: 4%, wage_base: 5%}
    reason: The federal limit grows with prices and the wage base with payroll, as in the TPAF 2010 report.
  contributory_share:
    value: 87.4%
    reason: Pay includes a maintenance allowance that bears no contributions; last year's were 87.4% of 7.5% of pay.
  retirement_age:
    value: 50
    reason: Most members retire on reaching 25 years, at about this age; past increases are inferred from it.
  retiree_service:
    value: 25
    reason: The census gives no service for retirees; this is enough for group life insurance in retirement.
  allowance_share_of_pay:
    value: 60%
    reason: Two thirds of retirees are on special retirement at 65%, and a third on 50%; it gives the pay for a spouse's pension.
  cola_lag:
    value: 1/3
    reason: The index for a February review ends in August, a third of a year behind a full year's rise.
  window_take_up:
    value: 30%
    reason: Of those offered added service in an early retirement window, the least share that retires each year; a round figure.
  allowance_spread:
    value: 25%
    reason: Carried retirees' allowances differ by 20% through service and age, and rank differs too. It matters only to a bill.
  pay_spread:
    value: 10%
    reason: Troopers share one salary guide, and differ by rank; the figure is our judgment. It matters only to a bill.
  retiree_service_spread:
    value: 5
    reason: A service retirement needs 20 years, and the allowance stops growing at 30.
