plan: SPRS
born: 1976-12-05
enrolled: 2001-04-01
date: 2027-04-01
service: 26y
salaries: {2024-07-01: 139000, 2025-07-01: 143800, 2026-07-01: 148900}
maintenance: 16500
spouse: yes
