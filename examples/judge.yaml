# A judge of compensation with earlier years as a deputy attorney general.
plan: PERS
employer: state
part: judge
born: 1961-01-20
enrolled: 1999-03-01
date: 2027-03-01
service: 28y
part_service: 21y
part_joined: 2006-03-01
salary: 178000
