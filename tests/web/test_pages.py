import io
import re
from html import unescape

import pytest
from click.testing import CliRunner

from pension_rules.cli import main
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.law.opening import known_bills, open_law
from pension_rules.files.member.facts import KEYS
from pension_rules.render.estimate.facts import LABELS
from pension_rules.units import Date, add_months
from pension_rules.web.questions import questions


def words(response, within=None):
    """The text of a response, or of its element with an id."""
    html = response.text
    if within:
        html = re.search(rf'<(\w+)[^>]* id="{within}"[^>]*>(.*?)</\1>', html, re.DOTALL)[2]
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def opened(client, text, typed=None):
    return client.post("/", data={**(typed or {}), "do": "open", "case": (io.BytesIO(text.encode()), "mine.yaml")})


def test_the_form_has_a_field_for_every_fact_of_a_member_file(client):
    assert {*LABELS, "facts"} == set(KEYS)
    assert set(KEYS) <= set(re.findall(r' id="(\w+)"', client.get("/").text))


def test_the_law_says_which_facts_to_ask():
    facts = questions(shipped_law())
    assert not {"employer", "part", "part_service", "maintenance"} & facts["TPAF/"]
    assert {"veteran", "contributory_life", "beneficiary_born"} <= facts["TPAF/"]
    assert {"part_service", "part_joined"} <= facts["PERS/judge"] - facts["PERS/"]
    assert {"maintenance", "spouse"} <= facts["SPRS/"]
    assert not {"veteran", "beneficiary_born"} & facts["SPRS/"]
    assert {"class", "tier"} <= facts["PFRS/"] - facts["JRS/"]


def test_an_empty_form_asks_for_each_fact_in_its_own_words(client):
    response = client.post("/")
    assert response.status_code == 400
    for key in ("plan", "born", "enrolled", "service", "salary"):
        assert words(response, f"{key}-about").startswith(("Enter the", "Choose the"))


def test_no_key_of_a_member_file_shows(client, teacher):
    prosecutor = teacher | {"plan": "PERS", "part": "prosecutor", "part_service": "20y", "contributions": "90000"}
    assert "`" not in client.post("/", data=prosecutor).text
    response = client.post("/", data=prosecutor | {"part_service": "40y"})
    assert words(response, "part_service-about").startswith("It is more than “Service credit”.")


def test_service_counted_to_today_grows_until_the_retirement_date(client, teacher):
    later = add_months(Date.today().replace(day=1), 25)
    typed = teacher | {"date": str(later), "service": "20 years", "service_on": "today"}
    assert re.search(r"Service 22 years( 1 month)? Final", words(client.post("/", data=typed), "allowance"))


def test_service_counted_to_another_day(client, teacher):
    typed = teacher | {"service": "28 years 10 months", "service_on": "other"}
    assert "Enter the day" in words(client.post("/", data=typed), "service_as_of-about")
    assert "$4,601.64" in words(client.post("/", data=typed | {"service_as_of": "7/1/2025"}), "allowance")


def test_the_class_follows_a_break_that_ended_the_membership(client):
    typed = {"plan": "TPAF", "enrolled": "9/1/2000", "break_0_left": "7/1/2003", "break_0_returned": "9/1/2015"}
    assert words(client.post("/class", data=typed)).startswith("Tier 5 (Class G).")
    assert words(client.post("/class", data=typed | {"enrolled": "9/1/20"})) == ""


def test_chosen_dates_stand_side_by_side(client, teacher):
    table = words(client.post("/", data=teacher | {"compare_1": "9/1/2029", "compare_2": "8/15/2031"}), "dates")
    assert "July 1, 2027 September 1, 2029 September 1, 2031" in table
    assert "$4,601.64 $4,925.00 $5,223.48" in table  # 33 and 35 years x 98,500 / 55 / 12


@pytest.mark.parametrize(("day", "error"), [("soon", "is not a date"), ("1/1/1996", "before enrollment")])
def test_a_date_to_compare_that_cannot_be(client, teacher, day, error):
    assert error in words(client.post("/", data=teacher | {"compare_2": day}), "compare_2-about")


def test_a_bill_stands_beside_current_law(client):
    typed = {"plan": "TPAF", "born": "7/1/1987", "enrolled": "7/1/2012", "date": "7/1/2042", "service": "30"}
    response = client.post("/", data=typed | {"salary": "99,000", "bill": "all-teachers-tier-1"})
    # 30/60 of pay less 30%, against 30/55 with no reduction at 55.
    assert "$2,887.50 $4,500.00 Difference – +$1,612.50" in words(response, "under-bill")  # noqa: RUF001
    assert "$4,500.00" not in response.text.partition('class="paper"')[2]


@pytest.mark.parametrize("bill", known_bills(open_law()))
def test_each_shipped_bill_is_offered(client, teacher, bill):
    assert "This is not law" in words(client.post("/", data=teacher | {"bill": bill}), "under-bill")
    assert f"with {bill}" in words(client.get("/rules", query_string={"bill": bill}))


def test_a_spelled_out_formula_names_the_act_that_set_it(client):
    page = client.get("/rules?plan=TPAF&class=B&date=7/1/2005")
    # The allowance is in the base law, and its 1/55 comes from Chapter 133.
    assert "Base law, with 2001-c133" in words(page, "rules-service_retirement")


