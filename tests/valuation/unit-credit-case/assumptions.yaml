interest: 5%
inflation: 0%
payroll_growth: 3%
limit_growth: {federal_pay_limit: 3%, wage_base: 3%}
salary_increase: {rate: 3%}
# Of 104,687.7 in service at 55, 27,925.6 retire at 60 and 64,949.4 at 61. The other 11,812.7 get nothing.
retirement: {rate: 279256/1046877, ages: 60}
ordinary_death: [{rate: 118127/1046877, ages: 60}, {rate: 0%}]
final_age: 61
termination: {rate: 0%}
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
