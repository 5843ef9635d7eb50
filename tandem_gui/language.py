"""Chooses the window's language, and loads its translations."""

import os
from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from solver_core.text import set_translator
from tandem_gui.catalogue import CONTEXT, TASK_LANGUAGE, catalogue_path
from tandem_gui.document.folders import settings

SETTING = "language"
ENGLISH = "en"
# Each in its own language, for someone who cannot read the present one.
NAMES = {ENGLISH: "English", "ko": "한국어"}
NEXT_START = {
    ENGLISH: "Tandem will be in English from its next start.",
    "ko": "Tandem을 다시 시작하면 한국어로 표시됩니다.",
}

_translators: list[QTranslator] = []


def chosen_language() -> str:
    """The View menu's choice, or else the first of the system's languages that Tandem has."""
    wanted = [str(settings().value(SETTING)), *(tag.split("-")[0] for tag in QLocale.system().uiLanguages())]
    return next((language for language in wanted if language in NAMES), ENGLISH)


def use_language(language: str) -> None:
    """Applies to text that is made from now on, here and in background tasks."""
    while _translators:
        QCoreApplication.removeTranslator(_translators.pop())
    set_translator(str)
    os.environ.pop(TASK_LANGUAGE, None)
    if language == ENGLISH or not _install(str(catalogue_path(language).with_suffix(".qm"))):
        return
    # Qt's own text: standard buttons, file dialogs and the menus of text boxes.
    _install(f"{QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)}/qtbase_{language}.qm")
    # Cached, since the canvas and the tables ask again at each repaint.
    set_translator(cache(lambda text: QCoreApplication.translate(CONTEXT, text)))
    os.environ[TASK_LANGUAGE] = language


def _install(path: str) -> bool:
    translator = QTranslator()
    if not translator.load(path):
        return False
    _translators.append(translator)
    QCoreApplication.installTranslator(translator)
    return True
