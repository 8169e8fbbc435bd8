# Model-transcribed from the report's OCR text.
# Retirees are as in the balance sheet, with the early retirement incentives. The report prints no gross normal cost:
# ours is compared with its basic and COLA costs for accounting, plus Chapter 133's less a year's interest.
state:
  - costs_include_interest: yes
    costs:
      accrued_liability: 10760557482
      retirees: 4348235404
      deferred: 35241384
      payroll: 3511151199
      basic_normal_cost: 293778485
      cola_normal_cost: 49156117  # 1.40% of payroll
      additional_normal_cost: 28637827
      member_contributions: 194061791
      term_cost: 19311332
      future_cola_cost: 255356857
      gasb_normal_cost: 137502626
    figures:
      accrued_liability.total: 10760557482
      accrued_liability.working: 6377080694
      accrued_liability.deferred: 35241384
      accrued_liability.retirees: 4348235404
      normal_cost.gross: 350320272
      normal_cost.additional_formula: 26333634
      accrued_liability.by_benefit.cola: 856315262
      measures.accumulated_benefit_obligation: 9212230000
      assets.market_value: 8727927022
      assets.expected_income: 967075385
      funding.actuarial_assets: 11225722484
      funding.unfunded_liability: -312599483
      funding.excess_assets: 0
      funding.basic_normal_cost: 99716694
      funding.cola_normal_cost: 21769137
      funding.normal_contribution: 140847586
      funding.accrued_liability_contribution: 2483376
      funding.total_contribution: 143330962
      funding.paid_by_other_funds: 526505
      funding.medical_contribution: 175317404
      gasb.assets: 11073156965
      gasb.amortization: -94915533
      gasb.arc: 50365892
      experience.gain: -837136070
      balance_sheet.transfer: 157101125
      balance_sheet.contingent_reserve: 3893132114
      balance_sheet.total: 10913123001
      allocation.State.normal: 123053235
      allocation.State.accrued_liability: 2217127
local:
  - costs_include_interest: yes
    costs:
      accrued_liability: 14929334103
      retirees: 6678927326
      deferred: 73624010
      payroll: 5534322805
      basic_normal_cost: 440366796
      cola_normal_cost: 69179035  # 1.25% of payroll
      additional_normal_cost: 41507421
      member_contributions: 305882752
      term_cost: 34312801
      future_cola_cost: 355434440
      gasb_normal_cost: 186978154
    figures:
      accrued_liability.total: 14929334103
      accrued_liability.working: 8176782767
      accrued_liability.deferred: 73624010
      accrued_liability.retirees: 6678927326
      normal_cost.gross: 519982757
      normal_cost.additional_formula: 38167743
      accrued_liability.by_benefit.cola: 1039902114
      measures.accumulated_benefit_obligation: 13131070000
      assets.market_value: 12756536753
      assets.expected_income: 1439574418
      funding.actuarial_assets: 16503081054
      funding.unfunded_liability: -1573746951
      funding.excess_assets: 675197303
      funding.basic_normal_cost: 134484044
      funding.cola_normal_cost: 30438775
      funding.excess_asset_offset: 199464715
      funding.net_excess_assets: 269389668
      funding.normal_contribution: 0
      funding.accrued_liability_contribution: 20882718
      funding.total_contribution: 20882718
      gasb.amortization: -202465317
      gasb.arc: 0
      experience.gain: -1172613756
      balance_sheet.transfer: 240191922
      balance_sheet.contingent_reserve: 5898459195
