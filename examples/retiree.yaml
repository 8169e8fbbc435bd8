# Retired before Chapter 133. `paid_on` asks for the allowance on a later day, with its increases.
plan: TPAF
born: 1939-02-11
enrolled: 1966-09-01
date: 1999-07-01
service: 32y 10m
salary: 64000
paid_on: 2026-12-01
