plan: PERS
employer: local
part: prosecutor
born: 1973-06-18
enrolled: 2001-01-01
date: 2027-01-01
service: 26y
part_service: 26y
part_joined: 2002-01-07
salaries: {2023-01-01: 148000, 2025-01-01: 156500, 2026-01-01: 161000}
