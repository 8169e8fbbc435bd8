"""The rules in force, as text and as JSON data."""

from pension_rules.law.fold import BASE
from pension_rules.law.listing import Entry, Listing
from pension_rules.render import Json
from pension_rules.render.layout import wrapped
from pension_rules.units import date_words, join


def authority(entry: Entry) -> str:
    """Which act set a rule, its citation, and any doubt about it."""
    source = entry.source
    doubts = [
        source.unconfirmed and f"UNCONFIRMED: {source.unconfirmed}",
        source.unconfirmed_date and "date unconfirmed",
    ]
    act = "base law" if source.act == BASE else source.act
    acts = f"{act}, with {join(entry.through)}" if entry.through else act
    return "; ".join(filter(None, [acts, source.cite, *doubts]))


def period(entry: Entry) -> str:
    return f"from {entry.start}" + (f" until {entry.end}" if entry.end else "")


def heading(listing: Listing) -> str:
    whose = ", ".join(filter(None, [f"{listing.plan_title} ({listing.plan})", listing.class_title, listing.part_title]))
    return f"{whose}: the rules on {date_words(listing.date)}, under {listing.law}"


def listing_text(listing: Listing, *, history: bool = False) -> str:
    lines, group = wrapped(heading(listing)), ""
    for rule in listing.rules:
        entries = rule.history if history else rule.in_force
        if not entries:
            continue
        lines += [""] * (group != rule.key.partition(".")[0]) + [f"{rule.label}  ({rule.key})"]
        group = rule.key.partition(".")[0]
        for entry in entries:
            mark = ("  * " if entry in rule.in_force else "    ") + period(entry) + ": " if history else "    "
            lines += wrapped(f"{entry.words}  [{authority(entry)}]", mark, " " * (6 if history else 4))
    return "\n".join(lines + ["", "* in force on that date"] * history)


def listing_json(listing: Listing, *, history: bool = False) -> Json:
    return {
        "plan": listing.plan,
        "class": listing.member_class,
        "tier": listing.tier,
        "part": listing.part_title,
        "date": str(listing.date),
        "law": listing.law,
        "rules": {
            rule.key: {"label": rule.label, "in_force": [_entry(each) for each in rule.in_force]}
            | ({"history": [_entry(each) for each in rule.history]} if history else {})
            for rule in listing.rules
            if history or rule.in_force
        },
    }


def _entry(entry: Entry) -> Json:
    source = entry.source
    return {
        "words": entry.words,
        "from": str(entry.start),
        "until": entry.end and str(entry.end),
        "act": source.act,
        "cite": source.cite,
        "read": source.read or None,
        "unconfirmed": source.unconfirmed or None,
        "unconfirmed_date": source.unconfirmed_date or None,
    }
