"""An analyst at the page, in Chromium."""

import re
import zipfile

from click.testing import CliRunner

from pension_rules.cli import main

BILL = """\
act: mine
title: A title so long that it has to wrap, which must not put the numbers of the lines that follow it out of step
changes:
  - plans: [TPAF]
    classes: [G]
    effective: 2030-07-01
    set:
      service_retirement.when: {age_at_leest: 62}"""


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def press(page, control):
    control.focus()
    with page.expect_navigation():
        page.keyboard.press("Enter")


def downloaded(page, control, folder):
    with page.expect_download() as download:
        control.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_a_rule_to_its_note_by_keyboard_and_on_to_paper_and_files(page, url, tmp_path, printed_pages):
    page.goto(f"{url}rules?plan=SPRS")
    press(page, button(page, "Change: Member contribution rate"))
    assert page.get_by_label("New rule").input_value() == "9%"
    page.get_by_label("New rule").fill("10%")
    page.keyboard.press("Control+Enter")
    page.get_by_role("progressbar").wait_for()

    page.locator(".headline, .problems").wait_for(timeout=120_000)
    assert page.locator(".problems").all_inner_texts() == []
    assert re.search(r"the State would pay about \$[\d.]+ million less", page.locator(".headline").inner_text())
    assert page.get_by_role("img", name="Change in what employers pay").is_visible()
    page.get_by_role("navigation", name="Sections").get_by_text("Who gains").click()
    assert page.locator(":target h2").inner_text() == "Who gains and who loses"
    bill, csv, xlsx, html = (
        downloaded(page, page.get_by_role("link", name=name, exact=True), tmp_path)
        for name in ("Save the bill", "CSV", "Excel", "Web page")
    )
    assert [each.name for each in (bill, xlsx)] == ["my-bill.yaml", "my-bill-note.xlsx"]
    assert "xl/workbook.xml" in zipfile.ZipFile(xlsx).namelist()
    CliRunner().invoke(main, ["impact", "--with", str(bill), "--output", str(tmp_path / "command.csv")])
    assert csv.read_text(encoding="utf-8") == (tmp_path / "command.csv").read_text(encoding="utf-8")

    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.emulate_media(media="print")
    assert not button(page, "Print the note").is_visible()
    alone = page.context.browser.new_page()
    alone.set_content(html.read_text(encoding="utf-8"))
    assert printed_pages(page) == printed_pages(alone)
    alone.close()


def test_a_saved_bill_is_opened_mended_at_its_line_and_given_another_change(page, url, tmp_path):
    (tmp_path / "mine.yaml").write_text(BILL)
    page.goto(f"{url}bills")
    page.get_by_label("Saved bill").set_input_files(tmp_path / "mine.yaml")
    press(page, button(page, "Open"))
    box, marked = page.get_by_label("The bill, in YAML"), page.locator("#lines [data-fault]")
    assert re.fullmatch(r" +service_retirement.*Did you mean 'age_at_least'\?", marked.text_content())
    assert box.evaluate("box => box.scrollHeight - box.clientHeight") == 0

    page.get_by_role("link", name="Line 8").press("Enter")
    page.keyboard.press("Shift+End")
    page.keyboard.type("service_retirement.when: {age_at_least: 62}\nearly_retirement.when: {service_at_least: 25y}")
    page.locator("#reading").get_by_text("25 years of service").wait_for()
    assert "Before Age 65 After Age 62" in " ".join(page.locator("#reading").inner_text().split())
    assert (marked.count(), page.locator("#verdict").inner_text()) == (0, "No problems")

    press(page, button(page, "Add a change from the rules"))
    page.get_by_label("Plan", exact=True).select_option("SPRS")
    press(page, button(page, "Show the rules"))
    press(page, button(page, "Change: Member contribution rate"))
    page.get_by_label("New rule").fill("10%")
    press(page, button(page, "Add to the bill"))
    page.locator("#reading").get_by_text("10%").wait_for()
    assert page.locator(".passage h3").all_inner_texts() == ["Line 4 TPAF", "Line 11 SPRS"]

    asked = []
    page.on("dialog", lambda dialog: asked.append(dialog.type) or dialog.dismiss())
    page.get_by_role("link", name="New estimate").click(no_wait_after=True)
    assert downloaded(page, button(page, "Save the bill"), tmp_path).read_text() == box.input_value()
    press(page, page.get_by_role("link", name="New estimate"))
    assert asked == ["beforeunload"]
