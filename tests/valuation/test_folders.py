"""What a folder may say, and the slips in one that are refused or warned of."""

import json
import math
import re
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from pension_rules import InputError, Law, value_plan
from pension_rules.cli import main
from pension_rules.files.valuation.assumptions import read_assumptions
from pension_rules.files.valuation.opening import open_valuation

ROOT = Path(__file__).parents[2]
MEN = "  M: &men\n    rates: {55: 0.61%, 60: 0.92%, 65: 1.56%, 70: 2.75%, 75: 4.46%, 80: 7.41%, 85: 11.48%, 90: 16.63%}"
TEACHERS = "pub-2010-teachers-above-median-male.xml"


def valued(folder, **options):
    return open_valuation(folder, **options).value(other_measures=False)


@pytest.fixture
def with_men(copied_folder):
    return lambda table, more="": copied_folder("sprs-2003", assumptions=(MEN, f"  M: &men {{{table}}}{more}"))


def test_a_standard_table_takes_a_multiplier_by_age_and_a_set_back(with_men):
    plain = read_assumptions(with_men(f"rates: {TEACHERS}, table: retiree") / "assumptions.yaml")
    printed = plain.healthy_mortality.male.rates
    assert (min(printed), max(printed)) == (55, 120)
    path = plain.place.file
    text = Path(path).read_text().replace("table: retiree", "table: 2, set_back: 2, multiplier: {0-72: 90%, 73+: 120%}")
    Path(path).write_text(text)
    rates = read_assumptions(Path(path)).death_rates("healthy", female=False)
    assert [rates[72], rates[73], rates[120]] == pytest.approx([0.9 * printed[70], 1.2 * printed[71], 1])


def test_an_employee_table_serves_deaths_in_service_and_young_retirees():
    assumptions = open_valuation("tpaf-2017").folder.assumptions
    employee, retiree = assumptions.employee_mortality.male.rates, assumptions.healthy_mortality.male.rates
    rates = assumptions.death_rates("healthy", female=False)
    assert [rates[54], rates[55]] == pytest.approx([0.939 * employee[54], 1.147 * retiree[55]])
    life = CliRunner().invoke(
        main, ["value", "tpaf-2017", "--sample", "age=40,service=10,sex=M,salary=70000", "--format", "json"]
    )
    first = json.loads(life.stdout)["years"]
    scale = assumptions.employee_mortality.male.improvement_by_year
    improved = math.prod(1 - scale[year][40] for year in range(2011, 2018)) * (1 - scale[2018][40]) ** 0.5
    assert first[0]["exits"]["ordinary_death"] == pytest.approx(0.939 * employee[40] * improved)
    # The raises at 18 and 19 years are 3.5%, a point low, for fiscal 2026, and 4.25% for fiscal 2027.
    pay = {each["year"]: each["pay"] for each in first}
    assert [pay[2026] / pay[2025], pay[2027] / pay[2026]] == pytest.approx([1.035, 1.0425])


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("rates: {55: 0.61%, 60: 0.92, 90: 16%}", "0.92 has no percent sign"),
        ("rates: {55: 0.61%, 90: 16%}, base_year: 2000, improvement: {60: 1%, 80: 0.1}", "0.1 has no percent sign"),
        ("rates: mp-2020-male.xml", "is a scale of improvement"),
        (
            "rates: {55: 1%, 90: 16%}, base_year: 2010, improvement: pub-2010-safety-disabled-male.xml",
            "holds death rates",
        ),
        (f"rates: {TEACHERS}", "holds 2 tables: 1, .*Employee.*Choose one with `table`"),
        (f"rates: {TEACHERS}, table: disabled", "does not name one table"),
        (f"rates: {TEACHERS}, table: retiree, multiplier: 114.7", "not between 10% and 500%"),
        ("rates: pub-2010-teacher-above-median-male.xml", f"Did you mean '{TEACHERS}'"),
    ],
)
def test_a_mortality_table_that_cannot_be_meant_is_refused(with_men, table, words):
    with pytest.raises(InputError, match=words):
        valued(with_men(table))


