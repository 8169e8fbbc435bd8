# With no `date`, the estimate shows when she can go and what waiting adds.
plan: TPAF
born: 1979-10-22
enrolled: 2008-01-01
service: 18y 6m
service_as_of: 2026-07-01
salary: 88200
raise: 2.5%
