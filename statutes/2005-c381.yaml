act: 2005-c381
title: Police and firefighters hired before 1987 may work until 68
enacted: 2006-01-12
enacted_unconfirmed: yes
changes:
  - plans: [PFRS]
    effective: 2006-01-12
    cite: N.J.S.A. 43:16A-5(1)
    read: the statute
    unconfirmed_date: no source read gives the day it took effect
    set:
      membership.mandatory_retirement:
        any:
          - {age_at_least: 65, any: [{joined_from: 1987-01-01}, {service_at_least: 25y}]}
          - {age_at_least: 68}
      service_retirement.caution:
        when: {age_at_least: 65, age_below: 68, joined_before: 1987-01-01, service_at_least: 20y 1m, service_below: 25y}
        text: >-
          The 3% for each year over 20 is for a member who is required to retire, and one hired before 1987 may stay
          until 68. Ask the Division whether it is paid before then.
