"""Finding a valuation, as of the day that is asked for. A plan's name is its latest one, carried to the present."""

from collections.abc import Mapping
from pathlib import Path

from attrs import evolve

from pension_rules.errors import Place, quoted, refusal, suggest
from pension_rules.files.law.folders import shipped_law, shipped_valuations, valuation_folders
from pension_rules.files.plan_names import find_plan
from pension_rules.files.valuation.assumptions import overridden
from pension_rules.files.valuation.folder_files import CensusFile, read_folder, read_heading, with_census
from pension_rules.files.valuation.history import doubtful_totals, own_history_files, read_history
from pension_rules.files.valuation.store import YEARS_AHEAD, with_stored
from pension_rules.funding.folder import Folder
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.carrying import carried, heading, years_until
from pension_rules.projection.history import History
from pension_rules.units import Date, add_months, first_on_or_after
from pension_rules.valuation.liabilities import Progress


def read_valuation(
    name: str | Path,
    law: BodyOfLaw,
    on: Date | None = None,
    *,
    census: CensusFile | None = None,
    settings: Mapping[str, object] | None = None,
    as_assumed: bool = False,
    progress: Progress | None = None,
) -> Folder:
    """Members are carried under the acts of `law` alone.

    What has happened cannot be assumed away, so `settings` hold only from the present on, or from `on` if that is
    earlier. With a plan's name, `census` is of that same day; with any other, it is of the report's.
    """
    law = law.unamended
    statutes, census = law.as_of(None), census or CensusFile()
    latest = latest_valuation(name, statutes, on)
    root = find_folder(latest or name, statutes)
    if latest and not (found := read_heading(root)).census:
        # The members are the user's, so there is nothing to carry until their day.
        dated = first_on_or_after(found.date)
        dated = dated.replace(year=read_history(law, found.plan, root).present or dated.year)
        dated = min(dated, dated.replace(year=first_on_or_after(on).year)) if on else dated
        folder, census = read_folder(root, latest, statutes, census, dated), CensusFile()
    else:
        folder = read_folder(root, latest or str(name), statutes, evolve(census, path=None) if latest else census)
    if not (latest or on or as_assumed):
        return _with_settings(folder, settings)
    history = read_history(law, folder.plan, root)
    present = add_months(folder.date, 12 * max((history.present or 0) - folder.date.year, 0))
    day = add_months(folder.date, 12 * years_until(folder, on)) if on else present if latest else folder.date
    if as_assumed and day <= (present if latest else folder.date):
        fix = f"Give --on a day after {present if latest else folder.date}" + f", or start from {latest}" * bool(latest)
        raise refusal("there is no later day to carry the valuation to", f"{fix}.", field="as_assumed")
    folder = evolve(folder, warnings=(*folder.warnings, *map(str, doubtful_totals(history, folder))))
    if latest or not as_assumed:
        ahead = 0 if settings or census.path or as_assumed else YEARS_AHEAD
        folder = _as_it_happened(folder, root, min(day, add_months(present, 12 * ahead)), law, history, progress)
    if latest:
        folder = evolve(with_census(folder, census, statutes), name=folder.plan)
    if as_assumed:
        law = law.as_of(law.date or folder.law_as_of)
    return carried(_with_settings(folder, settings), day, law, None if as_assumed else history, progress)


def known_valuations(law: BodyOfLaw) -> dict[str, Path]:
    """Those that can be given by name: the shipped ones, and those in the law's own folders."""
    own = (each for folder in law.folders for each in valuation_folders(Path(folder)).items())
    return {**shipped_valuations(), **dict(own)}


def has_census(name: str, law: BodyOfLaw) -> bool:
    """Whether a plan, or a valuation that has a name, can be valued with no census of the user's."""
    known = known_valuations(law)
    if name.lower() in known:
        return read_heading(known[name.lower()]).census is not None
    return any(each.census and each.plan.upper() == name.upper() for each in map(read_heading, known.values()))


def latest_valuation(name: str | Path, law: BodyOfLaw, by: Date | None = None) -> str | None:
    """If `name` is a plan's, the name of its last valuation, or of its last by a day."""
    known = known_valuations(law)
    if str(name).lower() in known or Path(name).parts[1:] or (Path(name) / "valuation.yaml").is_file():
        return None
    if not (plan := find_plan(str(name), law.base)):
        return None
    headings = {each: read_heading(path) for each, path in known.items()}
    days = {each: first_on_or_after(found.date) for each, found in headings.items() if found.plan.upper() == plan.value}
    if not days:
        fix = "Make a valuation folder for it, with its census, and name the folder."
        raise refusal(f"there is no valuation of {plan.value}", fix)
    in_order = sorted(days, key=days.__getitem__)
    return next((each for each in reversed(in_order) if not by or days[each] <= first_on_or_after(by)), in_order[0])


def find_folder(name: str | Path, law: BodyOfLaw) -> Path:
    path, known = Path(name), known_valuations(law)
    if (path / "valuation.yaml").is_file():
        return path
    if path.name == "valuation.yaml" and path.is_file():
        return path.parent
    if str(name).lower() in known:
        return known[str(name).lower()]
    if path.is_dir():
        raise refusal("the folder has no valuation.yaml", "Start from a copy of a shipped one.", place=Place(str(path)))
    plans = dict.fromkeys(each.parents[1].name.upper() for each in known.values())
    # One letter tells some plans apart, so only a valuation's name is offered as a near miss.
    fix = (
        suggest(str(name), known) if any(map(str.isdigit, str(name))) else f"Use one of: {', '.join([*plans, *known])}."
    )
    raise refusal(f"there is no plan, valuation or folder {quoted(name, 200)}", fix)


def _as_it_happened(
    folder: Folder, root: Path, day: Date, law: BodyOfLaw, history: History, progress: Progress | None
) -> Folder:
    stored = with_stored(heading(folder, day, law, history)) if _is_shipped(folder, root, day, law, history) else None
    return stored or carried(folder, day, law, history, progress)


def _is_shipped(folder: Folder, root: Path, day: Date, law: BodyOfLaw, history: History) -> bool:
    """Whether this is a plan's last shipped valuation, to be carried to the present by the shipped law and history."""
    shipped = shipped_law()
    return (
        (law.base, law.acts, law.tables) == (shipped.base, shipped.acts, shipped.tables)
        and not own_history_files(law)
        and folder.date < day
        and 0 <= day.year - (history.present or 0) <= YEARS_AHEAD
        and not folder.census_file
        and root == known_valuations(shipped).get(latest_valuation(folder.plan, shipped) or "")
    )


def _with_settings(folder: Folder, settings: Mapping[str, object] | None) -> Folder:
    return evolve(folder, assumptions=overridden(folder.assumptions, settings), original=folder) if settings else folder
