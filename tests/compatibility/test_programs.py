"""A program written against the first release keeps working. version-1/surface.yaml lists what it may use."""

import datetime
import inspect
import io
import json
import re
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path

import click
import polars as pl
import pytest
import yaml
from click.testing import CliRunner
from python_calamine import CalamineWorkbook

import pension_rules
from pension_rules import InputError, estimate_member, price_change, project_fund, rules_in_force, value_plan
from pension_rules.cli import main
from pension_rules.web.app import create_app

SAMPLES = Path(__file__).parent / "version-1"
SURFACE = yaml.load((SAMPLES / "surface.yaml").read_text(), yaml.BaseLoader)
MEMBER = yaml.load((SAMPLES / "member.yaml").read_text(), yaml.BaseLoader)
STUDY_FLAGS = (
    "by-member --employer state --census bad.csv --exclude-bad --set interest=7% --set married=50%"
    " --law-as-of 2003-12-01 --with bills/raise.json --without 2002-c11 --effective 2003-07-01"
)
STUDY = {
    "employer": "state",
    "census": "bad.csv",
    "exclude_bad": True,
    "settings": {"interest": "7%", "married": "50%"},
    "law_as_of": "2003-12-01",
    "bills": ["bills/raise.json"],
    "without": ["2002-c11"],
    "effective": datetime.date(2003, 7, 1),
}
SCENARIO_FLAGS = "--years 2 --return 5% --return 2004=-10% --paid 50% --paid 2005=0%"
SCENARIO = {"years": 2, "returns": {None: 0.05, 2004: -0.1}, "paid": {None: 0.5, 2005: 0}}
COMMAND_LINES = {
    "estimate": "estimate member.yaml",
    "rules": "rules PERS --date 2025-07-01",
    "value": "value by-table",
    "impact": "impact by-table --with bills/raise.json --years 1",
    "project": "project by-table --years 1",
    "test": "test fixtures/cases.json",
    "boundaries": "boundaries TPAF --class E --act 2008-c89",
    "compare": "compare generated.csv generated.csv",
    "strength": "strength fixtures/cases.json --file 2008-c89 --group other",
}


def objects_at(found, path):
    """`*` stands for each item of a list, and for each key that is data. What does not apply is null."""
    objects = [found]
    for key in filter(None, path.split(".")):
        if key == "*":
            objects = [item for each in objects for item in (each.values() if isinstance(each, dict) else each)]
        else:
            objects = [each[key] for each in objects if each[key] is not None]
    return objects


def assert_keys(kind, *results):
    for path, keys in SURFACE["json"][kind].items():
        objects = [each for found in results for each in objects_at(found, path)]
        assert objects, f"{kind} has nothing at {path}"
        assert {key for each in objects for key in keys.split() if key not in each} == set(), f"{kind} at {path}"


def assert_columns(kind, header):
    assert set(SURFACE["columns"][kind].split()) - set(header) == set()


@pytest.fixture
def _bad_census():
    header, *lines = Path("census.csv").read_text().splitlines()
    Path("bad.csv").write_text("\n".join([header, lines[0], lines[6], lines[1].replace("60000", "-1")]))


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@pytest.mark.parametrize("name", SURFACE["commands"])
def test_each_flag_and_choice_is_there(main, name):
    options = {flag: each for each in main.get_command(click.Context(main), name).params for flag in each.opts}
    for flag, *choices in (re.split("[=|]", each) for each in SURFACE["commands"][name].split()):
        assert set(choices) <= set(getattr(options[flag].type, "choices", choices)), flag


def test_help_and_version(run):
    assert run("-h") == run("--help")
    assert re.search(r"\d+\.\d+", run("--version"))


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_each_function_takes_its_parameters(name):
    """The first may come by position. Each is also passed in earnest below."""
    first, *others = SURFACE["functions"][name].split()
    signature = inspect.signature(getattr(pension_rules, name))
    assert signature.bind("given").arguments == {first: "given"}
    signature.bind("given", **dict.fromkeys(others))


@pytest.mark.parametrize("name", COMMAND_LINES)
def test_each_format_is_written(run, name):
    if name == "compare":
        run(f"{COMMAND_LINES['boundaries']} --output generated.csv")
    marks = {"text": b" ", "json": b'": ', "csv": b",", "html": b"<html", "xlsx": b"PK", "yaml": b"- name:"}
    for turn, form in enumerate(re.search(r"--format=(\S+)", SURFACE["commands"][name])[1].split("|")):
        run(f"{COMMAND_LINES[name]} --format {form} {'--output' if turn else '-o'} written")
        assert marks[form] in Path("written").read_bytes()
        if form == "csv" and name in ("value", "impact"):
            assert_columns("report", Path("written").read_text().splitlines()[0].split(","))


