"""What must hold of any valuation, whatever its assumptions."""

import numpy as np
import pytest
from attrs import evolve

from pension_rules import value_plan
from pension_rules.census.members import Status, census_of
from pension_rules.files.valuation.opening import open_valuation
from pension_rules.funding.results import basis_for
from pension_rules.units import add_months
from pension_rules.valuation.active.careers import Careers
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation import blocks as cells
from pension_rules.valuation.liabilities import value
from pension_rules.valuation.pooling import pooled


def random_census(size, day, employer=0):
    random = np.random.default_rng(7)
    age = random.integers(23 * 12, 30 * 12, size) + 12 * random.choice([0, 15, 33], size)
    service = np.minimum(random.integers(0, 40, size) + 12 * random.choice([0, 9, 24], size), age - 21 * 12)
    status = random.choice(6, size, p=[0.6, 0.1, 0.05, 0.15, 0.05, 0.05])
    return census_of(
        size,
        status=status,
        age=age,
        service=service * (status <= 1),
        female=random.random(size) < 0.6,
        veteran=random.random(size) < 0.1,
        employer=np.full(size, employer),
        enrolled=np.array([add_months(day, -int(each)).toordinal() for each in service]),
        salary=random.lognormal(11.1, 0.5, size) * (status <= 1),
        annual_benefit=random.lognormal(10, 0.4, size) * (status > 1),
    )


def totals(result):
    return [
        result.total(each)
        for each in (result.accrued, result.normal, result.present_value, result.entry_age_accrued, result.accumulated)
    ]


@pytest.mark.parametrize(("name", "employer"), [("tpaf-2010", 0), ("pers-2003", 2), ("sprs-2003", 0)])
def test_pooling_and_block_size_change_nothing(name, employer, monkeypatch):
    opened = open_valuation(name)
    census, basis = random_census(3000, opened.folder.date, employer), basis_for(opened.folder, opened.law)
    pools = pooled(census, [basis])
    assert len(pools) < len(census)
    assert pools.count.sum() == len(census)
    together = totals(value(pools, basis, other_measures=True))
    monkeypatch.setattr(cells, "BLOCK_SIZE", 150)
    assert totals(value(census, basis_for(opened.folder, opened.law), other_measures=True)) == pytest.approx(
        together, rel=1e-10
    )


def test_a_dollar_minimum_is_not_pooled_away(write_bill):
    floor = "{greater_of: [{per_year: 1/55, of: final_compensation}, {dollars: 90000}]}"
    opened = open_valuation(
        "tpaf-2010", bills=[write_bill(f"plans: [TPAF], effective: 2010-07-01, set: {{formula.accrual: {floor}}}")]
    )
    census, basis = random_census(1000, opened.folder.date), basis_for(opened.folder, opened.law)
    assert totals(value(pooled(census, [basis]), basis)) == pytest.approx(totals(value(census, basis)), rel=1e-10)


@pytest.mark.parametrize(
    ("name", "exits"), [("tpaf-2003", "start_of_year"), ("sprs-2003", "start_of_year"), ("sprs-2003", "mid_year")]
)
def test_payments_do_not_depend_on_interest_and_discount_to_the_present_value(name, exits, write_bill):
    """The valuation's own rate sets the refunds at death, and a leaver's choice of a refund, so both are taken out."""
    bill = write_bill(
        "plans: [TPAF], effective: 1995-07-02, set: {contributions.regular_interest: none}",
        "plans: [TPAF, SPRS], effective: 1995-07-02, repeal: [withdrawal]",
    )
    low, high = (value_plan(name, bills=[bill], settings={"interest": rate, "exits": exits}) for rate in ("0%", "9%"))
    assert low["benefit_payments"] == pytest.approx(high["benefit_payments"], rel=1e-9)
    assert sum(low["benefit_payments"].values()) == pytest.approx(
        low["measures"]["present_value_of_benefits"], rel=1e-9
    )
    assert high["accrued_liability"]["total"] < low["accrued_liability"]["total"]


