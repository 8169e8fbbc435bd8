# Figures published year by year. A limit for a year before the first is taken as the first.

# Acts were looked for up to this day. No list of the acts of 2025 or 2026 was seen, so a late one could be missing.
checked: 2026-12-20

series:
  wage_base:
    title: Social Security wage base
    read: PolicyEngine-US 2.145.7, and the ALPA, Pension Source and Primark tables
    values:
      1995: 61200
      1996: 62700
      1997: 65400
      1998: 68400
      1999: 72600
      2000: 76200
      2001: 80400
      2002: 84900
      2003: 87000
      2004: 87900
      2005: 90000
      2006: 94200
      2007: 97500
      2008: 102000
      2009: 106800
      2010: 106800
      2011: 106800
      2012: 110100
      2013: 113700
      2014: 117000
      2015: 118500
      2016: 118500
      2017: 127200
      2018: 128400
      2019: 132900
      2020: 137700
      2021: 142800
      2022: 147000
      2023: 160200
      2024: 168600
      2025: 176100
      2026: 184500
      2027: 192300

  federal_pay_limit:
    title: federal limit on pensionable pay, IRC 401(a)(17)
    read: the ALPA, Pension Source and Primark tables
    values:
      1995: 150000
      1996: 150000
      1997: 160000
      1998: 160000
      1999: 160000
      2000: 170000
      2001: 170000
      2002: 200000
      2003: 200000
      2004: 205000
      2005: 210000
      2006: 220000
      2007: 225000
      2008: 230000
      2009: 245000
      2010: 245000
      2011: 245000
      2012: 250000
      2013: 255000
      2014: 260000
      2015: 265000
      2016: 265000
      2017: 270000
      2018: 275000
      2019: 280000
      2020: 285000
      2021: 290000
      2022: 305000
      2023: 330000
      2024: 345000
      2025: 350000
      2026: 360000

  federal_benefit_limit:
    title: federal limit on an allowance, IRC 415(b)
    read: the ALPA, Pension Source and Primark tables
    values:
      1995: 120000
      1996: 120000
      1997: 125000
      1998: 130000
      1999: 130000
      2000: 135000
      2001: 140000
      2002: 160000
      2003: 160000
      2004: 165000
      2005: 170000
      2006: 175000
      2007: 180000
      2008: 185000
      2009: 195000
      2010: 195000
      2011: 195000
      2012: 200000
      2013: 205000
      2014: 210000
      2015: 210000
      2016: 210000
      2017: 215000
      2018: 220000
      2019: 225000
      2020: 230000
      2021: 230000
      2022: 245000
      2023: 265000
      2024: 275000
      2025: 280000
      2026: 290000

  regular_interest:
    title: regular interest
    read: >-
      the assumed return of each year's valuation: Public Plans Data for 2001 to 2020, and Reuters for 2021. An earlier
      year is taken as 2001, and a later one as 2021.
    values:
      2001: 0.0875
      2002: 0.0875
      2003: 0.0875
      2004: 0.0825
      2005: 0.0825
      2006: 0.0825
      2007: 0.0825
      2008: 0.0825
      2009: 0.0825
      2010: 0.0825
      2011: 0.0795
      2012: 0.0790
      2013: 0.0790
      2014: 0.0790
      2015: 0.0790
      2016: 0.0765
      2017: 0.0750
      2018: 0.0750
      2019: 0.0730
      2020: 0.0730
      2021: 0.0700

  cpi_year:
    title: CPI-W, average of the calendar year
    assumed_rise: &inflation 2.75%  # As the valuations assume.
    read: means of the monthly values in PolicyEngine-US 2.145.7; 2025 has eleven months
    values:
      1995: 149.758
      1996: 154.142
      1997: 157.558
      1998: 159.658
      1999: 163.233
      2000: 168.892
      2001: 173.517
      2002: 175.875
      2003: 179.808
      2004: 184.483
      2005: 190.975
      2006: 197.142
      2007: 202.767
      2008: 211.053
      2009: 209.630
      2010: 213.967
      2011: 221.575
      2012: 226.229
      2013: 229.324
      2014: 232.770
      2015: 231.810
      2016: 234.076
      2017: 239.051
      2018: 245.146
      2019: 249.222
      2020: 252.248
      2021: 265.510
      2022: 287.984
      2023: 298.990
      2024: 307.552
      2025: 315.285

  cpi_to_august:
    title: CPI-W, average of the twelve months to August
    assumed_rise: *inflation
    read: means of the monthly values in PolicyEngine-US 2.145.7
    values:
      1995: 148.508
      1996: 152.558
      1997: 156.633
      1998: 158.933
      1999: 161.758
      2000: 167.000
      2001: 172.450
      2002: 174.767
      2003: 178.717
      2004: 182.575
      2005: 188.358
      2006: 196.033
      2007: 200.226
      2008: 209.442
      2009: 209.017
      2010: 212.937
      2011: 218.844
      2012: 224.818
      2013: 228.496
      2014: 231.914
      2015: 231.919
      2016: 232.886
      2017: 237.312
      2018: 243.345
      2019: 247.728
      2020: 251.103
      2021: 259.541
      2022: 281.251
      2023: 295.834
      2024: 305.036
      2025: 312.669

  poverty_level:
    title: federal poverty level for a household of one
    read: PolicyEngine-US 2.145.7
    assumed_rise: *inflation
    values: {2022: 13590, 2023: 14580, 2024: 15060, 2025: 15650, 2026: 15960}
