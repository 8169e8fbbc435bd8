"""How a statement prints is tested in tests/web/test_printing.py, which needs a browser."""

import re
from html import unescape

import pytest

from pension_rules import Law
from pension_rules.render.charts import value_axis
from pension_rules.render.estimate.statement import statement_html
from pension_rules.render.estimate.view import notes

TEACHER = {
    "plan": "TPAF",
    "born": "1968-03-14",
    "enrolled": "1996-09-01",
    "date": "2027-07-01",
    "service": "33y",
    "salary": 90000,
}


def html_of(*members, **options):
    return statement_html([Law.shipped().estimate(each, **options) for each in members])


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html.partition("<body>")[2])).split())


def test_it_gives_the_allowance_the_facts_the_law_and_its_limits():
    text = words(html_of(TEACHER))
    assert "$4,500.00 a month from July 1, 2027" in text  # 33/55 x 90,000 / 12
    assert "Date of birth March 14, 1968" in text
    assert "Yearly salary $90,000.00" in text
    assert "N.J.S.A. 18A:66-37" in text
    assert "This is an estimate, not a determination." in text
    assert re.search(r"under the law as of \w+ \d+, \d{4}, by pension-rules \d", text)


def test_a_no_and_a_zero_are_facts_too():
    assert "Spouse No Dependent children 0" in words(html_of(TEACHER | {"spouse": False, "children": 0}))


def test_missing_facts_are_named_in_words():
    text = words(html_of(TEACHER))
    assert "Withdrawal of contributions Not given: contributions paid" in text
    assert "`" not in text


def test_a_member_with_no_allowance_is_told_when_one_opens():
    new = TEACHER | {"born": "1990-01-01", "enrolled": "2020-07-01", "service": "7y"}
    assert "No allowance yet for leaving on July 1, 2027; deferred retirement opens on July 1, 2030" in words(
        html_of(new)
    )


def test_it_needs_no_other_file_and_a_name_stays_text():
    html = html_of(TEACHER | {"name": "<script>alert(1)</script>"}, outlook=True)
    assert not re.search(r"<script|<link|<img|src=|href=|url\(|@import", html)
    assert "<script>alert(1)</script>" in words(html)


def test_members_keep_their_order():
    assert re.findall(r"Member number (\w+)", html_of(TEACHER | {"id": "b"}, TEACHER | {"id": "a"})) == ["b", "a"]


def test_an_outlook_brings_a_chart_that_a_screen_reader_can_follow():
    assert "<svg" not in html_of(TEACHER)
    html = html_of(TEACHER | {"date": "2026-07-01"}, outlook=True)
    assert 'aria-label="Monthly allowance by retirement date, from $4,500.00 on July 1, 2026 to' in html
    assert "1 April 1, 2028 $4,738.64 Age 60. Service retirement opens." in words(html)  # 34.75/55 x 90,000 / 12


def test_only_a_long_run_of_like_warnings_is_shortened():
    rises = [f"Pay rose 12% on July 1, {year}." for year in range(2020, 2026)]
    assert notes(rises[:5]) == rises[:5]
    assert notes([*rises, "Ask."]) == ["Pay rose 12% on July 1, 2020. There are 5 more like this.", "Ask."]


@pytest.mark.parametrize(
    ("values", "ticks"),
    [([4601, 5990], [0, 1000, 2000, 3000, 4000, 5000, 6000]), ([-30, 70], [-40, -20, 0, 20, 40, 60, 80]), ([0], [0])],
)
def test_an_axis_holds_zero_and_ends_on_round_numbers(values, ticks):
    assert [each.value for each in value_axis(values, str).ticks] == ticks


def test_a_plan_without_tiers_names_none():
    text = words(html_of(TEACHER | {"plan": "JRS", "service": "30y 10m"}))
    assert "Tier" not in text
    assert "Class" not in text


def test_a_rare_disability_is_listed_only_for_a_member_whom_it_concerns():
    officer = TEACHER | {"plan": "PFRS", "born": "1975-03-14", "service": "30y 10m"}
    assert "Special disability" not in words(html_of(officer))
    # 50% x 90,000 / 12
    assert "Special disability $3,750.00 a month" in words(html_of(officer | {"heart_transplant": "yes"}))
