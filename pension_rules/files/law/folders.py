"""Reading a folder of law files: the shipped one, or a user's own to lay over it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial
from pathlib import Path

from attrs import evolve, field

from pension_rules.errors import InputError, Place, Problems, refusal
from pension_rules.files.law.acts import structure_act
from pension_rules.files.law.compiled import compiled
from pension_rules.files.shipped import DATA, HISTORY, SERIES
from pension_rules.formats.documents import Fields, Items, Node, read_document
from pension_rules.formats.structure import as_fields, structure, structure_file
from pension_rules.law.acts import Act, Change, Plan, Series, Tables
from pension_rules.law.body import BodyOfLaw
from pension_rules.records import frozen
from pension_rules.units import Date

_SUFFIXES = (".yaml", ".yml")
_LAYOUT = "A law folder holds plans, acts with `enacted`, yearly figures under `series`, and bills in a bills/ folder."
_Included = Callable[[Path], tuple[Change, ...]]


@frozen(kw_only=True)
class _Figures:
    """A user's yearly figures: more years of a series, a new series, or a later day up to which acts were sought."""

    checked: Date | None = None
    series: Mapping[str, Series] = field(factory=dict)
    place: Place = Place()


@cache
def shipped_law() -> BodyOfLaw:
    return compiled(DATA, read_law)


def read_law(root: Path) -> BodyOfLaw:
    """The whole law, from a folder laid out like the shipped one."""
    problems = Problems()
    plans, acts = [], []
    included = cache(partial(structure_file, kind=tuple[Change, ...]))
    for path in sorted(root.glob("plans/*/plan.yaml")):
        with problems.collecting():
            plans.append(_plan(read_document(path), path, included))
    for path in sorted(root.glob("statutes/[0-9]*.yaml")):
        with problems.collecting():
            acts.append(_act(read_document(path), path))
    problems.raise_any()
    return BodyOfLaw(tuple(plans), tuple(acts), structure_file(root / SERIES, Tables))


def laid_over(law: BodyOfLaw, folder: Path) -> BodyOfLaw:
    """A plan or an act replaces the one of its name, and yearly figures replace those of their years."""
    problems, tables = Problems(), law.tables
    plans: list[Plan] = []
    acts: list[Act] = []
    for path, document in _documents(folder, problems):
        with problems.collecting():
            keys = document.keys() if isinstance(document, Fields) else set[str]()
            if keys & {"act", "changes"}:
                acts.append(_act(document, path))
            elif keys & {"provisions", "classes", "includes"}:
                plans.append(_plan(document, path, partial(structure_file, kind=tuple[Change, ...])))
            elif _holds_figures(document):
                tables = _extended(tables, structure(document, _Figures))
            elif {"plans", "statutes"} & {*path.relative_to(folder).parts} and not isinstance(document, Items):
                problems.add("", "this is not a plan, an act or yearly figures", _LAYOUT, Place(str(path)))
    if not (problems or plans or acts or tables is not law.tables or _holds_more(folder)):
        problems.add("", "the folder holds no law files", _LAYOUT, Place(str(folder)))
    _refuse_repeats([*plans, *acts], problems)
    problems.raise_any()
    laid = evolve(
        law,
        base=tuple({each.name: each for each in (*law.base, *plans)}.values()),
        statute_book=tuple({each.name: each for each in (*law.statute_book, *acts)}.values()),
        tables=tables,
        folders=(*law.folders, str(folder)),
    )
    laid.check([*(each.name for each in plans), *(name for act in acts for each in act.changes for name in each.plans)])
    return laid


def _holds_more(folder: Path) -> bool:
    return bool(bill_files(folder) or valuation_folders(folder) or any(folder.rglob(HISTORY)))


def bill_files(folder: Path) -> dict[str, Path]:
    found = (path for each in ("statutes/bills", "bills") for path in sorted((folder / each).glob("*")))
    return {path.stem: path for path in found if path.suffix.lower() in _SUFFIXES}


