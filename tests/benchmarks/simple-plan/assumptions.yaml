# workloads/heavylight_valuation.py states the same plan and assumptions.
interest: 5%
inflation: 0%
payroll_growth: 3%
limit_growth: {federal_pay_limit: 3%, wage_base: 3%}
salary_increase: {rate: 3%}
retirement: {rate: 20%}
termination: [{rate: 8%, ages: 0-34}, {rate: 3%}]
ordinary_death: [{rate: 0.1%, ages: 0-49}, {rate: 0.4%}]
final_age: 70
ordinary_disability: {rate: 0%}
accidental_disability: {rate: 0%}
accidental_death: {rate: 0%}
healthy_mortality: &sult {M: {rates: sult.xml}, F: {rates: sult.xml}}
disabled_mortality: *sult
married: 0%
husband_older_by: 0
retirement_age: 60
retiree_service: 25
allowance_share_of_pay: 50%
new_choices_must_pay: no  # The plan is written as a bill, but its members have no earlier law to compare it with.
