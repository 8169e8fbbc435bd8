# Policy fixtures. Run them with: pension-rules test examples/cases.yaml

# 30/60 x 90,000 = 45,000, less 120 months at 0.25%.
- name: A Tier 5 teacher retiring at 55 loses 30%
  source: N.J.S.A. 18A:66-37
  member: &teacher {plan: TPAF, born: 1987-07-01, enrolled: 2012-07-01, date: 2042-07-01, service: 30y, salary: 90000}
  expect: {class: G, allowance.benefit: early_retirement, allowance.annual: 31500.00}

# 45,000, less 84 months at 1/12%.
- name: Without Chapter 78 the same teacher is in Tier 4 and loses 7%
  source: N.J.S.A. 18A:66-37
  without: 2011-c78
  member: *teacher
  expect: {tier: 4, allowance.annual: 41850.00}

# 45,000, less 84 months at 0.25%.
- name: A bill that ends the reduction at 62 would cost the teacher 21%
  source: the bill below, which is made up
  with:
    act: example-bill
    changes:
      - plans: [TPAF]
        classes: [G]
        effective: 2030-01-01
        set:
          early_retirement.reduction: [{per_month: 0.25%, below_age: 62}]
  member: *teacher
  expect:
    allowance.annual: 35550.00
    warnings: {contains: not current law}

- name: One month short of 30 years there is only a deferred allowance
  source: N.J.S.A. 18A:66-37
  member: {<<: *teacher, service: 29y 11m}
  expect:
    allowance: {benefit: deferred_retirement, starts: 2052-07-01}
    benefits.early_retirement: {eligible: false, opens: 2042-08-01}

- name: Nobody of 55 has 50 years of service
  member: {<<: *teacher, service: 50y}
  refused: {field: service, words: more than someone aged 55}
