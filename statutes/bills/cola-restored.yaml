act: cola-restored
title: Restore cost-of-living increases, without those that were missed
summary: >-
  From July 1, 2027, pensions again rise by 60% of each year's rise in prices. This is a variant of A1685 in which the
  increases that were missed since 2011 are not made up.
changes:
  - plans: [TPAF, PERS, SPRS, PFRS, JRS]
    effective: 2027-07-01
    cite: a variant of A1685 (2026)
    set:
      cola.share: 60%
