act: all-teachers-tier-1
title: Move every TPAF member to Tier 1
summary: >-
  Our reading of a summary of A1727 (in committee on January 13, 2026); the bill's text was not seen. We assume that
  it reaches past service and new members, that no back contributions are charged, and that it starts on July 1, 2027.
changes:
  - plans: [TPAF]
    classes: [D, E, F, G]
    effective: 2027-07-01
    cite: A1727 (2026), our reading of a summary
    unconfirmed: a proposal, read from a summary
    set:
      membership.merged_into: B
