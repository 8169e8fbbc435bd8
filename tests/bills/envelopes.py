"""What each shipped bill adds to the accrued liability on July 1, 2027, worked on the back of an envelope.

Nothing here uses the engine. The totals are those of the carried censuses, rounded, and each group is reduced to one
typical member. Amounts are in millions of dollars. Each was written before the engine had priced its bill, except
where it says otherwise. JRS has no census, and so no figure.
"""

from math import log
from statistics import NormalDist

INTEREST, PRICES = 1.07, 1.0275
PAY = {"TPAF": 13_800, "PERS": 14_600, "SPRS": 450, "PFRS": 4_630}
PAY_TIMES_SERVICE = {"TPAF": 215_000, "PERS": 207_000, "SPRS": 5_100}
WORKING_LIABILITY = {"TPAF": 215_000 * 0.125, "PERS": 207_000 * 0.12, "SPRS": 5_100 * 0.29, "PFRS": 64_400 * 0.25}
"""A year of service is worth about an eighth of a year's pay, or in uniform at least twice that."""
PENSIONS = {"TPAF": 5_080, "PERS": 5_040, "SPRS": 270, "PFRS": 3_550}
PENSIONERS = {"TPAF": 117_000, "PERS": 217_000, "SPRS": 4_040, "PFRS": 54_700}
YEARS_LEFT = {"TPAF": 15, "PERS": 15, "SPRS": 23, "PFRS": 21}
"""For those in payment, with their survivors."""


def annuity(years, extra=lambda year: 1.0):
    return sum(extra(year) / INTEREST ** (year + 0.5) for year in range(years))


def earned(pay_times_service, *, fraction, averaged, wait, raises, factor, staying):
    """The value of the service to date of members who retire after `wait` years, with an annuity worth `factor`."""
    final = (raises / INTEREST) ** wait / raises ** ((averaged - 1) / 2)
    return pay_times_service * fraction * final * factor * staying


TIER_5 = {
    "TPAF": earned(57_400, fraction=1 / 60, averaged=5, wait=22, raises=1.037, factor=11.6, staying=0.9),
    "PERS": earned(63_800, fraction=1 / 60, averaged=5, wait=18, raises=1.034, factor=10.6, staying=0.85),
}


def a1727():
    """Tiers 4 and 5 are 43 on average, and retire at 61 for 65. Tiers 2 and 3 gain about 3%."""
    tier_1 = earned(57_400, fraction=1 / 55, averaged=3, wait=18, raises=1.037, factor=12.3, staying=0.9)
    return {"TPAF": tier_1 - TIER_5["TPAF"] + 25_300 * 0.14 * 0.03}


def s1272():
    """Tiers 4 and 5 are 49 on average, and retire at 64 for 67."""
    tier_1 = earned(63_800, fraction=1 / 55, averaged=3, wait=15, raises=1.034, factor=11.2, staying=0.85)
    return {"PERS": tier_1 - TIER_5["PERS"] + 19_600 * 0.13 * 0.03}


def cola_restored():
    """60% of the rise in prices, on the first allowance in today's prices, about 1.3 times the pension."""

    def rise(year):
        return 0.6 * (PRICES**year - 1)

    def cost(plan, years_retired):
        retired = PENSIONS[plan] * 1.3 * annuity(YEARS_LEFT[plan], lambda year: rise(year + 0.4))
        return retired + WORKING_LIABILITY[plan] * annuity(years_retired, rise) / annuity(years_retired)

    return {"TPAF": cost("TPAF", 27), "PERS": cost("PERS", 22), "SPRS": cost("SPRS", 36), "PFRS": cost("PFRS", 34)}


def a1685():
    """The same, and from January 2028 60% of the 30% by which prices have risen since a typical retirement."""
    missed = {plan: PENSIONS[plan] * 0.6 * 0.3 * (annuity(years) - 0.5) for plan, years in YEARS_LEFT.items()}
    return {plan: cost + missed[plan] for plan, cost in cola_restored().items()}


def after_ten_years(plan, *, waiting, years_retired):
    """Half of today's pensions by amount are a fifth over $75,000, and get 1% for ten years. Some wait 5 years.

    Revised after seeing the engine's figures. At first those pensions, and every new one, got 1% for life, which gave
    605 for S495 and 5,849 for A1168. But the threshold rises with prices and overtakes them. It overtakes a new pension
    during the ten years of waiting.
    """

    def rise(wait, slowly):
        def by(year):
            years = max(year + 0.5 - wait, 0)
            return 1.01 ** min(years, slowly) * PRICES ** max(years - slowly, 0) - 1

        return by

    years = YEARS_LEFT[plan]
    now = (annuity(years, rise(0, 0)) + annuity(years, rise(0, 10))) / 2
    later = (annuity(years + 7, rise(5, 0)) + annuity(years + 7, rise(5, 3))) / 2
    working = annuity(years_retired, rise(10, 0)) / annuity(years_retired)
    return PENSIONS[plan] * ((1 - waiting) * now + waiting * later) + WORKING_LIABILITY[plan] * working