def valuation_folders(folder: Path) -> dict[str, Path]:
    found = sorted(folder.glob("plans/*/valuations/*/valuation.yaml"))
    return {f"{path.parents[2].name}-{path.parent.name}".lower(): path.parent for path in found}


@cache
def shipped_valuations() -> Mapping[str, Path]:
    return valuation_folders(DATA)


def figure_files(folder: Path) -> list[Path]:
    return [path for path, document in _documents(folder, Problems()) if _holds_figures(document)]


def _holds_figures(document: Node) -> bool:
    return isinstance(document, Fields) and not document.keys().isdisjoint({"series", "checked"})


def _documents(folder: Path, problems: Problems) -> Iterator[tuple[Path, Node]]:
    """The YAML files at any depth, but for hidden ones, bills, valuations and histories."""
    if not folder.is_dir():
        found = "this is a file, and a folder is needed" if folder.exists() else "there is no such folder"
        raise refusal(found, _LAYOUT, place=Place(str(folder)))
    bills = set(bill_files(folder).values())
    for path in sorted(folder.rglob("*")):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.suffix.lower() in _SUFFIXES and not (
            hidden or path in bills or path.name == HISTORY or path.with_name("valuation.yaml").exists()
        ):
            with problems.collecting():
                yield path, read_document(path)


def _refuse_repeats(found: Iterable[Plan | Act], problems: Problems) -> None:
    first: dict[str, Plan | Act] = {}
    for each in found:
        if first.setdefault(each.name, each) is not each:
            problems.add("", f"{each.name} is also in {first[each.name].place.file}", "Keep one.", each.place)


def _act(document: Node, path: Path) -> Act:
    act = structure_act(document, Place(str(path)))
    if act.enacted is None:
        raise refusal("it is missing", "Add it, or move the file to bills/.", field="enacted", place=act.place)
    return act


def _plan(document: Node, path: Path, included: _Included) -> Plan:
    """An included file that is not beside the plan is the shipped one of that name."""
    try:
        fields = as_fields(document)
        names = structure(fields.pop("includes"), tuple[str, ...]) if "includes" in fields else ()
        plan = structure(fields, Plan)
    except InputError as error:
        raise error.at(Place(str(path))) from None
    paths = (((path.parent / name).resolve(), DATA / "plans" / Path(name).name) for name in names)
    shared = (
        change
        for own, shipped in paths
        for change in included(own if own.exists() or not shipped.exists() else shipped)
    )
    return evolve(plan, provisions=(*_naming(plan.name, shared), *plan.provisions))


def _naming(plan: str, shared: Iterable[Change]) -> Iterator[Change]:
    """A shared provision says whose it is, so that a new plan gets none of another's law unasked."""
    for change in shared:
        if not change.plans:
            fix = "In a file that plans include, name the plans that have each provision."
            raise refusal("it is missing", fix, field="plans", place=change.place)
        if plan in change.plans:
            yield change


def _extended(tables: Tables, figures: _Figures) -> Tables:
    series, problems = dict(tables.series), Problems()
    for name, more in figures.series.items():
        old = series.get(name, more)
        values = dict(sorted({**old.values, **more.values}.items()))
        read = "; ".join(dict.fromkeys(filter(None, (old.read, more.read))))
        series[name] = Series(
            title=more.title or old.title, read=read, values=values, assumed_rise=more.assumed_rise or old.assumed_rise
        )
        if not series[name].title:
            fix = f"Give a new series a `title`, or use one of: {', '.join(tables.series)}."
            problems.add(f"series.{name}", "there is no such series", fix, figures.place)
        elif not values or min(values.values()) <= 0:
            problems.add(f"series.{name}.values", "each must be more than zero", "Check them.", figures.place)
        elif gaps := [year for year in range(min(values), min(max(values), min(values) + 999)) if year not in values]:
            problems.add(f"series.{name}.values", f"{gaps[0]} is missing", "Give every year.", figures.place)
    problems.raise_any()
    return Tables(checked=figures.checked or tables.checked, series=series)
