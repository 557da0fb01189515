"""All that a student needs, made from the sheet: three templates, a page to print and a self-check file."""

from checker.handout.notebook import notebook
from checker.handout.printable import printable
from checker.handout.script import script
from checker.handout.typed import typed_answers
from checker.selfcheck import SUFFIX
from checker.selfcheck.sealing import seal_sheet
from checker.sheet.reader import Sheet


def handout_files(sheet: Sheet) -> dict[str, str]:
    """The text of each file, by its name. The same sheet always gives the same files."""
    stem = sheet.path.stem
    return {
        f"{stem}.ipynb": notebook(sheet, stem + SUFFIX),
        f"{stem}.py": script(sheet, stem + SUFFIX),
        f"{stem}.answers.yaml": typed_answers(sheet, stem + SUFFIX, f"{stem}.answers.yaml"),
        f"{stem}.html": printable(sheet),
        stem + SUFFIX: seal_sheet(sheet).to_text(),
    }
