"""The open plant. Every change passes through here, and every view follows its signals."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from solver_core.analysis.assessment import Assessment, assess
from solver_core.analysis.evaluation import Evaluation
from solver_core.errors import InputError
from solver_core.optimise.result import Result
from solver_core.plant.model import Plant
from solver_core.plant.plan import Plan
from solver_core.plant.soundness import require_sound
from solver_core.text import tr
from solver_core.units import Units
from tandem_gui.document.selection import Ref

Edit = Callable[[Plant], Plant]
_UNDO_STEPS = 1000


@dataclass(frozen=True)
class State:
    scored: Assessment
    # The solve that gave this very plan for this very plant, if one did.
    result: Result | None = None


class _Step(QUndoCommand):
    def __init__(self, text: str, before: State, after: State, enter: Callable[[State], None]) -> None:
        super().__init__(text)
        self._before, self._after, self._enter = before, after, enter

    def redo(self) -> None:
        self._enter(self._after)

    def undo(self) -> None:
        self._enter(self._before)


class Document(QObject):
    # What the views show has changed, perhaps only for the length of a drag or a solve.
    changed = Signal()
    # The plant itself has changed: by an edit, a result, an undo or opening.
    committed = Signal()
    # The user has made an edit.
    edited = Signal()
    opened = Signal()
    saved = Signal()
    selection_changed = Signal()
    # Something to tell the user, and whether it is an error.
    notice = Signal(str, bool)
    # A point that the canvas should bring into view.
    reveal = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)
        self.path: Path | None = None
        self.units = Units()
        self.selection: tuple[Ref, ...] = ()
        self._state = State(assess(Plant()))
        self._preview: Assessment | None = None
        self._previous: Evaluation | None = None
        self._stored: Plant | None = self.plant

    @property
    def plant(self) -> Plant:
        return self._state.scored.plant

    @property
    def scored(self) -> Assessment:
        return self._state.scored

    @property
    def shown(self) -> Assessment:
        return self._preview or self.scored

    @property
    def previewing(self) -> bool:
        return self._preview is not None

    @property
    def result(self) -> Result | None:
        return None if self._preview else self._state.result

    @property
    def baseline(self) -> Evaluation | None:
        """The figures from before the last change, to show the difference."""
        return self.scored.evaluation if self._preview else self._previous

    @property
    def modified(self) -> bool:
        return self.plant != self._stored

    @property
    def has_work_to_lose(self) -> bool:
        """An example that was only optimised holds nothing that one click would not bring back."""
        if self.path is None and self._stored is not None and self._state.result is not None:
            return replace(self.plant, plan=None) != replace(self._stored, plan=None)
        return self.modified

    def load(self, scored: Assessment, path: Path | None, *, modified: bool = False) -> None:
        self.path, self.selection = path, ()
        self._stored = None if modified else scored.plant
        self._state, self._preview, self._previous = State(scored), None, None
        self.undo_stack.clear()
        for signal in (self.opened, self.committed, self.changed, self.selection_changed):
            signal.emit()

    def mark_saved(self, path: Path) -> None:
        self.path, self._stored = path, self.plant
        self.saved.emit()

    def edit(self, text: str, change: Edit, select: Iterable[Ref] | None = None) -> bool:
        """Make one undoable change. One that breaks a rule is refused with a notice."""
        try:
            plant = change(self.plant)
            require_sound(plant, self.plant)
        except InputError as error:
            self.preview(None)
            self.notice.emit(tr("Not changed: {cause}").format(cause=error), True)
            return False
        if plant == self.plant:
            self.preview(None)
        else:
            still_true = plant.poses_same_problem(self.plant) and plant.plan == self.plant.plan
            self._push(text, State(assess(plant), self._state.result if still_true else None))
            self.edited.emit()
        if select is not None:
            self.select(select)
        return True

    def adopt(self, result: Result, *, as_step: bool = True) -> None:
        """Make a solve's plan the current one. The result must be for the plant as it is now."""
        state = State(self.with_plan(result.plan, result.evaluation), result)
        if as_step and state.scored.plant.plan != self.plant.plan:
            self._push(tr("Optimise"), state)
        else:
            self._enter(state, keep_baseline=True)

    def with_plan(self, plan: Plan, evaluation: Evaluation) -> Assessment:
        return Assessment(
            replace(self.plant, plan=plan.with_extras_of(self.plant.plan or Plan())), (), evaluation
        )

    def preview(self, scored: Assessment | None) -> None:
        """Show a plant that is not, or not yet, the document's own."""
        if scored is not self._preview:
            self._preview = scored
            self.changed.emit()

    def _push(self, text: str, state: State) -> None:
        self.undo_stack.push(_Step(text.replace("\n", " "), self._state, state, self._enter))

    def _enter(self, state: State, *, keep_baseline: bool = False) -> None:
        if not keep_baseline:
            self._previous = self.scored.evaluation
        self._state, self._preview = state, None
        self.select(self.selection)
        self.committed.emit()
        self.changed.emit()

    def select(self, refs: Iterable[Ref]) -> None:
        selection = tuple(ref for ref in dict.fromkeys(refs) if ref.exists_in(self.plant))
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def set_units(self, units: Units) -> None:
        self.units = units
        self.changed.emit()
