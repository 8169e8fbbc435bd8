# No census or table of rates was seen for this system. This folder has only assumptions, for valuing a user's census.
title: Judicial Retirement System, on our own assumptions
plan: JRS
date: 2026-07-01
law_as_of: 2026-12-20
caution: >-
  No actuarial report of JRS was seen, so every assumption but the rate of interest is our own, and the result has not
  been checked against a published one.
notes:
  - Service beyond the time since enrollment is taken to be other public service, and not service as a judge.
  - A survivor's pension is figured on the judge's last salary. By law it is on what the office pays when the retiree dies, so it is understated.
  - Every judge is taken to contribute on all salary, though one enrolled before 1996 pays 3% less on a part of it.
  - A contribution is figured only for a copy of the shipped folder to which you add an assets.yaml.
