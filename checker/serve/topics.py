"""The topics under which the form shows its fields, the words that find them, and a joint's key figures."""

from functools import cache
from typing import Any, NamedTuple

from checker.core.fields import OURS, Field
from checker.core.resources import TEMPLATES
from checker.core.spelling import fold
from checker.core.words import Text, shipped_yaml
from checker.review.views.joint_row import JointRow


class Placing(NamedTuple):
    """A `main` field is in view whenever it applies. The others of its topic wait behind a button."""

    topic: str
    order: int
    main: bool


@cache
def _file() -> Any:
    return shipped_yaml(TEMPLATES / "serve" / "topics.yaml")


@cache
def _placings() -> dict[str, Placing]:
    listed = (
        (topic, name, key == "main")
        for topic, entry in _file()["topics"].items()
        for key in ("main", "more")
        for name in entry.get(key, "").split()
    )
    return {name: Placing(topic, order, main) for order, (topic, name, main) in enumerate(listed)}


def titles() -> dict[str, Text]:
    return {topic: Text(**entry["title"]) for topic, entry in _file()["topics"].items()}


def key_figures(joint: JointRow) -> dict[str, str]:
    """Return each by its title."""
    variables, locale = joint.result.kind.variables, joint.result.locale
    names = [joint.own_name(name) for name in _file()["figures"].split() if joint.own(name)]
    names += [name for name in map(joint.own_name, _file()["figures_if_given"].split()) if name in joint.given]
    names += [joint.own_name(name) for name in _file()["figures_if_over_one"].split() if (joint.own(name) or 0) > 1]
    return {locale.say(variables[name].title): joint.shown(name) for name in names}


def placing(field: Field) -> Placing:
    """A field that is not listed, as a company's is not, goes by what its pack declares of it."""
    if not field.of_company and (found := _placings().get(field.name.removesuffix(OURS))):
        return found
    topic = "loads" if field.load else "method" if field.basis else "company" if field.of_company else "other"
    return Placing(topic, len(_placings()), field.of_company or field.is_acting_load)


def search_words(field: Field) -> str:
    """Return its titles and headers, and what designers call it, in both languages."""
    usual = (words for names, words in _file()["words"].items() if field.name.removesuffix(OURS) in names.split())
    choices = (() if field.open else (choice.title.en, choice.title.zh) for choice in field.choices.values())
    words = (*field.words, *usual, *(title for pair in choices for title in pair))
    return " ".join(dict.fromkeys(fold(" ".join(words)).replace("_", " ").replace("~", "").replace("?", "").split()))
