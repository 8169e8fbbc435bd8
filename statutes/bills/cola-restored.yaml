act: cola-restored
title: Restore cost-of-living increases
summary: >-
  Our reading of a summary of A874 (2024); the bill's text was not seen. We assume that the old 60% of the rise in
  prices returns on July 1, 2027, with no catching up for the years of the suspension.
changes:
  - plans: [TPAF, PERS, SPRS]
    effective: 2027-07-01
    cite: A874 (2024), our reading of a summary
    unconfirmed: a proposal, read from a summary
    set:
      cola.share: 60%
