act: S2290
title: Judges and prosecutors retire by 72, not 70
summary: >-
  The bill lets judges, workers' compensation judges and prosecutors serve until 72 instead of 70, and still lets a judge
  with ten years retire at 70. It is taken to start on July 1, 2027, though for JRS it must wait for the voters to amend
  the Constitution.
not_modeled:
  - what: Administrative law judges may also serve until 72 (section 8)
    why: they are in no Part of their own, and the census does not show them
    plans: [PERS]
  - what: The added 3% a year for a prosecutor of 2002 who must retire comes at 72 (section 7)
    why: those who have served since then have 25 years, and get as much without it
    effect: none
    plans: [PERS]
changes:
  - plans: [JRS]
    effective: 2027-07-01
    cite: S2290 (2026), sections 1, 3 and 4
    read: the bill as introduced
    unconfirmed_date: these sections take effect only if the voters approve an amendment to the Constitution
    set:
      membership.mandatory_retirement: {age_at_least: 72}

  - plans: [PERS]
    part: judge
    effective: 2027-07-01
    cite: S2290 (2026), sections 2, 5 and 6
    read: the bill as introduced
    set:
      membership.mandatory_retirement: {age_at_least: 72}

  - plans: [PERS]
    part: prosecutor
    effective: 2027-07-01
    cite: S2290 (2026), section 7
    read: the bill as introduced
    set:
      membership.mandatory_retirement: {age_at_least: 72}
