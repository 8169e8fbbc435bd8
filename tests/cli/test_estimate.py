import csv
import datetime
import io
import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner
from python_calamine import CalamineWorkbook

from pension_rules import cores
from pension_rules.cli import batch, main
from pension_rules.files.member.rosters import read_roster

EXAMPLES = Path(__file__).parents[2] / "examples"
HEADER = "id,name,plan,born,enrolled,date,service,salary"
# At 63 with 33 years, Tier 1 pays 33/55 of salary: $33,000.
GOOD = "TPAF,1960-01-01,1990-01-01,2023-01-01,33y,55000"
MIXED = f"{HEADER}\n007,=1+1,{GOOD}\n\n008,,{GOOD.replace('55000', 'lots')}\n009,Zoë,{GOOD}\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *options, name="roster.csv"):
        Path(name).write_text(text, encoding="utf-8")
        return CliRunner().invoke(main, ["estimate", name, *map(str, options)], catch_exceptions=False)

    return run


def rows(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))


def test_a_bad_row_is_reported_and_keeps_its_place(run):
    result = run(MIXED, "--format", "csv")
    assert result.exit_code == 1
    assert "roster.csv, row 4: salary: 'lots' is not an amount" in result.stderr
    assert [(row["id"], row["name"], row["annual"], row["error"][:13]) for row in rows(result)] == [
        ("007", "'=1+1", "33000.00", ""),
        ("008", "", "", "row 4: salary"),
        ("009", "Zoë", "33000.00", ""),
    ]


def test_json_has_an_entry_for_each_member(run):
    assert run(MIXED, "-o", "out.json").exit_code == 1
    first, refused, last = json.loads(Path("out.json").read_text())
    assert (first["id"], last["allowance"]["monthly"]) == ("007", "2750.00")
    assert (refused["id"], refused["row"], refused["errors"][0]["field"]) == ("008", 4, "salary")


def test_json_is_ascii_whatever_the_ids(run):
    text = run(f"{HEADER}\nZoë\u202e,,{GOOD}\nZoe,,{GOOD}\n", "--format", "json").stdout
    accented, plain = json.loads(text)
    assert text.isascii()
    assert accented == plain | {"id": "Zoë\u202e"}


def test_a_roster_can_be_sent_to_a_worker_that_is_not_a_fork():
    entries = read_roster(EXAMPLES / "roster.csv").entries
    assert pickle.loads(pickle.dumps(entries))[:] == list(entries)


def test_a_row_agrees_with_the_full_estimate(run):
    roster = (EXAMPLES / "roster.csv").read_text(encoding="utf-8")
    full = [each["allowance"] for each in json.loads(run(roster, "--format", "json").stdout)]
    assert [{key: row[key] for key in full[0]} for row in rows(run(roster, "--format", "csv"))] == full


def test_a_workbook_keeps_text_as_text(run):
    run(MIXED, "-o", "out.xlsx")
    header, first, *others = CalamineWorkbook.from_path("out.xlsx").get_sheet_by_index(0).to_python()
    cells = dict(zip(header, first, strict=True))
    assert [cells[key] for key in ("id", "name", "annual", "date")] == ["007", "=1+1", 33000, datetime.date(2023, 1, 1)]
    assert len(others) == 2


@pytest.mark.parametrize("options", [[], ["--explain"], ["--format", "html"]])
def test_the_forms_for_reading(run, options):
    result = run(MIXED, *options)
    assert result.exit_code == 1
    assert "$2,750.00" in result.stdout
    assert "009" in result.stdout


def test_the_summary_names_a_benefit_by_its_title_and_gives_a_judge_no_tier(run):
    result = run("id,plan,born,enrolled,date,service,salary\nJ7,JRS,1960-07-01,2012-07-01,2027-07-01,15y,200000")
    assert "J7 JRS 2027-07-01 $12,500.00 retirement on three quarters of salary" in " ".join(result.stdout.split())


def test_a_list_is_treated_like_a_roster(run):
    member = dict(zip(HEADER.split(",")[2:], GOOD.split(","), strict=True))
    result = run(json.dumps([member | {"born": "x"}, None, member]), "--format", "json", name="list.json")
    assert result.exit_code == 1
    assert ["errors" in each for each in json.loads(result.stdout)] == [True, True, False]


@pytest.mark.parametrize("output", [[], ["-o", "out.json"], ["-o", "out.xlsx"], ["--format", "json"]])
def test_nothing_is_written_when_every_member_is_refused(run, output):
    result = run(f"{HEADER}\n1,,{GOOD}x\n", *output)
    assert (result.exit_code, result.stdout) == (2, "")
    assert [each.name for each in Path().iterdir()] == ["roster.csv"]


