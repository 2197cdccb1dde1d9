"""The row that a picture's answers go into: a new one, or the one that they made before."""

from collections.abc import Mapping
from functools import cached_property

from checker.core.fields import Field
from checker.core.locale import Locale
from checker.core.problems import ReadError, UnusableError
from checker.core.words import Message
from checker.engine.formula import Formula
from checker.engine.model import METHOD
from checker.engine.packs.loading import load_pictures
from checker.serve import editing
from checker.serve.joint_cells import OpenJoint, address_at, editable_fields, row_of
from checker.serve.picture_answers import Answers
from checker.serve.snapshot import Snapshot
from checker.serve.typing_cells import readable, shown, spelt_out, typed

Written = tuple[Snapshot, dict[str, str]]
"""The bill with the answers in it, and the address of their joint."""


def answers_of(snapshot: Snapshot, sent: Mapping[str, str], locale: Locale) -> Answers:
    """A picture leaves the method blank where the config or the bill gives one for all joints."""
    known, name = load_pictures(snapshot.config.rulebook), sent.get("picture", "")
    if name not in known:
        raise UnusableError(Message("pictures.no-such", name=name))
    schema = snapshot.config.rulebook.schemas[known[name].kind]
    method, picture = schema.ours(METHOD), known[name]
    if editing.has_default(snapshot, schema, method):
        picture = picture.leaving_blank(method)
    answers = Answers(picture, sent, locale)
    if not answers.replies.keys() <= editable_fields(schema).keys():
        raise UnusableError(Message("page.out-of-date"))
    return answers


def _cells(snapshot: Snapshot, answers: Answers) -> dict[str, str]:
    try:
        return answers.cells(snapshot.config.rulebook.schemas[answers.picture.kind])
    except ReadError as error:
        raise UnusableError(error.message) from error


def added(snapshot: Snapshot, answers: Answers) -> Written:
    schema, locale = snapshot.config.rulebook.schemas[answers.picture.kind], answers.locale
    cells = {"description": locale.say(answers.picture.title), **_cells(snapshot, answers)}
    snapshot, row = editing.add_joint(snapshot, schema, locale, cells)
    snapshot = editing.with_picture(snapshot, row, answers.sent)
    return snapshot, address_at(snapshot, row)


class PicturedRow:
    """It is an ordinary row, and may have been edited since. No such edit is lost unless an answer sets that cell."""

    def __init__(self, opened: OpenJoint, afresh: bool) -> None:
        """With `afresh`, the answers set all the picture's cells."""
        if not opened.pictured:
            raise UnusableError(Message("pictures.not-pictured", id=opened.id))
        self.opened, self._afresh = opened, afresh
        first = answers_of(opened.snapshot, opened.pictured, opened.locale)
        self._taken_back = self._answers_in_cells(first)
        self.answers = first.having(dict(self._taken_back.values()))
        """Those that were given, but where a cell holds an answer as it stands, what the cell now holds."""

    def _edited(self, answers: Answers) -> list[Field]:
        made = _cells(self.opened.snapshot, answers)
        fields = (self.opened.schema.fields[name] for name in answers.fields)
        return [it for it in fields if shown(self.opened.slot(it).value) != shown(typed(it, made.get(it.name, "")))]

    def _answers_in_cells(self, first: Answers) -> dict[str, tuple[str, object]]:
        """Return, by field, the question that its edited cell answers and the answer."""
        found, questions = dict[str, tuple[str, object]](), first.picture.questions
        for field in self._edited(first):
            whole = (it.parts[0] for it in first.picture.cells.get(field.name, ()) if len(it.parts) == 1)
            name = next((it.text for it in whole if isinstance(it, Formula) and it.text in first.asked), "")
            cell, value = self.opened.slot(field).value, self.opened.joint.value(field.name)
            choices = questions[name].field.choices if name else {}
            fitting = [it for it in (shown(cell), value) if it in choices] if choices else []
            if fitting or (name and not choices and isinstance(cell, float)):
                found[field.name] = name, fitting[0] if fitting else cell
        return found

    def departures(self, answers: Answers) -> dict[str, str]:
        """Return by its title each edited cell that the picture cannot show, and that these answers leave as it is."""
        locale, changes, found = self.opened.locale, self._changes(answers), {}
        for field in self._edited(self.answers):
            if field.name not in self._taken_back and field.name not in changes:
                slot = self.opened.slot(field)
                text = readable(field, shown(spelt_out(field, slot.value, slot.unit)), locale)
                found[locale.say(field.title)] = text or locale.word("pictures.not-given")
        return found

    @cached_property
    def _made(self) -> dict[str, str]:
        return _cells(self.opened.snapshot, self.answers)

    def _changes(self, answers: Answers) -> dict[str, str]:
        now = _cells(self.opened.snapshot, answers)
        names = [name for name in (*answers.fields, *self.answers.replies) if now.get(name) != self._made.get(name)]
        names += [field.name for field in self._edited(answers)] if self._afresh else []
        return {name: now.get(name, "") for name in names}

    def written(self, answers: Answers) -> Written:
        opened = self.opened
        if answers.picture.name != self.answers.picture.name:
            raise UnusableError(Message("page.out-of-date"))
        changes = ((opened.schema.fields[name], text) for name, text in self._changes(answers).items())
        edits = [edit for field, text in changes for edit in editing.in_this_case(opened, field, text, field.unit)]
        snapshot = editing.with_picture(editing.edited(opened.snapshot, edits), row_of(opened.origin), answers.sent)
        for row in (opened.rows - {row_of(opened.origin)}) & snapshot.pictured.keys():
            other = answers_of(snapshot, snapshot.pictured[row], opened.locale)
            snapshot = editing.with_picture(snapshot, row, other.typed_in(self._for_all_cases(answers)).sent)
        return snapshot, address_at(snapshot, opened.origin)

    def _for_all_cases(self, answers: Answers) -> dict[str, str]:
        """Return the new answers that change no load."""
        fields, shared = self.opened.schema.fields, {}
        for name, text in answers.texts.items():
            if text != self.answers.texts[name]:
                cells = self.answers.typed_in({name: text}).answered.cells()
                before = self.answers.answered.cells()
                if all(cells.get(it) == before.get(it) for it in answers.picture.cells if fields[it].load):
                    shared[name] = text
        return shared
