import pytest

from pension_rules.errors import InputError
from pension_rules.units import Date
from pension_rules.units.parsing import parse_date, parse_money
from pension_rules.web.salaries import read_salaries


@pytest.mark.parametrize(
    "pasted",
    [
        "7/1/2025\t$95,100.00\r\n",
        "Salary history\n\nFrom\tSalary\n\t7/1/2025\t 95100 \t\n\t\n",
        "2025-07-01,95100",
        "2025-07-01,95,100",
        "2025-07-01: 95100",
        '"7/1/2025";"$95,100"',
        "July 1, 2025 $95,100",
        "1-Jul-2025   $ 95,100.00",
        "$95,100\t7/1/2025",
    ],
)
def test_a_row_as_people_paste_it(pasted):
    found = {parse_date(day): parse_money(rate) for day, rate in read_salaries(pasted).items()}
    assert found == {Date(2025, 7, 1): 95100}


@pytest.mark.parametrize(
    ("pasted", "error"),
    [
        ("2025\t95100", "'2025' is not a date"),
        ("7/1/25\t95100", "does not say which century"),
        ("7/1/2025\t95.100", "could be thousands or a decimal"),
        ("7/1/2025", "line 1: '7/1/2025' is not a date and a salary"),
        ("7/1/2024\t6/30/2025\t95100", "there are 3 columns"),
        ("7/1/2025 95100\n2025-07-01 96000", "line 2: '2025-07-01' is on line 1 too"),
        ("7/1/2025 95100\nleave of absence", "line 2"),
        ("From\tSalary", "there is no date or salary"),
        ("7/1/2025 95100\n" * 601, "more than 600 lines"),
    ],
    ids=lambda each: each[:30],
)
def test_what_is_unclear_is_refused(pasted, error):
    with pytest.raises(InputError, match=error):
        read_salaries(pasted)
