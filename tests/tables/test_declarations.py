"""The roles, the kinds and the list of words agree with each other."""

import pytest

from geoid_plugin.formats.tables import kinds, roles, vocabulary
from geoid_plugin.formats.tables.headers import parse_header

KINDS = {name: kind for name, kind in vars(kinds).items() if isinstance(kind, kinds.Kind)}


def test_every_idea_of_a_role_has_words():
    used = {idea for role in roles.ALL for names in role.ranked_names for name in names for idea in name}
    used |= {idea for role in roles.ALL for idea in role.beside.split()}
    assert used <= vocabulary.all_ideas()


@pytest.mark.parametrize("name", KINDS)
def test_each_role_is_known_by_its_own_word(name):
    words = [role.word for role in KINDS[name].roles]
    assert len(set(words)) == len(words)
    assert [role.word for role in KINDS[name].roles if role.rank(parse_header(role.word)) is None] == []
