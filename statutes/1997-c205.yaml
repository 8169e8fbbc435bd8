act: 1997-c205
title: Contributory group life insurance for judges
enacted: 1997-08-14
enacted_unconfirmed: yes
changes:
  - plans: [JRS]
    effective: 1997-08-14
    cite: N.J.S.A. 43:6A-17.1
    read: the statute
    unconfirmed_date: the statute lets the insurance contract set the first day, and the contract was not seen
    add:
      pay.final_year_pay: {average_of_last: 1y}
      ordinary_death.member_paid_insurance: {if: {has: contributory_life}, then: {use: contributory_insurance}}

  - plans: [JRS]
    effective: 1997-08-14
    cite: N.J.S.A. 43:6A-17.1(f)
    read: the statute
    unconfirmed: the statute lets the insurance contract set another amount, and the contract was not seen
    add:
      formula.contributory_insurance: {share: 1.5, of: final_year_pay}
