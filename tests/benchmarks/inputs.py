"""Made-up members for the benchmarks, the same on every run."""

import csv
import json
import random
import re
import shutil
from datetime import date, timedelta
from pathlib import Path

from processes import HERE, ROOT, Bench, run


def _write(path: Path, header: list[str], rows) -> Path:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        writer.writerows(rows)
    return path


def simple_plan(bench: Bench, size: int) -> Path:
    """Ages 22 to 69, with any length of service that fits, and no two salaries alike."""
    folder = shutil.copytree(HERE / "simple-plan", bench.folder / "simple-plan", dirs_exist_ok=True)
    shutil.copy(ROOT / "tests/valuation/unit-credit-case/sult.xml", folder)
    chance = random.Random(1)

    def member(number: int, cents: int) -> list:
        age = chance.randint(22, 68)
        born, service = date(1996 - age, 7, 1) - timedelta(chance.randrange(365)), chance.randint(0, age - 22)
        return [number, "active", born, chance.choice("FM"), date(1996 - service, 7, 1), service, f"{cents / 100:.2f}"]

    rows = (member(*each) for each in enumerate(chance.sample(range(2_500_000, 10_000_000), size)))
    _write(folder / "members.csv", ["id", "status", "born", "sex", "enrolled", "service", "salary"], rows)
    return folder


def expanded(bench: Bench, valuation: str | Path, scale: int = 1) -> Path:
    path = bench.folder / f"{Path(valuation).name}-x{scale}.csv"
    run(bench.command, "expand", valuation, "--scale", scale, "--output", path)
    return path


def pers_in_2025(bench: Bench, growth: float) -> tuple[Path, Path]:
    """The folder and members of 2003, moved 22 years on, so that most are in the tiers whose pay is capped."""
    folder = bench.folder / "pers-2025"
    shutil.copytree(ROOT / "plans/pers/valuations/2003", folder, dirs_exist_ok=True)
    (folder / "published.yaml").unlink()
    settings = folder / "valuation.yaml"
    settings.write_text(re.sub(r"(?m)^(date|law_as_of): .*", r"\1: 2025-07-01", settings.read_text()))
    with expanded(bench, folder).open(newline="") as file:
        rows = csv.reader(file)
        header = next(rows)
        money = {header.index("salary"), header.index("annual_benefit")}
        grown = (
            [f"{float(cell) * growth:.2f}" if cell and at in money else cell for at, cell in enumerate(row)]
            for row in rows
        )
        return folder, _write(bench.folder / "pers-2025.csv", header, grown)


def minimum_allowance(bench: Bench) -> Path:
    """A bill that names dollars, so that no two members of PERS can be pooled."""
    rule = {"greater_of": [{"use": "accrual"}, {"dollars": 12_000}]}
    change = {
        "plans": ["PERS"],
        "effective": "2003-07-01",
        "set": {"service_retirement.annual": rule, "early_retirement.annual": rule},
    }
    path = bench.folder / "minimum.json"
    path.write_text(json.dumps({"act": "minimum", "changes": [change]}))
    return path


def undated(bench: Bench, size: int) -> Path:
    """Teachers and public employees of every tier, aged 25 to 59, with no date of retirement."""
    chance, today = random.Random(3), date.today()

    def member(number: int) -> list:
        age = chance.randint(25, 59)
        years = chance.randint(2, min(age - 23, 30))
        plan, employer = chance.choice([("TPAF", ""), ("PERS", "state"), ("PERS", "local")])
        born, enrolled = date(today.year - age, 1, 1) - timedelta(chance.randrange(365)), date(today.year - years, 1, 1)
        return [
            number,
            plan,
            employer,
            born,
            enrolled,
            f"{years - 1}y {chance.randrange(12)}m",
            chance.randint(30_000, 160_000),
        ]

    header = ["id", "plan", "employer", "born", "enrolled", "service", "salary"]
    return _write(bench.folder / "undated.csv", header, map(member, range(size)))


def roster(bench: Bench, size: int) -> Path:
    """Teachers and public employees of every tier, who leave at ages from 45 to 69."""
    chance = random.Random(2)

    def member(number: int) -> list:
        age = chance.randint(45, 68)
        years, month = chance.randint(5, min(age - 23, 40)), chance.randint(1, 12)
        plan, employer = chance.choice([("TPAF", ""), ("PERS", "state"), ("PERS", "local")])
        born, enrolled = date(2027 - age, 1, 1) - timedelta(chance.randrange(365)), date(2027 - years, month, 1)
        service, salary = f"{years - 1}y {chance.randrange(12)}m", chance.randint(30_000, 160_000)
        return [number, plan, employer, born, enrolled, date(2027, month, 1), service, salary, chance.random() < 0.05]

    header = ["id", "plan", "employer", "born", "enrolled", "date", "service", "salary", "veteran"]
    return _write(bench.folder / "roster.csv", header, map(member, range(size)))
