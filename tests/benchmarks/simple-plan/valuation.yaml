title: A plan that pays 1.6% of the last three years' pay for each year of service, from 60
plan: TPAF
date: 1996-07-01
law_as_of: 1996-07-01
census: {members: members.csv}  # The benchmark writes it, in a copy of this folder.
