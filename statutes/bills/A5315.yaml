act: A5315
title: Up to four free years of credit for combat veterans
summary: >-
  The bill gives a decorated combat veteran in any of the five systems free credit for one enlistment, of up to four
  years. It takes effect on enactment, which is taken to be July 1, 2027.
facts:
  combat_veteran:
    title: Combat veteran, with a Combat Action Ribbon or its equivalent and an honorable discharge
    share: {TPAF: 0.3%, PERS: 1%, SPRS: 4%, PFRS: 3%, JRS: 1%}
    reason: No count of combat veterans in the systems was seen. The shares are our judgment, and the cost is in proportion to them.
  enlistment:
    title: Length of one full enlistment on active duty
    kind: service
    typical: 4y
    reason: It is the most that the bill credits, and a common length of a first enlistment.
not_modeled:
  - what: Members who have bought credit for the same enlistment, or would have
    why: the bill does not say whether they get it twice, or their money back
changes:
  # The credit is not service as a judge, which N.J.S.A. 43:6A-8 requires, nor service in a Part.
  - plans: [TPAF, PERS, SPRS, PFRS, JRS]
    effective: 2027-07-01
    cite:
      JRS: A5315 (2026), section 3
      PFRS: A5315 (2026), section 4
      PERS: A5315 (2026), section 5
      SPRS: A5315 (2026), section 6
      TPAF: A5315 (2026), section 7
    read: the bill as introduced
    set:
      membership.granted_service: {credit: 4y, fact: enlistment, when: {has: combat_veteran}}