def test_a_scale_by_age_alone_is_known_by_its_content_type(with_men):
    folder = with_men("rates: scale.xml")
    text = (ROOT / "plans/mortality/pub-2010-safety-disabled-male.xml").read_text()
    (folder / "scale.xml").write_text(text.replace("Annuitant Mortality", "Projection Scale"))
    with pytest.raises(InputError, match="is a scale of improvement"):
        valued(folder)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (MEN, "  M: &men {rates: {55: 0.61%, 75: 4%}}", "the table ends at age 75"),
        (MEN, "  M: &men {rates: {55: 0.61, 60: 0.92, 90: 0.99}}", "the death rate at 60 is 92"),
        (MEN, "  M: &men {rates: {55: 0.61%, 90: 16%}, base_year: 2000}", "base_year: it changes nothing"),
        (
            "{25: 0.03%, 30: 0.04%, 35: 0.05%, 40: 0.07%, 45: 0.13%, 50: 0.22%}",
            "{25: 0.03, 50: 0.22}",
            "22% a year is very high",
        ),
        ("  - service: 5+\n", "  - {service: 5, rate: 0.4}\n  - service: 5+\n", "0.4 has no percent sign.*read as 40%"),
        (
            "  - rate: 5.95%",
            "  - rate: 5.95%\n  - {service: 10+, rate: 3%}",
            "line 9: salary_increase: this case changes nothing",
        ),
        ("  - rate: 5.95%", "  - {classes: [Z], rate: 3%}\n  - rate: 5.95%", "this case changes nothing"),
        ("interest: 8.75%", "interest: 0.0875%", "interest: 0.0875% a year is very low"),
        ("  - service: 5+\n", "  - {service: 5, rate: 0.8}\n  - service: 5+\n", "80% a year is very high"),
        (MEN, f"  M: &men {{rates: {TEACHERS.replace('male', 'female')}, table: retiree}}", "is for the other sex"),
        ("wage_base: 5%", "wage_base: 5%, wagebase: 3%", "limit_growth.wagebase: it changes nothing"),
    ],
)
def test_a_doubtful_assumption_is_said_beside_the_result(copied_folder, old, new, words):
    result = CliRunner().invoke(main, ["value", str(copied_folder("sprs-2003", assumptions=(old, new)))])
    lead = " ".join(result.stdout.split("\n\n")[1].split())
    assert re.search(f"Warning: .*{words}", lead)


@pytest.mark.parametrize(
    "name", ["tpaf-2003", "tpaf-2010", "tpaf-2017", "pers-2002", "pers-2003", "pers-2017", "sprs-2003"]
)
def test_no_shipped_folder_is_doubted(name):
    folder = open_valuation(name).folder
    assert folder.warnings + folder.census.warnings == ()


def test_a_setting_is_checked_and_one_that_changes_nothing_is_named():
    with pytest.raises(InputError, match=r"limit_growth\.wage_base: 300% is not between"):
        valued("sprs-2003", settings={"limit_growth.wage_base": 3})
    found = valued("sprs-2003", settings={"window_take_up": "50%", "inflation": "2%"})
    assert found.warnings == ("Setting window_take_up changes nothing in this result, under this law.",)


@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text.replace("sex", "Gender").replace(",M,", ",Male,").replace(",F,", ",Female,"),
        lambda text: text.replace("ordinary_disability", "Ordinary Disability") + "Total,,,,,2080,83095133\n",
        lambda text: (
            re.sub(r",(\d+),(\d+),(?=\d+,\d*\n)", r",\1-\2,", text)
            .replace("age_from,age_to", "Age")
            .replace(",,,,", ",,,")
        ),
    ],
)
def test_a_table_may_be_spelled_as_a_report_prints_it(copied_folder, edit):
    path = copied_folder("sprs-2003") / "inactives.csv"
    path.write_text(edit(path.read_text()))
    assert valued(path.parent).costs.retirees == pytest.approx(valued("sprs-2003").costs.retirees)


@pytest.fixture
def with_tables(copied_folder):
    def write(**tables):
        folder = copied_folder("tpaf-2017")
        files = ", ".join(f"{{file: {name}.csv}}" for name in tables)
        (folder / "valuation.yaml").write_text(
            f"{{title: T, plan: TPAF, date: 2017-07-01, law_as_of: 2018-01-01, census: {{tables: [{files}]}}}}"
        )
        for name, text in tables.items():
            (folder / f"{name}.csv").write_text(text)
        return folder

    return write


GRID = (
    "Sex,Age,Years of Service,Number,{}\n"
    "F,Under 30,0-4,100,50000\nF,30-49,5 to 9,900,60000\nF,50 & over,10-14,30,70000\n"
)


def test_average_pay_is_taken_and_is_noticed_if_it_is_called_a_total(with_tables):
    folder = with_tables(grid=GRID.format("Average Pay"))
    found = valued(folder)
    assert (found.summary.measures["salaries"], found.warnings) == (pytest.approx(5e6 + 54e6 + 2.1e6), ())
    (folder / "grid.csv").write_text(GRID.format("Total Pay"))
    assert "grid.csv: its totals look like averages, and come to $175 a person" in valued(folder).warnings[0]


