"""Facts that a census leaves out, each filled in on an assumption that the valuation's notes state."""

import re
from collections.abc import Callable
from contextlib import suppress

import numpy as np
from attrs import evolve

from pension_rules.arrays import Bools, Floats
from pension_rules.census.members import EMPLOYERS, STATUSES, Census, Status
from pension_rules.errors import InputError
from pension_rules.files import spellings
from pension_rules.formats.columns import Reader
from pension_rules.formats.tables import Table
from pension_rules.law.acts import Employer
from pension_rules.units import join, percent

BENEFITS = ("annual_benefit", "monthly_benefit")
BENEFIT_KINDS = ("benefit type", "retirement cause")
EMPLOYER_SIGNS = ("location", "employer name")


def implied_statuses(reader: Reader) -> Floats:
    """Without a status column, whoever has a benefit is retired, and everyone else is active."""
    paid = np.full(reader.size, not reader.has("salary"))
    for name in filter(reader.has, BENEFITS):
        paid |= ~np.isnan(reader.read(name, lambda text: 1 if re.search("[1-9]", text) else np.nan))
    status = np.where(paid, Status.RETIRED, Status.ACTIVE).astype(float)
    for name in filter(reader.has, BENEFIT_KINDS):
        status = np.fmax(status, reader.read(name, _kind_of_benefit, paid))
    counts = np.bincount(status.astype(int), minlength=len(STATUSES))
    taken = join(f"{count:,} as {name}" for name, count in zip(STATUSES, counts, strict=True) if count)
    reader.table.note(f"there is no status column, so the rows are valued by what they give: {taken}")
    return status


def _kind_of_benefit(text: str) -> float:
    kinds = (name for name, words in spellings.BENEFIT_KINDS.items() if re.search(words, text, re.IGNORECASE))
    return next((STATUSES.index(name) for name in kinds), np.nan)


def implied_employers(reader: Reader, default: Employer) -> Floats:
    """Without an employer column, by the employer's location, or else its name, or else the default."""
    found = np.full(reader.size, np.nan)
    for name in filter(reader.has, EMPLOYER_SIGNS):
        found = np.where(np.isnan(found), reader.read(name, _kind_of_employer, np.isnan(found)), found)
    told = join(f"{int((found == at).sum()):,} {name}" for at, name in enumerate(EMPLOYERS) if name)
    rest = f", and the other {count:,} are taken as {default}" if (count := int(np.isnan(found).sum())) else ""
    reader.table.note(f"no column says state or local; by the employer's name or location the rows are {told}{rest}")
    return np.where(np.isnan(found), EMPLOYERS.index(default), found)


def _kind_of_employer(text: str) -> float:
    with suppress(InputError):
        return EMPLOYERS.index(spellings.read_employer(text).value)
    return np.nan


def with_both_sexes(census: Census, unknown: Bools, reference: Callable[[], Census | None], table: Table) -> Census:
    """Someone whose sex is not given becomes two rows, a woman and a man, whose counts add up to one."""
    if not unknown.any():
        return census
    known = (printed := reference()) or census.take(~unknown)
    shares = np.array([_share_of_women(known, status) for status in Status])
    women = shares[census.status[unknown]]
    source = "the valuation's own tables" if printed else "the rest of the file"
    stated = join(f"{percent(shares[each], 1)} of {STATUSES[each]}" for each in np.unique(census.status[unknown]))
    table.note(
        f"no sex is given in {len(women):,} row{'s' * (len(women) > 1)}, so each is valued as part woman and part man."
        f" Women are taken to be {stated} members{f', as in {source}' if len(known) else ''}"
    )
    both = census.take(np.concatenate([np.arange(len(census)), np.flatnonzero(unknown)]))
    count = np.concatenate([census.count, women])
    count[np.flatnonzero(unknown)] = 1 - women
    both = evolve(both, count=count, female=np.concatenate([census.female, np.ones(len(women), np.bool_)]))
    order = np.argsort(both.row, kind="stable")
    return both.take(order[count[order] > 0])


def _share_of_women(census: Census, status: Status) -> float:
    """Among those of this status, or else among everyone, or else a half."""
    for rows in (census.status == status, census.count > 0):
        if total := census.count[rows].sum():
            return float(census.count[rows & census.female].sum() / total)
    return 0.5
