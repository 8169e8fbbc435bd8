import csv
import datetime
import io
from decimal import Decimal
from itertools import product

from pension_rules.render.spreadsheets import csv_text


def test_csv_is_written_as_the_csv_module_writes_it():
    texts = ["".join(each) for size in range(4) for each in product('a ,"\n;é', repeat=size)]
    cells = [each for each in texts if not each.lstrip(" ").startswith("\n")]
    cells += [None, 0, -3, 1e-7, 0.1, True, Decimal("-0.50"), datetime.date(2027, 1, 2)]
    rows = [*([each] for each in cells), *([each, each] for each in cells)]
    expected = io.StringIO()
    csv.writer(expected, lineterminator="\n").writerows([["a,b"], *rows])
    assert csv_text(["a,b"], rows) == expected.getvalue()


def test_csv_keeps_a_formula_and_a_carriage_return_within_their_cells():
    assert csv_text(["a", "b"], [[" =1,2", "x\ry"]]) == 'a,b\n"\' =1,2","x\ny"\n'
