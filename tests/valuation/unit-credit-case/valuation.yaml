title: One member of a plan that pays 1.6% a year (after SOA ALTAM sample question 40)
plan: TPAF
date: 2020-07-01
law_as_of: 2020-07-01
census: {members: member.csv}
