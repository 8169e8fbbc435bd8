act: all-teachers-tier-1
title: Move every TPAF member to Tier 1
summary: >-
  Every working member of TPAF, and every future one, gets the benefits of Tier 1 from July 1, 2027, for past service
  too. This is the main provision of A1727, whose own file also says what is left out.
changes:
  - plans: [TPAF]
    classes: [D, E, F, G]
    effective: 2027-07-01
    cite: A1727 (2026), section 1(a)
    read: the bill as introduced
    set:
      membership.merged_into: B