def test_regular_interest_raises_the_refunds_at_death(write_bill):
    bill = write_bill("plans: [TPAF], effective: 1995-07-02, set: {contributions.regular_interest: none}")
    with_it, without = (value_plan("tpaf-2003", bills=each)["accrued_liability"]["total"] for each in ([], [bill]))
    assert 1 < with_it / without < 1.005


def next_year(basis, census, **changes):
    later = Basis(basis.plan, basis.tables, basis.assumptions, add_months(basis.day, 12))
    return value(evolve(census, age=census.age + 12, **changes), later)


def test_a_working_members_liability_rolls_forward_with_no_gain_or_loss():
    """Those who stay, valued afresh a year on, carry what was held for them, with its normal cost and interest."""
    opened = open_valuation("tpaf-2010", law_as_of="2026-01-01")
    basis = Basis(
        opened.law.plan("TPAF"), opened.law.tables, opened.folder.assumptions, opened.folder.date.replace(year=2027)
    )
    everyone = random_census(400, basis.day)
    census = everyone.take((everyone.status == Status.ACTIVE) & (everyone.salary < 80_000))
    census = evolve(census, enrolled=np.minimum(census.enrolled, 730_000))  # Class B, whose cap does not bind
    now = value(census, basis)
    staying, leavers, salary = np.zeros((3, len(census)))
    for block in cells.blocks(census, basis.plan, basis.day):
        careers = Careers(block, basis)
        staying[block.rows], leavers[block.rows] = (
            careers.staying[0],
            sum(each[0] for each in careers.values.values()),
        )
        salary[block.rows] = careers.paths.salary[careers.paths.past]
    later = next_year(basis, census, service=census.service + 12, salary=salary, count=staying)
    expected = (now.total(now.accrued) + now.total(now.normal) - leavers.sum()) * 1.0825
    assert later.total(later.accrued) == pytest.approx(expected, rel=1e-9)


def test_a_retirees_liability_rolls_forward_with_no_gain_or_loss():
    opened = open_valuation("tpaf-2010", settings={"survivor_option_share": 0})
    basis = Basis(
        opened.law.plan("TPAF"), opened.law.tables, opened.folder.assumptions, opened.folder.date.replace(year=2012)
    )
    census = census_of(
        1, status=np.array([Status.RETIRED]), age=np.array([75 * 12]), annual_benefit=np.array([24_000.0])
    )
    living = 1 - 0.029598 * (1 - 0.014) ** 12.5  # The printed rate at 75, improved from 2000 to the middle of the year
    now, later = value(census, basis), next_year(basis, census, count=np.array([living]))
    expected = (now.total(now.accrued) - 13_000) * 1.0825 - 11_000 * living
    assert later.total(later.accrued) == pytest.approx(expected, rel=1e-9)


def test_members_read_equals_members_valued(write_census):
    rows = [f"{status},1950-01-01,F,,,,1000" for status in ("deferred", "retired", "disabled", "beneficiary")]
    rows += [
        "active,1925-01-01,M,1950-09-01,59,90000,",
        "noncontributing,1980-01-01,F,2005-09-01,0.5,40000,",
        "retired,1895-01-01,F,,,,1000",
    ]
    result = value_plan("tpaf-2010", census=write_census(*rows))
    assert result["members"] == 7
    assert all(amount > 0 for amount in result["accrued_liability"]["in_payment"].values())
    assert min(result["accrued_liability"][name] for name in ("actives", "noncontributing", "deferred")) > 0


def test_someone_who_has_left_is_judged_on_their_real_service(write_census):
    """At 50, 25 years open a reduced allowance at once, and anything less waits until 60."""

    def value_of(*services):
        rows = (f"noncontributing,1960-07-01,F,1984-09-01,{each},66000," for each in services)
        found = value_plan("tpaf-2010", census=write_census(*rows), settings={"return_share": 0})
        return found["accrued_liability"]["total"]

    exact, short, full = map(value_of, ("24y", "24y 6m", "25y"))
    assert short == pytest.approx(exact * 24.5 / 24, rel=0.002)
    assert full > 1.5 * short
    assert value_of("24y 6m", "25y") == pytest.approx(short + full)
