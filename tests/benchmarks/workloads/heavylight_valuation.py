"""The simple plan in heavylight, on NumPy arrays: from members in memory to the liability and the normal cost."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from heavylight import Model
from timing import report

YEAR, INTEREST, RAISE, ACCRUAL = 1996, 0.05, 0.03, 0.016
RETIREMENT_AGE, FINAL_AGE, VESTING = 60, 70, 10
AGES = np.arange(121)


def decrements():
    """By age: the chance of leaving with any pension that is earned, and of staying."""
    leaving = np.select([AGES >= FINAL_AGE, AGES >= RETIREMENT_AGE, AGES >= 35], [1, 0.2, 0.03], 0.08)
    dying = np.select([AGES >= FINAL_AGE, AGES >= 50], [0, 0.004], 0.001)
    return leaving, 1 - leaving - dying


def annuities():
    """By age, 1 a year paid monthly from the retirement age, on the Standard Ultimate Life Table."""
    alive = np.exp(-0.00022 * AGES - 2.7e-6 * 1.124**AGES / np.log(1.124))
    worth = alive * (1 + INTEREST) ** -AGES
    starts = np.maximum(AGES, RETIREMENT_AGE)
    return (np.cumsum(worth[::-1])[::-1] - 11 / 24 * worth)[starts] / worth


class Plan(Model):
    """Members leave at the start of year `t`. Their salary is that of the year before the valuation."""

    def age(self, t):
        return self.age_now + t

    def service(self, t):
        return self.service_now + t

    def final_pay(self, t):
        return self.salary * np.mean((1 + RAISE) ** np.arange(t - 2, t + 1))

    def in_service(self, t):
        return self.in_service(t - 1) * self.staying[self.age(t - 1)] if t else np.ones(len(self.salary))

    def vested(self, t):
        return (self.age(t) >= RETIREMENT_AGE) | (self.service(t) >= VESTING)

    def leavers(self, t):
        return self.in_service(t) * self.leaving[self.age(t)]

    def unit(self, t):
        """The present value of one year's accrual for those who leave in this year."""
        pension = self.leavers(t) * self.vested(t) * self.final_pay(t)
        return pension * self.annuity[self.age(t)] * (ACCRUAL * (1 + INTEREST) ** -t)


def value(age, service, salary):
    leaving, staying = decrements()
    plan = Plan(
        age_now=age,
        service_now=service,
        salary=salary,
        leaving=leaving,
        staying=staying,
        annuity=annuities(),
        proj_len=int(FINAL_AGE - age.min() + 1),
    )
    units = plan.unit.sum()
    return [float(units @ service), float((units - plan.unit(0)).sum())]


if __name__ == "__main__":
    members = pd.read_csv(Path(sys.argv[1]) / "members.csv")
    born = pd.to_datetime(members.born).dt
    months = 12 * (YEAR - born.year) + 7 - born.month - (born.day > 1)
    columns = [((months + 6) // 12).to_numpy(np.int64), members.service.to_numpy(), members.salary.to_numpy()]
    report(int(sys.argv[2]), peer=lambda: value(*columns))
