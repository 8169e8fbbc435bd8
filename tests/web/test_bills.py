"""The analyst's pages without a browser: the editor, the form for one provision, and the limits on runs."""

import io
import multiprocessing
import re
from functools import cache
from html import unescape

import pytest
import yaml

from pension_rules.files.law.folders import shipped_law
from pension_rules.files.law.opening import known_bills, open_law
from pension_rules.formats.documents import parse_document
from pension_rules.law.versions import REPEALED
from pension_rules.web.app import create_app
from pension_rules.web.bills import drafts
from pension_rules.web.bills.runs import Limits
from pension_rules.web.laws import library_of

BILL = """\
act: mine
title: Troopers pay more
changes:
  - plans: [SPRS]
    effective: 2030-07-01
    set:
      contributions.rate: 10%
"""
RATE = {"plan": "PERS", "key": "contributions.rate", "rule": "8%", "effective": "7/1/2030", "class_G": "yes"}


def words(response):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def in_box(response):
    return unescape(re.search(r"<textarea[^>]*>\n(.*?)</textarea>", response.text, re.DOTALL)[1])


def price(client, text=BILL, **options):
    return client.post("/bills/edit", data={"do": "price", "text": text, **options})


def wait_for_run(client, address):
    assert client.application.extensions["runs"].find(address.rpartition("/")[2]).ended.wait(120)


def opened(client, data):
    return client.post("/bills/edit", data={"do": "open", "file": (io.BytesIO(data), "mine.yaml")})


@pytest.fixture
def limited(app):
    return lambda **limits: create_app(app.extensions["library"], limits=Limits(**limits)).test_client()


def test_every_known_bill_is_listed_and_opens_as_it_is_written(client):
    listed = client.get("/bills").text
    for name, path in known_bills(shipped_law()).items():
        assert f'name="bill" value="{name}"' in listed
        assert in_box(client.get("/bills/edit", query_string={"bill": name})) == path.read_text(encoding="utf-8")


def test_a_bills_name_is_never_a_path(client, examples):
    path = str(examples / "teacher.yaml")
    for response in (
        client.get("/bills/edit", query_string={"bill": path}),
        client.post("/bills/edit", data={"bill": path}),
    ):
        assert response.status_code == 400
        assert "There is no bill" in words(response)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("10%", "[10%", "Line 8 This is not valid YAML"),
        (
            "contributions.rate",
            "contributions.rat",
            "Line 7 contributions.rat There is no such provision. Did you mean",
        ),
        ("[SPRS]", "[SPRS]\n    classes: [Z]", "Line 4 class SPRS has no class 'Z'"),
        (BILL, "plan: TPAF", "This is not a bill"),
        (BILL, "", "The bill has no changes yet"),
    ],
)
def test_a_mistake_is_shown_at_its_line_and_the_text_is_kept(client, old, new, fault):
    response = price(client, text := BILL.replace(old, new))
    assert (response.status_code, in_box(response)) == (400, text)
    assert fault in words(response)


def test_a_wrong_option_is_shown_at_its_field(client):
    said = words(price(client, moved_to="2/30/2031", only_plan="NONE"))
    assert "As if it started on : '2/30/2031' is not a day of the calendar" in said
    assert "Plans to price : 'NONE'" in said
    assert "Plans to price : The bill does not amend TPAF" in words(price(client, only_plan="TPAF"))


def test_a_bill_is_saved_even_with_mistakes_and_opens_from_any_editor(client):
    text = BILL.replace("mine", "../caf\xe9 <b>").replace("10%", "ten")
    saved = client.post("/bills/edit", data={"do": "save", "text": text.replace("\n", "\r\n")})
    assert (saved.text, saved.headers["Content-Disposition"]) == (text, 'attachment; filename="cafe_b.yaml"')
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252"):
        response = opened(client, text.replace("\n", "\r\n").encode(encoding))
        assert in_box(response) == text
        assert "<b>" not in response.text
    assert "not plain text" in words(opened(client, b"PK\x03\x04\x00\x00"))
    assert "longer than 100,000 characters" in words(opened(client, b"#" * 100_001))


def test_every_rule_in_the_law_can_be_written_out_again(monkeypatch):
    monkeypatch.setattr(drafts, "read_document", cache(drafts.read_document))
    versions = {(each.place, each.key): each for plan in shipped_law().plans.values() for each in plan.versions}
    for version in (each for each in versions.values() if each.rule is not REPEALED):
        written = parse_document(drafts.written_rule(version), "")
        assert drafts.read_rule(version.key, written) == version.rule, version.place


def test_the_form_starts_with_the_rule_in_force_and_the_classes_that_have_it(client):
    response = client.get("/bills/change?plan=TPAF&class=G&key=formula.accrual")
    assert in_box(response) == "{per_year: 1/60, of: final_compensation}"
    assert re.findall(r'name="class_(\w)" value="yes" checked', response.text) == ["F", "G"]
    assert re.search(r'name="effective" value="7/1/\d{4}"', response.text)
    assert client.get("/bills/change?plan=TPAF&key=formula.nothing").status_code == 400


