"""Saving the form as a member file, and filling it from one."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import yaml

from pension_rules.errors import InputError, refusal
from pension_rules.estimate.context import Context
from pension_rules.estimate.member import Member, part_name
from pension_rules.files.member.facts import KEYS, fact_columns, member_fields, nested_declared
from pension_rules.files.member.readings import read_facts
from pension_rules.formats.documents import Items, parse_document
from pension_rules.formats.structure import read_fields
from pension_rules.formats.text import decode
from pension_rules.render.estimate.facts import in_form_words
from pension_rules.web.form import MOST_ROWS, ROWS, Form, form_of, typed

_HEADING = "# A member file. Open it on the counselor's page, or run: pension-rules estimate FILE\n"


def case_text(facts: Mapping[str, Any]) -> str:
    return _HEADING + yaml.safe_dump(dict(facts), sort_keys=False, allow_unicode=True)


def read_case(data: bytes, name: str, context: Context) -> tuple[Form, list[str]]:
    """The form, and how each reading that took judgment was made.

    Facts that are missing or impossible are left for the form to point out. An unreadable one refuses the file.
    """
    node = parse_document(decode(data, name), name)
    if not node:
        raise refusal("the file holds no member", "Choose a file that was saved from this page.")
    if isinstance(node, Items):
        if len(node) > 1:
            raise refusal(f"the file holds {len(node):,} members", "The page opens one at a time.")
        node = node[0]
    read = read_facts(member_fields(node, fact_columns(context.law)), context.law, context.today)
    values, problems = read_fields(nested_declared(read.fields, context.law), Member, KEYS)
    given = (each for each in problems if each.field not in KEYS or read.fields.get(each.field) is not None)
    problems[:] = [*read.problems, *given]
    for key in ROWS:
        if len(values.get(key, ())) > MOST_ROWS:
            problems.add(key, f"the page takes at most {MOST_ROWS}", "Use the command line.")
    problems.raise_any()
    facts = {key: values[each.name] for key, each in KEYS.items() if each.name in values}
    declared = facts.get("facts", {})
    for key in declared.keys() & context.law.facts.keys():
        with suppress(InputError):
            declared[key] = typed(context.law.facts[key].read(declared[key]))
    if "part" in facts:
        facts["part"] = part_name(facts["part"])
    return form_of(facts), [in_form_words(each) for each in (*read.notes, *read.unused)]