def test_estimate(run, data):
    law = "--law-as-of 2020-01-01 --with bills/raise.json --without 2001-c120"
    printed = data(f"estimate member.yaml --date 2024-07-01 --outlook {law}")
    found = estimate_member(
        member=MEMBER,
        date=datetime.date(2024, 7, 1),
        outlook=True,
        law_as_of="2020-01-01",
        bills=[Path("bills/raise.json")],
        without=["2001-c120"],
    )
    assert found == {key: printed[key] for key in found}
    assert (found["date"], found["allowance"]["annual"]) == ("2024-07-01", "52800.00")  # 30 x 2% x 88,000
    assert "A" not in found["options"]
    assert printed["baseline"]["allowance"]["annual"] == "48000.00"
    assert_keys("estimate", found, printed["baseline"])
    assert estimate_member(MEMBER, law_as_of="2000-07-01")["allowance"]["annual"] == "44000.00"  # 30/60 x 88,000

    later = data("estimate member.yaml --outlook --until 2025-09-01 --paid-on 2026-01-01")
    assert (later["outlook"]["points"][-1]["date"], later["later"]["date"]) == ("2025-09-01", "2026-01-01")
    assert len(run("estimate member.yaml --explain")) > len(run("estimate member.yaml"))


def test_the_columns_of_an_estimate(run, rows):
    line = "estimate member.yaml --outlook --until 2025-09-01 --without 2001-c133"
    (row,) = rows(line)
    assert_columns("estimate", row)
    assert (row["id"], row["annual"], row["change_annual"]) == ("007", "44000.00", "-4000.00")
    run(f"{line} --output estimates.xlsx")
    assert_columns("estimate", CalamineWorkbook.from_path("estimates.xlsx").get_sheet_by_index(0).to_python()[0])


def test_refusals(run, data, client):
    bad = MEMBER | {"born": "never"}
    with pytest.raises(InputError) as raised:
        estimate_member(bad)
    assert isinstance(raised.value, ValueError)
    assert [(each.field, bool(each.message), bool(each.fix)) for each in raised.value.problems] == [
        ("born", True, True)
    ]

    Path("bad.yaml").write_text("act: bad\nchanges: 7\n")
    with pytest.raises(InputError) as raised:
        estimate_member(MEMBER, bills=["bad.yaml"])
    assert [(each.place.file, each.place.line) for each in raised.value.problems] == [("bad.yaml", 2)]
    assert run("estimate bad.yaml", status=2) == ""

    Path("some.json").write_text(json.dumps([MEMBER | {"id": "good"}, bad]))
    assert_keys("refused member", data("estimate some.json", status=1)[1])
    response = client.post("/api/estimate", json=[MEMBER, bad])
    assert response.status_code == 400
    assert_keys("refused request", response.json)
    assert [(each["index"], each["field"]) for each in response.json["errors"]] == [(1, "born")]


def test_a_missing_fact_keeps_its_name():
    found = estimate_member({key: fact for key, fact in MEMBER.items() if key != "life_cover"})
    assert found["benefits"]["ordinary_death"]["needs"] == ["life_cover"]


def test_a_refused_fact_keeps_its_name(client):
    with pytest.raises(InputError) as caught:
        estimate_member(MEMBER | {"life_cover": "perhaps"})
    assert caught.value.problems[0].field == "life_cover"
    errors = client.post("/api/estimate", json=MEMBER | {"life_cover": "perhaps"}).json["errors"]
    assert errors[0]["field"] == "life_cover"


def test_rules(data):
    found = rules_in_force(
        plan="PERS",
        member_class="B",
        part="prosecutor",
        employer="local",
        date="2030-07-01",
        history=True,
        law_as_of="2005-01-01",
        bills=["bills/raise.json"],
        without=["2001-c120"],
    )
    assert found == data(
        "rules PERS --class B --part prosecutor --employer local --date 2030-07-01 --history --law-as-of 2005-01-01"
        " --with bills/raise.json --without 2001-c120"
    )
    assert_keys("rules", found)
    assert (found["plan"], found["class"], found["tier"], found["date"]) == ("PERS", "B", 1, "2030-07-01")
    acts = {each["act"] for each in objects_at(found, "rules.*.history.*")}
    assert acts & {"raise", "2001-c366", "2003-c108", "2001-c120", "2011-c78"} == {"raise", "2001-c366", "2003-c108"}