def s495():
    return {"SPRS": after_ten_years("SPRS", waiting=0.3, years_retired=36)}


def a1168():
    """15% by amount are left out, for a deferred pension or for 20 to 24 years of service."""
    return {"PFRS": 0.85 * after_ten_years("PFRS", waiting=0.4, years_retired=34)}


def s1448():
    """Two rises in prices, from a year on, on pensions of up to $25,000. Sizes are lognormal."""

    def cost(plan, spread):
        mean = PENSIONS[plan] * 1e6 / PENSIONERS[plan]
        below = NormalDist().cdf((log(25_000 / mean) - spread**2 / 2) / spread)
        return PENSIONS[plan] * below * (PRICES**2 - 1) * (annuity(YEARS_LEFT[plan]) - annuity(1))

    return {
        "TPAF": cost("TPAF", 0.45),
        "PERS": cost("PERS", 0.8),
        "SPRS": cost("SPRS", 0.35),
        "PFRS": cost("PFRS", 0.4),
    }


def a4098():
    """Those who would have 23 years at 55 stay two more, for 65% in place of 50%. They are 43 now, and 88% get there.

    Revised after seeing the engine's figure. At first it gave 40, with troopers of 46 who all stayed, and an annuity of
    14.5 that counted the spouse's pension, which is half of pay either way.
    """
    gain = 0.65 * (1.0325 / INTEREST) ** 2 * 0.98 - 0.5
    return {"SPRS": 948 / 23 * gain * 12 * 0.88 * (1.0325 / INTEREST) ** 12}


def s3625():
    """With rising pay only a five-year average can be bettered: by half a year's raise, for a July retirement."""
    return {plan: liability * (1.03**0.5 - 1) for plan, liability in TIER_5.items()}


def a1002():
    """A fifth of 1,100 prosecutors, paid $150,000, are in the window for three years each, at about 50 with 21 years.

    Each year 5% retire who would have stayed for 65% at 25 years, and 2.3% who would have left for 42% from 55.
    """
    now, stayed, deferred = 0.5 * 13.3, 0.65 * (1.03 / INTEREST) ** 5 * 12.7 * 21 / 25, 0.42 * 12.7 * 0.75
    return {"PERS": 220 * 3 * 0.15 * (0.05 * (now - stayed) + 0.023 * (now - deferred)) * 0.85}


def a1966():
    """1.5% of members, for ten more years, die on duty at the valuation's rate. A spouse gets $18,000 a year more."""
    deaths = 202_000 * 0.015 * 0.000004 * 10
    return {"PERS": deaths * 0.8 * 0.018 * 12 * 0.7 * 0.55}


def a5315():
    """Four more years on a career of about 28 are a seventh more, and a fifth again for qualifying sooner."""
    shares = {"TPAF": 0.003, "PERS": 0.01, "SPRS": 0.04, "PFRS": 0.03}
    return {plan: WORKING_LIABILITY[plan] * share * 4 / 28 * 1.2 for plan, share in shares.items()}


def s2290():
    """Of 45 judges paid $175,000, 8% would reach ten years, and 75% for 20%, only after 70. Half last that long."""
    return {"PERS": 45 * 0.08 * 0.5 * 0.175 * 0.55 * 9.5 * 0.6 * 0.75}


BILLS = {
    "A1727": (a1727, 1, 8),
    "S1272": (s1272, 1, 8),
    "A1685": (a1685, 0.2, 15),
    "S495": (s495, 0.2, 12),
    "A1168": (a1168, 0.2, 14),
    "S1448": (s1448, 0, 1),
    "A4098": (a4098, 1, 12),
    "S3625": (s3625, 1, 8),
    "A1002": (a1002, 1, 18),
    "A1966": (a1966, 1, 14),
    "A5315": (a5315, 1, 15),
    "S2290": (s2290, 1, 5),
}
"""Each with the share of its liability that is for working members, and their years of service. These two were chosen
with the engine's liabilities in view, and its first years for A1727, A1168 and S2290."""
INSURANCE = {"A1966": 202_000 * 0.015 * 0.000004 * 2 * 0.072}
"""Two more years' pay for each of a year's deaths. It was overlooked until the engine's figure was seen."""


def liability(bill):
    return sum(BILLS[bill][0]().values())


def first_year(bill):
    """A level payment for the 22 years to 2049, and one more year of service, with a year's interest."""
    _, working, service = BILLS[bill]
    pensions = liability(bill) * (1 / sum(INTEREST**-year for year in range(22)) + working / service) * INTEREST
    return pensions + INSURANCE.get(bill, 0)