def test_the_input_is_never_overwritten(run):
    result = run(MIXED, "-o", Path("roster.csv").resolve())
    assert result.exit_code == 2
    assert Path("roster.csv").read_text(encoding="utf-8") == MIXED


def test_duplicates_and_ignored_columns_are_reported(run):
    result = run(f"{HEADER},School\n7,,{GOOD},North\n7,,{GOOD},South\n", "--format", "csv")
    assert result.exit_code == 0
    assert result.stderr.count("School") == 1
    assert "row 3: id: '7' is a duplicate of the one in row 2" in result.stderr
    assert "duplicate" in rows(result)[1]["warnings"]


def test_a_day_first_date_puts_other_rows_in_doubt(run):
    born = ["31/01/1960", "01/02/1960", "1/31/1960"]
    result = run("\n".join([HEADER, *(f",,{GOOD.replace('1960-01-01', each)}" for each in born)]), "--format", "csv")
    assert ["day first" in row["error"] for row in rows(result)] == [True, True, False]


@pytest.mark.parametrize(("born", "raised"), [("25/03/1968", "1/7/2025"), ("3/4/1968", "25/7/2025")])
def test_a_date_in_a_heading_counts_among_the_files_dates(run, born, raised):
    lines = [f"plan,born,enrolled,date,service,salary 2020-07-01,salary {raised}"]
    lines += [f"TPAF,{born},1996-09-01,2027-07-01,30y,92400,97800"]
    assert "may have the day first" in run("\n".join(lines), "--format", "csv").stderr


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("Salary 2020-01-01,salary_2022_01_01", "50000,65000"),
        ("salaries", '"1/1/2020: $50,000; 2022-01-01: 65000"'),
    ],
)
def test_a_salary_history_in_a_row(run, columns, cells):
    result = run(f"{HEADER},{columns}\n,,{GOOD.removesuffix('55000')},{cells}", "--format", "csv")
    assert rows(result)[0]["final_compensation"] == "55000.00"  # (50,000 + 50,000 + 65,000) / 3


def test_a_long_break_in_a_row_starts_a_new_membership(run):
    result = run(f"{HEADER},breaks\n,,{GOOD},2000-01-01 to 2012-01-01", "--format", "csv")
    assert rows(result)[0]["tier"] == "5"


def test_a_changed_law_shows_the_baseline_and_the_change(run):
    (row,) = rows(run(f"{HEADER}\n,,{GOOD}", "--format", "csv", "--without", "2001-c133"))
    assert (row["baseline_annual"], row["annual"], row["change_annual"]) == (
        "33000.00",
        "30250.00",
        "-2750.00",
    )  # 33/60


def test_an_undated_row_has_an_outlook_only_on_request(run):
    roster = "plan,born,enrolled,service,service_as_of,salary\nTPAF,1960-01-01,1990-01-01,33y,2023-01-01,55000"
    assert json.loads(run(roster, "--format", "json").stdout)[0]["outlook"] is None
    assert json.loads(run(roster, "--format", "json", "--outlook").stdout)[0]["outlook"]["points"]


def test_an_office_factor_replaces_the_estimate(run):
    Path("factors.csv").write_text("option,member_age,beneficiary_age,factor\n2,63,60,0.8")
    result = run(f"{HEADER},beneficiary_born\n,,{GOOD},1963-01-01", "--format", "csv", "--factors", "factors.csv")
    assert rows(result)[0]["option_2_monthly"] == "2200.00"


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("options", [("--format", "json"), ("--format", "csv", "--outlook")])
def test_results_do_not_depend_on_the_number_of_cores(run, monkeypatch, options):
    roster = MIXED + "".join(f"{n},,{GOOD}.{n:02}\n" for n in range(30))
    alone = run(roster, *options)
    monkeypatch.setattr(batch, "_LEAST_SHARED", 1)
    monkeypatch.setattr(batch, "_CHUNK", 7)
    monkeypatch.setattr(cores, "usable_cores", lambda: 2)
    shared = run(roster, *options)
    assert (shared.stdout, shared.stderr) == (alone.stdout, alone.stderr)


@pytest.mark.parametrize("name", ["teacher.yaml", "roster.csv"])
def test_an_estimate_imports_no_heavy_library(name):
    command = [sys.executable, "-X", "importtime", "-m", "pension_rules", "estimate", EXAMPLES / name]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    assert not {line.split("|")[-1].strip() for line in lines} & {"numpy", "polars", "rich", "jinja2", "xlsxwriter"}