@pytest.mark.usefixtures("_bad_census")
def test_value(run, data):
    found = value_plan(valuation="by-member", method="entry_age_normal", published_liabilities=True, **STUDY)
    assert found == data(f"value {STUDY_FLAGS} --method entry_age_normal --published-liabilities --full", status=1)
    said = {"employer": "state", "members": 2, "excluded": 1, "interest": 0.07, "method": "entry_age_normal"}
    assert found.items() >= (said | {"liabilities_from": "report"}).items()

    tables, employers = value_plan(Path("by-table")), value_plan("by-member")["by_employer"]
    assert_keys("valuation", tables)
    assert_keys("results", tables, *employers.values())
    assert_keys("other methods", tables, *employers.values())
    for method in ("projected_unit_credit", "unit_credit"):
        life = data(f"value by-table --method {method} --sample age=45,service=15,sex=F,salary=70000,veteran=yes")
        assert_keys("sample", life)
        assert (life["years"][0]["age"], life["years"][0]["service"]) == (45, 15)


@pytest.mark.usefixtures("_bad_census")
def test_impact(data):
    found = price_change(valuation="by-member", published_liabilities=True, **STUDY, **SCENARIO)
    printed = data(f"impact {STUDY_FLAGS} --published-liabilities {SCENARIO_FLAGS}", status=1)
    assert json.loads(json.dumps(found)) == printed
    assert found["change"]["accrued_liability"] > 0

    found = price_change("by-table", bills=["bills/raise.json"], years=1)
    assert_keys("impact", found)
    assert_keys("valuation", found["baseline"], found["reform"])
    assert_keys("results", found["baseline"], found["reform"])
    assert_keys("projection", found["projection"]["baseline"], found["projection"]["reform"])


@pytest.mark.usefixtures("_bad_census")
def test_project(data, rows):
    found = project_fund(valuation="by-member", simulations=5, seed=7, volatility=0.2, **STUDY, **SCENARIO)
    printed = data(f"project {STUDY_FLAGS} {SCENARIO_FLAGS} --simulations 5 --seed 7 --volatility 20%", status=1)
    assert json.loads(json.dumps(found)) == printed
    assert_keys("projection", printed)
    assert_keys("simulation", printed)
    said = {"years": 2, "returns": {"all": 0.05, "2004": -0.1}, "paid": {"all": 0.5, "2005": 0}}
    assert printed["scenario"].items() >= (said | {"simulations": 5, "seed": 7, "volatility": 0.2}).items()
    assert_columns("project", rows("project by-table --years 1 --simulations 5")[0])


def test_expand(run):
    for line in ("-o a.csv --seed 1", "--output b.tsv --seed 2", "-o c.parquet --seed 1", "-o d.xlsx"):
        run(f"expand by-table --scale 2 {line}")
    first, second = pl.read_csv("a.csv"), pl.read_csv("b.tsv", separator="\t")
    assert_columns("expand", first.columns)
    assert (first.height, first["salary"].sum()) == (42, pytest.approx(1000000))
    assert pl.read_parquet("c.parquet")["salary"].equals(first["salary"])
    assert not first.equals(second)
    assert value_plan("by-table", census="d.xlsx")["members"] == 42


def test_test(data):
    found = pension_rules.run_fixtures("failing.yaml", Path("fixtures/cases.json"))
    assert found == data("test failing.yaml fixtures/cases.json", status=1)
    assert found["passed"] == 1
    assert_keys("test", found)


def test_boundaries_and_compare(run, data, rows):
    line = "boundaries PERS --class B --part legislator --act 2007-c92 --with bills/raise.json"
    run(f"{line} --law-as-of 2020-01-01 --without 2001-c120 --output generated.yaml")
    assert data("test generated.yaml")["passed"]

    ours = rows(COMMAND_LINES["boundaries"])
    assert_columns("boundaries", ours[0])
    run(f"{COMMAND_LINES['boundaries']} --output ours.csv")
    theirs = [f"{each['id']},{each['result.allowance.annual']}" for each in ours[2:]]
    Path("theirs.csv").write_text("\n".join(["Member ID,annual", f"{ours[1]['id']},1", "stranger,1", *theirs]))
    found = data("compare ours.csv theirs.csv", status=1)
    assert_keys("compare", found)
    assert (found["differ"], found["missing"], found["unknown"]) == (1, [ours[0]["id"]], ["stranger"])


