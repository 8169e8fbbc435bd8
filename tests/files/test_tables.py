import datetime
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from xlsxwriter import Workbook

from pension_rules.errors import InputError
from pension_rules.files.member.facts import FACTS
from pension_rules.formats import frames
from pension_rules.formats.tables import open_table

HEADER = "plan,born,service"


def read(content, most=100):
    table = open_table(content.encode() if isinstance(content, str) else content, "f", FACTS)
    return table, table.rows(most)


def workbook(fill):
    out = io.BytesIO()
    with Workbook(out) as book:
        sheet = book.add_worksheet()
        sheet.write_row(2, 1, ["ID", "Plan", "DOB", "Service", "Veteran"])
        sheet.write_row(3, 1, [12345, "TPAF", "1968-03-14", 30.5, True])
        fill(book, sheet)
    return out.getvalue()


@pytest.mark.parametrize("delimiter", ",;\t|")
def test_titles_gaps_and_totals_keep_true_row_numbers(delimiter):
    text = (
        'Staff\n\nSYSTEM,Date of Birth,Service (years),Notes\nTPAF, 1968-03-14 ,30,"a\nb"\n,,,\nPERS,x,1,\nTotal,,31,'
    )
    table, rows = read(text.replace(",", delimiter))
    assert list(table.header.positions) == ["plan", "born", "service"]
    assert rows == [(4, ["TPAF", "1968-03-14", "30"], None), (6, ["PERS", "x", "1"], None)]
    assert table.notes == ["f: ignored column: 'Notes'.", "f: row 7 is a total, and is left out."]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{HEADER},vetran\n1,2,3,4", "Did you mean 'veteran'"),
        (f"{HEADER},teir\n1,2,3,4", "Did you mean 'tier'"),
        (f"{HEADER},Born\n1,2,3,4", "give the same fact"),
        ("plan,born,Service (days)\n1,2,3", "service"),
        ("1,2,3\n4,5,6", "no header row"),
        (HEADER, "no rows"),
        ("", "empty"),
        (f'{HEADER}\n1,2,3\n1,"2,3\n1,2,3\n', "row 3: a quote is left open"),
        (HEADER + "\n1,2,3" * 101, "more than 100 rows"),
        (HEADER + "," * 1000 + "\n1", "more than 1,000 columns"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0", "damaged"),
    ],
    ids=lambda each: str(each)[:25],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_ragged_row_is_never_shifted_into_place():
    _, rows = read(f"{HEADER},salary,raise\na,b,c,98,500,\na,b,c\na,b,c,98500,")
    assert [row.fault and row.fault.message for row in rows] == [
        "the row has 6 cells where the header has 5",
        "the row has 3 cells where the header has 5",
        None,
    ]


def test_a_separator_after_every_row_is_not_ragged():
    assert [row.fault for row in read(f"{HEADER}\na,b,c,\nd,e,f,")[1]] == [None, None]


def test_workbook_cells_read_as_they_are_shown():
    def fill(book, sheet):
        sheet.write_number(4, 1, 678, book.add_format({"num_format": "0000000"}))
        sheet.write_datetime(4, 3, datetime.date(1970, 1, 2), book.add_format({"num_format": "d/m/yy"}))
        sheet.write_formula(4, 4, "=0.1+0.2", None, 0.1 + 0.2)
        sheet.write_formula(4, 5, "=NA()", None, "#N/A")

    assert read(workbook(fill))[1] == [
        (4, ["12345", "TPAF", "1968-03-14", "30.5", "True"], None),
        (5, ["0000678", "", "1970-01-02", "0.3", "#N/A"], None),
    ]


def test_a_second_sheet_of_members_is_not_dropped():
    with pytest.raises(InputError, match="each hold such a table"):
        read(workbook(lambda book, _: book.add_worksheet().write_row(0, 0, HEADER.split(","))))


def test_a_stray_far_cell_is_left_out_and_takes_no_memory():
    table, rows = read(workbook(lambda _, sheet: sheet.write(1_048_575, 16_383, "x")))
    assert rows == [(4, ["12345", "TPAF", "1968-03-14", "30.5", "True"], None)]
    assert table.notes == ["f: row 1048576 is a stray cell, and is left out."]


CELLS = st.sampled_from(["a", "b", "c", "", " d ", '"e,f"', '"g\nh"', '"i""j"', "5'10\"", ' "k"', '""', "Total", "é"])
LINES = st.lists(st.lists(CELLS, min_size=4, max_size=4) | st.lists(CELLS, max_size=6), min_size=1, max_size=6)


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(LINES, st.sampled_from([1, 15, 1000]))
def test_polars_gives_the_same_rows_whatever_the_block_size(tmp_path_factory, lines, block):
    path = tmp_path_factory.getbasetemp() / "blocks.csv"
    path.write_text("\n".join([f"{HEADER},notes", "x,y,z,", *map(",".join, lines)]), encoding="utf-8")
    rows = read(path.read_bytes())[1]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(frames, "_BLOCK_CHARACTERS", block)
        frame = frames.read_frame(path, FACTS)
    assert frame.cells.rows() == [(row.number, *row.cells) for row in rows]
    assert list(frame.faults) == [row.number for row in rows if row.fault]


@pytest.mark.parametrize("space", [" ", "\t", "\u00a0", "\u2003"])
@pytest.mark.parametrize("row", ["_TPAF,x,3y 2m", "TPAF_,x,3y 2m", "TPAF,_x,3y 2m", 'TPAF,"x_",3y 2m', "TPAF,x,3y 2m_"])
def test_one_padded_cell_in_a_large_table_is_trimmed(tmp_path, row, space):
    (path := tmp_path / "f.csv").write_text(f"{HEADER}\n{row.replace('_', space)}", encoding="utf-8")
    assert frames.read_frame(path, FACTS).cells.rows() == [(2, "TPAF", "x", "3y 2m")]


@pytest.mark.parametrize("ends", [("\n", "\n"), ("\r\n", "\r\n"), ("\r", "\r"), ("\r\r\n", "\r\r\n"), ("\r\n", "\r")])
def test_any_line_ending_keeps_the_row_numbers(ends):
    _, rows = read(f"{HEADER}{ends[0]}TPAF,x,1{ends[1]}PERS,y,2{ends[0]}")
    assert rows == [(2, ["TPAF", "x", "1"], None), (3, ["PERS", "y", "2"], None)]
