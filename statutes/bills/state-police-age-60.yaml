act: state-police-age-60
title: Raise the State Police mandatory retirement age from 55 to 60
summary: >-
  From July 1, 2027, troopers may serve until 60 instead of 55, and ordinary disability stays open until then. This is a
  variant of A4098 in which a deferred allowance still starts at 55.
changes:
  - plans: [SPRS]
    effective: 2027-07-01
    cite: a variant of A4098 (2026)
    set:
      membership.mandatory_retirement: {age_at_least: 60}
      ordinary_disability.when: {age_below: 60, excluding: {service: [transferred], had: {service_at_least: 4y}}}