def test_strength(data):
    assert_keys("strength", data("strength fixtures/cases.json --file 2008-c89", status=1))


def test_serve():
    command = [sys.executable, "-m", "pension_rules", "serve", "--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            port = re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1]
            connection = HTTPConnection("127.0.0.1", int(port), timeout=30)
            connection.request("POST", "/api/estimate", json.dumps(MEMBER), {"Content-Type": "application/json"})
            assert json.load(connection.getresponse())["allowance"]["annual"] == "48000.00"
            connection.close()
        finally:
            server.terminate()


@pytest.mark.parametrize("route", SURFACE["routes"])
def test_each_route_answers(client, route):
    method, path = route.split()
    body = {} if method == "GET" else {"json" if path.startswith("/api") else "data": MEMBER}
    with client.open(path, method=method, **body) as response:
        assert response.status_code == 200


def test_the_api_gives_the_commands_json(client, data):
    found = data("estimate member.yaml")
    assert client.post("/api/estimate", json=MEMBER).json == found
    assert client.post("/api/estimate", json=[MEMBER]).json == [found]
    assert client.get("/api/estimate").status_code == 405


def test_each_field_of_the_form_reaches_the_saved_case(client, data):
    """The roster's rows, typed into the form, give the same estimates."""
    roster, posted = pl.read_csv("roster.csv", infer_schema=False).to_dicts(), set()
    for row, expected in zip(roster, data("estimate roster.csv"), strict=True):
        form = {name: cell for name, cell in row.items() if cell}
        form["service_on"] = "other" if "service_as_of" in form else "date"
        form["salaries"] = form.get("salaries", "").replace(": ", "\t").replace("; ", "\n")
        for number, away in enumerate(re.findall(r"(\S+) to ([\d-]+)( layoff)?", form.pop("breaks", ""))):
            cells = {"left": away[0], "returned": away[1], "layoff": away[2] and "yes"}
            form |= {f"break_{number}_{name}": cell for name, cell in cells.items()}
        Path("saved.yaml").write_bytes(client.post("/", data=form | {"do": "save"}).data)
        assert data("estimate saved.yaml") == expected
        posted |= form.keys()
    assert posted >= set(SURFACE["form"]["facts"].split())


def test_the_forms_other_fields(client):
    young = {"plan": "TPAF", "born": "7/1/1987", "enrolled": "7/1/2012", "date": "7/1/2042", "service": "30y"}
    form = young | {"salary": "90000", "service_on": "date"}
    compared = {"compare_1": "7/1/2044", "compare_2": "7/1/2048", "bill": "all-teachers-tier-1"}
    page = client.post("/", data=form | compared).text
    # A twelfth of 90,000 x 32/60 x 76%, of 90,000 x 36/60 x 88%, and of 90,000 x 30/55
    assert [amount in page for amount in ("3,040.00", "3,960.00", "4,090.91")] == [True] * 3
    assert "2,625.00" in client.post("/", data=form | {"do": "statement"}).text
    assert "Tier 5" in client.post("/class", data=form).text
    case = io.BytesIO(Path("member.yaml").read_bytes()), "member.yaml"
    assert "176,000" in client.post("/", data={"do": "open", "case": case}).text  # The member-paid life insurance


@pytest.mark.parametrize("name", SURFACE["form"]["rules"].split())
def test_the_rules_page_reads_each_parameter(client, name):
    query = {"plan": "PERS", "class": "B", "part": "judge", "employer": "local", "date": "2030-07-01"}
    query["bill"] = "cola-restored"
    assert client.get("/rules", query_string=query).status_code == 200
    assert client.post("/rules", data=query | {name: "unheard-of"}).status_code == 400


def test_a_projections_columns_keep_their_positions():
    released = [
        "year",
        "members",
        "hired",
        "hired_class",
        "payroll",
        "accrued_liability",
        "normal_cost",
        "market_assets",
        "actuarial_assets",
        "benefit_payments",
        "member_contributions",
        "required_contribution",
        "paid_contribution",
        "shortfall",
        "amortization_years",
        "target_funded_ratio",
        "funded_ratio",
        "market_funded_ratio",
        "market_funded_ratio_p5",
    ]
    arguments = ["project", "sprs-2003", "--years", "2", "--simulations", "5", "--format", "csv"]
    assert CliRunner().invoke(main, arguments).stdout.split(",")[: len(released)] == released