def test_totals_that_are_called_averages_are_noticed(with_tables):
    folder = with_tables(grid=GRID.format("Average Pay").replace("60000", "54000000"))
    (warning,) = valued(folder).warnings
    assert "grid.csv: its amounts come to $54,000,000 a person" in warning


def test_a_printed_figure_may_have_a_footnote(with_tables):
    found = valued(with_tables(grid=GRID.format("Average Pay").replace("900", "900*") + "* Includes those on leave"))
    assert found.folder.census.count.sum() == pytest.approx(1030)


def test_assets_in_thousands_are_noticed(copied_folder):
    folder = copied_folder("tpaf-2017", assets=("24495303180", "24495303"))
    assert "market_value: it is under 2% of one year's pay and benefits" in valued(folder).warnings[0]


def test_totals_by_tier_go_to_the_service_that_fits_them(with_tables):
    """Tier 5 began six years before, and Tier 1 closed ten years before."""
    tiers = "Tier,Number,Total Pay\nTier 1,200,12300000\nTier 3,400,24000000\nTier 5,430,24800000\n"
    census = valued(with_tables(grid=GRID.format("Average Pay"), tiers=tiers)).folder.census
    in_class = {name: census.take(census.member_class == census.class_names.index(name)) for name in "BEG"}
    assert [each.count.sum() for each in in_class.values()] == pytest.approx([200, 400, 430])
    assert in_class["G"].count @ (in_class["G"].service < 60) > 95
    assert in_class["B"].count @ (in_class["B"].service >= 120) > 25


def test_a_class_column_overrides_the_dates(with_tables):
    grid = "sex,age,service,class,count,average_pay\nF,40,3,B,10,60000\nF,40,3,G,10,60000\n"
    by_class = valued(with_tables(grid=grid)).summary.accrued_by_class
    assert by_class["B"] > 1.3 * by_class["G"] > 0


@pytest.mark.parametrize(
    ("assets", "words"),
    [
        ("assets: {market_value: 1}", "actuarial_value: it is missing"),
        ("assets: {market_value: 1, actuarial_value: 1, market_prior: 1}", "the closing values are given too"),
        ("assets: {market_value: 1,500,000, actuarial_value: 1}", "comma"),
        (
            "{assets: {market_value: 1, actuarial_value: 1}, receivables: {fiscal_year: 1999, required: 1}}",
            "fiscal 2004",
        ),
    ],
)
def test_faulty_closing_values_are_refused(copied_folder, assets, words):
    folder = copied_folder("sprs-2003")
    (folder / "assets.yaml").write_text(assets)
    with pytest.raises(InputError, match=words):
        valued(folder)


def test_a_part_of_the_plan_is_not_called_funded(write_census):
    text = Law.shipped().value("sprs-2003", census=write_census("retired,1945-07-01,M,,,,30000")).report()
    lead = " ".join(text.split("\n\n")[1].split())
    assert "may be only a part" in lead
    assert "% funded" not in lead
    assert "published" not in lead


def test_a_data_frame_is_not_taken_for_a_census():
    with pytest.raises(TypeError, match="Save the table as CSV"):
        value_plan("sprs-2003", census=[{"status": "active"}])


SLIPS = [
    "",
    "0",
    "-1",
    "1",
    "999",
    "1e400",
    "9" * 15,
    "0%",
    "100%",
    "x",
    "[]",
    "{}",
    "[1, 2]",
    "1/0",
    "none",
    "2010-01-01",
]


@settings(max_examples=50)
@given(st.data())
def test_a_damaged_folder_gives_a_result_or_a_refusal(tmp_path_factory, data):
    source = ROOT / "tests/compatibility/version-1" / data.draw(st.sampled_from(["by-table", "by-member"]))
    folder = shutil.copytree(source, tmp_path_factory.mktemp("damaged") / "folder")
    path = data.draw(st.sampled_from(sorted(folder.iterdir())))
    text = path.read_text()
    piece = data.draw(
        st.sampled_from(
            list(re.finditer(data.draw(st.sampled_from([r"[\w.%]+", r"[\d.%]+", r".+\n"])), text)) or [None]
        )
    )
    start, end = piece.span() if piece else (0, len(text))
    path.write_text(text[:start] + data.draw(st.sampled_from(SLIPS)) + text[end:])
    try:
        printed = Law.shipped().value(folder).report(full=True)
    except InputError:
        return
    assert not re.search(r"\b(nan|inf)\b", printed)


def test_a_table_for_employees_is_refused_for_retirees(copied_folder):
    folder = copied_folder("sprs-2003", assumptions=(MEN, f"  M: &men {{rates: {TEACHERS}, table: employee}}"))
    with pytest.raises(InputError, match=r"healthy_mortality.M: the table .* is for employees, and ends at age 80"):
        value_plan(folder)
