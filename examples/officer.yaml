# A law enforcement officer with four earlier years in a regular PERS job.
plan: PERS
employer: local
part: law-enforcement
born: 1969-04-02
enrolled: 1997-05-01
date: 2027-05-01
service: 30y
part_service: 26y
salary: 104000
