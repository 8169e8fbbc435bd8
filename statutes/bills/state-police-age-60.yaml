act: state-police-age-60
title: Raise the State Police mandatory retirement age from 55 to 60
summary: >-
  Our reading of the summaries of two bills of the 2026-27 Legislature; their text was not seen. We assume that no
  formula changes, that ordinary disability stays open until the new age, and that it starts on July 1, 2027.
changes:
  - plans: [SPRS]
    effective: 2027-07-01
    cite: two bills of 2026-27, our reading of their summaries
    unconfirmed: a proposal, read from a summary
    set:
      membership.mandatory_retirement: {age_at_least: 60}
      ordinary_disability.when: {age_below: 60, service_at_least: 4y}
