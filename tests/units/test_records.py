import attrs
import pytest

from pension_rules import records


def classes(frozen):
    @frozen
    class Base:
        name: str
        place: int = attrs.field(default=0, eq=False, repr=False)

    @frozen(kw_only=True)
    class Child(Base):
        table: dict = attrs.field(factory=dict, hash=False, repr=lambda table: str(len(table)))

    @frozen(eq=False)
    class Alone:
        name: str

    return Base, Child, Alone


@pytest.mark.parametrize("frozen", [attrs.frozen, records.frozen])
def test_a_record_behaves_as_attrs_makes_it(frozen):
    base, child, alone = classes(frozen)
    for _first_call_and_later in range(2):
        assert base("a", 1) == base("a", 2) != base("b")
        assert base("a") != child("a") != child("a", table={1: 2})
        assert hash(child("a")) == hash(child("a", table={1: 2})) != hash(child("b"))
        assert alone("a") != alone("a")
        assert repr(child("a")).endswith("Child(name='a', table=0)")
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        base("a").name = "b"
