# Model-transcribed from the report's OCR text.
# Retirees are as in the balance sheet, with the early retirement incentives. The report prints no gross normal cost:
# ours is compared with its basic and COLA costs for accounting, plus Chapter 133's less a year's interest.
state:
  - costs_include_interest: yes
    costs:
      accrued_liability: 11942299170
      retirees: 5882058811
      deferred: 35458094
      payroll: 3576118300
      basic_normal_cost: 297899595
      cola_normal_cost: 44701479  # 1.25% of payroll
      additional_normal_cost: 28389909
      member_contributions: 197768283
      term_cost: 20383874
      future_cola_cost: 214169382
      gasb_normal_cost: 133746032
    figures:
      accrued_liability.total: 11942299170
      accrued_liability.working: 6024782265
      accrued_liability.deferred: 35458094
      accrued_liability.retirees: 5882058811
      normal_cost.gross: 349787123
      normal_cost.additional_formula: 26105663
      accrued_liability.by_benefit.cola: 737279445
      measures.accumulated_benefit_obligation: 10362630000
      assets.market_value: 8479326527
      assets.expected_income: 948512550
      funding.actuarial_assets: 11006751315
      funding.unfunded_liability: 1111819476
      funding.amortized_liability: 1373159640
      funding.excess_assets: 0
      funding.basic_normal_cost: 100131312
      funding.cola_normal_cost: 20741486
      funding.normal_contribution: 141416344
      funding.accrued_liability_contribution: 67283615
      funding.total_contribution: 208699959
      funding.paid_by_other_funds: 463342
      funding.medical_contribution: 225150158
      gasb.assets: 10829953189
      gasb.amortization: -36492587
      gasb.arc: 115017395
      experience.gain: -738300092
      balance_sheet.transfer: 370110890
      balance_sheet.contingent_reserve: 2255487751
      balance_sheet.total: 12118570791
      allocation.State.normal: 123807887
      allocation.State.accrued_liability: 59483552
local:
  - costs_include_interest: yes
    costs:
      accrued_liability: 15887012746
      retirees: 7269911978
      deferred: 75042520
      payroll: 5811726702
      basic_normal_cost: 465170605
      cola_normal_cost: 63928994  # 1.10% of payroll
      additional_normal_cost: 43006778
      member_contributions: 321039783
      term_cost: 38357396
      future_cola_cost: 309110927
      gasb_normal_cost: 191957274
    figures:
      accrued_liability.total: 15887012746
      accrued_liability.working: 8542058248
      accrued_liability.deferred: 75042520
      accrued_liability.retirees: 7269911978
      normal_cost.gross: 541182206
      normal_cost.additional_formula: 39546463
      accrued_liability.by_benefit.cola: 974636805
      measures.accumulated_benefit_obligation: 13929850000
      assets.market_value: 12507890556
      assets.expected_income: 1426432312
      funding.actuarial_assets: 16406284200
      funding.unfunded_liability: -519271454
      funding.amortized_liability: 92911168
      funding.excess_assets: 0
      funding.basic_normal_cost: 144130822
      funding.cola_normal_cost: 29639806
      funding.normal_contribution: 212128024
      funding.accrued_liability_contribution: 13851006
      funding.total_contribution: 225979030
      funding.shifted_normal: 118800
      funding.shifted_amortization: 1481879
      gasb.amortization: -167076119
      gasb.arc: 29425853
      experience.gain: -892870154
      balance_sheet.transfer: 59319596
      balance_sheet.contingent_reserve: 4920671657