def test_a_bill_is_a_shipped_name_and_never_a_path(client, teacher):
    path = str(next(iter(known_bills(open_law()).values())))
    for response in (
        client.post("/", data=teacher | {"bill": path}),
        client.get("/rules", query_string={"bill": path}),
    ):
        assert "There is no bill" in words(response, "bill-about")


@pytest.mark.parametrize("name", ["teacher", "state-employee", "county-clerk", "judge", "retiree", "teacher-planning"])
def test_an_opened_case_prints_the_command_lines_statement(client, examples, name):
    path = examples / f"{name}.yaml"
    written = CliRunner().invoke(main, ["estimate", str(path), "--format", "html"]).stdout
    assert re.search(r"<article.*</article>", written, re.DOTALL)[0] in opened(client, path.read_text()).text


def test_a_saved_case_gives_the_command_line_the_same_statement(client, teacher, tmp_path):
    away = {"break_0_left": "7/1/2003", "break_0_returned": "9/1/2004", "break_0_layoff": "yes"}
    typed = teacher | away | {"name": "null", "id": "007", "salary": "", "salaries": "July 1, 2020 $90,000"}
    (tmp_path / "case.yaml").write_bytes(client.post("/", data=typed | {"do": "save"}).data)
    written = CliRunner().invoke(main, ["estimate", str(tmp_path / "case.yaml"), "--format", "html"]).stdout
    assert client.post("/", data=typed | {"do": "statement"}).text.strip() == written.strip()
    assert "September 1, 2004 (layoff or leave)" in words(opened(client, (tmp_path / "case.yaml").read_text()))


def test_what_members_ask_is_answered_saved_and_opened_again(client, teacher):
    bought = {"bought_0_kind": "out-of-state", "bought_0_service": "2 years", "bought_0_date": "3/1/2015"}
    asked = {"loan_balance": "$9,000", "loan_payment": "$250", "health_coverage": "family", "health_premium": "$3,000"}
    typed = teacher | bought | asked | {"pay_months": "10", "purchase": "1 year", "purchase_kind": "military"}
    response = client.post("/", data=typed)
    assert "$250.00 a month comes off, leaving $4,351.64" in words(response, "allowance")
    assert "14%: $420.00 a month" in words(response)
    again = opened(client, client.post("/", data=typed | {"do": "save"}).text)
    assert again.text.partition('class="paper"')[2] == response.text.partition('class="paper"')[2] != ""


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("", "holds no member"),
        ("[{plan: TPAF}, {plan: PERS}]", "holds 2 members"),
        ("plan: TPAF\nvetran: yes", "mine.yaml, line 2: vetran: there is no such field"),
        ("plan: [", "not valid YAML"),
    ],
)
def test_a_file_that_cannot_be_opened_leaves_the_form_as_it_was(client, teacher, text, error):
    response = opened(client, text, teacher)
    assert error in words(response, "case-about")
    assert 'value="$98,500"' in response.text


def test_a_file_in_an_offices_spellings_opens_and_says_how_it_was_read(client):
    response = opened(client, "plan: TPAF\nDOB: 3/14/68\ntier: Tier I\nservice: 30\nsalary: 90000")
    assert 'value="3/14/1968"' in response.text
    assert "Under “Date of birth”" in words(response, "readings")
    assert "Tier 1" in words(response, "allowance")


def test_an_unfinished_file_opens_with_its_gaps_marked(client):
    response = opened(client, "plan: pers\npart: Law Enforcement\nborn: 1968-03-14")
    assert 'value="3/14/1968"' in response.text
    assert re.search(r'value="law-enforcement"[^>]* selected', response.text)
    assert "Enter the service credit" in words(response, "service-about")


def test_what_is_typed_stays_text(client, teacher):
    markup = '"></textarea><b id=typed>{{ 7 * 7 }}'
    for typed in (teacher | {"name": markup, "id": markup}, dict.fromkeys([*LABELS, "break_0_left", "bill"], markup)):
        for path in ("/", "/rules", "/class"):
            assert "<b id=" not in client.post(path, data=typed).text
        assert "&lt;b id=typed&gt;{{ 7 * 7 }}" in client.post("/", data=typed).text


@pytest.mark.parametrize(
    ("query", "key"),
    [
        ("plan=CERF", "plan"),
        ("plan=TPAF&class=Z", "class"),
        ("date=1/1/1990", "date"),
        ("plan=SPRS&part=judge", "part"),
    ],
)
def test_rules_that_cannot_be_listed(client, query, key):
    response = client.get(f"/rules?{query}")
    assert response.status_code == 400
    assert re.search(rf'id="{key}"[^>]*aria-invalid', response.text)


def test_the_rules_of_a_plan_with_one_class_name_no_tier(client):
    text = client.get("/rules?plan=JRS").text
    assert ">Judicial Retirement System</h2>" in text
    assert "<h3>Retirement on three quarters of salary</h3>" in text
    assert "Tier" not in words(client.get("/bills/change?plan=JRS&key=full_retirement.annual"))