def test_the_form_writes_a_change_for_the_members_chosen(client):
    typed = RATE | {"do": "edit", "part": "prosecutor", "employers": "local", "class_F": "yes"}
    assert yaml.load(in_box(client.post("/bills/change", data=typed)), yaml.BaseLoader)["changes"] == [
        {
            "plans": ["PERS"],
            "classes": ["F", "G"],
            "part": "prosecutor",
            "employer": "local",
            "effective": "2030-07-01",
            "set": {"contributions.rate": "8%"},
        }
    ]


def test_a_rule_of_an_earlier_year_can_be_restored_as_it_was(client):
    old = {"plan": "PERS", "key": "contributions.rate", "date": "7/1/2010"}
    assert in_box(client.get("/bills/change", query_string=old)) == "5.5%"
    typed = old | {"do": "edit", "rule": "5.5%", "effective": "7/1/2030", "class_B": "yes"}
    assert "contributions.rate: 5.5%" in in_box(client.post("/bills/change", data=typed))


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ({"rule": "7.5%"}, "New rule : These members already have this rule"),
        ({"rule": "8"}, "New rule :"),
        ({"rule": ""}, "New rule : Enter the new rule"),
        ({"effective": "soon"}, "First day :"),
        ({"class_G": ""}, "Members : Choose at least one tier"),
    ],
)
def test_the_form_refuses_at_the_field(client, typed, error):
    response = client.post("/bills/change", data=RATE | {"do": "price"} | typed)
    assert response.status_code == 400
    assert error in words(response)


@pytest.mark.parametrize(
    "text",
    [
        f"# Mine\n{BILL}",
        f"# Mine\n{BILL}\n# Left out\nnot_modeled:\n  - health benefits\n",
        "# Mine\n" + re.sub(r"(?m)^  ", "", BILL),
        "# Mine\nchanges:\nact: mine",
        "act: mine",
        '{"act": "mine", "changes": [{"plans": ["SPRS"]}]}',
    ],
)
def test_a_change_is_added_to_a_bill_of_any_layout(text):
    change = {"plans": ["TPAF"], "set": {"cola.share": "60%"}}
    before, longer = parse_document(text, ""), drafts.with_change(text, change)
    assert parse_document(longer, "") == before | {"changes": [*(before.get("changes") or ()), change]}
    assert re.findall("#.*", longer) == re.findall("#.*", text)


def test_the_servers_own_law_is_listed_checked_and_priced_against(tmp_path):
    (tmp_path / "bills").mkdir()
    (tmp_path / "bills" / "mine.yaml").write_text(BILL)
    act = BILL.replace("act: mine", "act: ours\nenacted: 2020-01-01").replace("2030", "2020").replace("10%", "12.5%")
    (tmp_path / "ours.yaml").write_text(act)
    client = create_app(library_of(open_law(tmp_path))).test_client()
    assert "Troopers pay more" in client.get("/bills").text
    assert in_box(client.get("/bills/change?plan=SPRS&key=contributions.rate")) == "12.5%"

    edited = BILL.replace("10%", "11%")
    assert "Before 12.5% After 11%" in words(client.post("/bills/check", data={"text": edited}))
    address = price(client, edited, moved_to="7/1/2027").location
    wait_for_run(client, address)
    # From the shipped 9% this would be a rise in what members pay, and so a saving.
    note = words(client.get(address))
    assert re.search(r"With mine as edited, .*the State would pay about \$[\d.]+ million more", note)
    assert "as if it started on July 1, 2027" in note


def test_runs_are_limited_in_number_hold_up_no_estimate_and_can_be_stopped(limited, teacher):
    client, others = limited(runs_at_once=1, runs_kept=1), set(multiprocessing.active_children())
    slow = BILL.replace("SPRS", "TPAF, PERS").replace("2030", "2070")
    address = price(client, slow).location
    assert "$4,601.64" in client.post("/", data=teacher).text
    assert price(client, slow).location == address
    refused = price(client)
    assert (refused.status_code, in_box(refused)) == (503, BILL)
    assert client.get(f"{address}/progress").json["ended"] is False
    assert "Pricing the bill Troopers pay more" in words(client.get(address))
    assert client.get(f"{address}/note.csv").status_code == 404

    stopped = client.post(f"{address}/stop", follow_redirects=True)
    assert ("The run was stopped" in stopped.text, in_box(stopped)) == (True, slow)
    assert set(multiprocessing.active_children()) <= others
    client.post(f"{price(client).location}/stop")
    assert "There is no such note" in words(client.get(address))


def test_work_that_takes_too_long_is_ended_and_the_bill_is_given_back(limited):
    assert "stopped after 0 seconds" in words(price(limited(check_seconds=0)))
    client = limited(run_seconds=0)
    address = price(client).location
    wait_for_run(client, address)
    response = client.get(address)
    assert ("stopped after 0 seconds" in words(response), in_box(response)) == (True, BILL)


def test_checks_are_limited_in_size_and_number(client, limited):
    assert "longer than 100,000 characters" in words(price(client, BILL + "#" * 100_000))
    assert limited(checks_at_once=0).post("/bills/check", data={"text": BILL}).status_code == 503


def test_another_website_cannot_start_work(client):
    assert client.post("/bills/check", data={"text": BILL}, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert client.get("/bills", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200
