"""A counselor at the page, in Chromium."""

import pytest

TEACHER = {
    "Date of birth": "3/14/1968",
    "Enrollment date": "9/1/1996",
    "Retirement date": "7/1/2027",
    "Service credit": "30 years 10 months",
    "Yearly salary": "$98,500",
}
TEACHER_GETS = "$4,601.64 a month from July 1, 2027"  # 30 10/12 x 98,500 / 55 / 12


def field(page, label):
    return page.get_by_role("textbox", name=label, exact=True)


def fill(page, typed, plan=None):
    if plan:
        page.get_by_role("radio", name=plan).check()
    for label, text in typed.items():
        field(page, label).fill(text)


def press(page, button="Estimate"):
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).last.click()


def allowance(page):
    return page.locator("#allowance .figure").inner_text()


def test_a_teacher_by_keyboard_alone(page, url):
    page.get_by_role("radio", name="TPAF").focus()
    page.keyboard.press("Space")
    for text in ["3/14/1968", "9/1/1996", "7/1/2027", "30 years 10 months", "", "$98,500"]:
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    page.locator("#standing").get_by_text("Tier 1 (Class B)").wait_for()
    assert "before July 1, 2007" in page.locator("#standing").inner_text()
    with page.expect_navigation():
        page.keyboard.press("Enter")

    assert allowance(page) == TEACHER_GETS
    assert page.url == url
    assert page.get_by_role("img", name="Monthly allowance by retirement date").is_visible()
    assert "April 1, 2028" in page.locator("#outlook .cliffs").inner_text()  # The first month after her 60th birthday.
    page.get_by_text("How this is figured").click()
    assert "N.J.S.A. 18A:66-37" in page.locator("#allowance").inner_text()


def test_a_prosecutor_with_a_pasted_history(page):
    page.get_by_role("radio", name="PERS").check()
    assert not field(page, "Service in the Part").is_visible()
    page.get_by_role("combobox", name="Part").select_option("prosecutor")
    page.get_by_text("Paste a salary history").click()
    typed = {
        "Date of birth": "June 18, 1973",
        "Enrollment date": "1/1/2001",
        "Retirement date": "1/1/2027",
        "Service credit": "26 years",
        "Service in the Part": "26 years",
        "Salary history": "From\tSalary\n1/1/2023\t$148,000.00\n1/1/2026\t$161,000.00\n",
    }
    fill(page, typed)
    press(page)
    assert allowance(page) == "$8,855.00 a month from January 1, 2027"  # (65% + 1%) x 161,000 / 12


def test_a_trooper_is_not_asked_or_held_to_another_plans_facts(page):
    page.get_by_role("radio", name="PERS").check()
    page.get_by_role("combobox", name="Part").select_option("judge")
    fill(page, {"Service in the Part": "9 years"})
    typed = {
        "Date of birth": "12/5/1976",
        "Enrollment date": "4/1/2001",
        "Retirement date": "4/1/2027",
        "Service credit": "26",
        "Yearly salary": "140000",
        "Maintenance allowance": "16,000",
    }
    fill(page, typed, "SPRS")
    assert not page.get_by_role("combobox", name="Part").is_visible()
    press(page)
    assert allowance(page) == "$8,580.00 a month from April 1, 2027"  # (65% + 1%) x 156,000 / 12


def test_a_mistake_and_its_correction(page):
    fill(page, TEACHER | {"Date of birth": "14/3/1968"}, "TPAF")
    press(page)
    assert "Put the month before the day" in page.locator("#born-about").inner_text()
    assert [field(page, label).input_value() for label in TEACHER] == ["14/3/1968", *list(TEACHER.values())[1:]]
    page.get_by_role("alert").get_by_role("link", name="Date of birth").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("3/14/1968")
    press(page)
    assert allowance(page) == TEACHER_GETS


def test_a_missing_fact_leads_to_its_field(page):
    fill(page, TEACHER, "TPAF")
    press(page)
    page.locator("#benefit-withdrawal").get_by_role("link", name="contributions paid").click()
    page.keyboard.type("$120,000")
    assert not page.get_by_role("button", name="Print the statement").is_visible()
    fill(page, {"Interest on contributions": "30,000"})
    press(page, "Update the estimate")
    assert "$150,000.00" in page.locator("#benefit-withdrawal summary").inner_text()


def test_save_and_load(page, url, tmp_path):
    name = '<img src=x onerror="boom()"> O\'Neil: #1'
    page.get_by_text("Name and number").click()
    fill(page, TEACHER | {"Name": name, "Member number": "0012345"}, "TPAF")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save the case").click()
    saved = tmp_path / download.value.suggested_filename
    download.value.save_as(saved)

    page.goto(url)
    page.get_by_label("Saved case", exact=True).set_input_files(saved)
    press(page, "Open")
    assert allowance(page) == TEACHER_GETS
    assert {label: field(page, label).input_value() for label in TEACHER} == TEACHER
    assert page.get_by_role("heading", level=1).inner_text() == f"Estimate for {name}, 0012345"


def test_printing_gives_the_statement_and_nothing_else(page, printed_pages):
    fill(page, TEACHER, "TPAF")
    press(page)
    page.evaluate("window.print = () => { window.printed = true }")
    page.evaluate("window.printed = false")
    page.get_by_role("button", name="Print the statement").click()
    assert page.evaluate("window.printed")
    page.emulate_media(media="print")
    text = page.locator("body").inner_text()
    assert text.startswith("Estimate of pension benefits")
    assert TEACHER_GETS in text
    assert "Save the case" not in text
    assert printed_pages(page) <= 2


def test_the_rules_and_their_history(page, url):
    page.goto(url + "rules")
    page.get_by_label("Plan", exact=True).select_option("TPAF")
    fill(page, {"Date": "7/1/2000"})
    press(page, "Show the rules")
    accrual = page.locator(".rule", has=page.locator("dt", has_text="Accrual formula")).first
    assert "1/60" in accrual.inner_text()
    assert "1/55" not in accrual.inner_text()
    accrual.get_by_text("History").click()
    assert "1/55" in accrual.inner_text()


@pytest.mark.parametrize("path", ["", "rules", "bills", "bills/edit", "bills/change?key=formula.accrual&plan=PERS"])
def test_every_control_has_a_label_and_a_tablet_needs_no_sideways_scrolling(page, url, examples, path):
    page.set_viewport_size({"width": 768, "height": 1024})
    page.goto(url + path)
    if not path:
        page.set_input_files("#case", examples / "judge.yaml")
        press(page, "Open")
    unlabeled = "all => all.filter(each => !each.labels.length).map(each => each.name)"
    assert page.eval_on_selector_all("input:not([type=hidden]), select, textarea", unlabeled) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 768
