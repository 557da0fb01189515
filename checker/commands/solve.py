"""`mechcheck solve`"""

import argparse

from checker.commands.options import add_json, add_sheet, add_student, print_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sheet(parser)
    add_json(parser)
    add_student(parser)


def run(options: argparse.Namespace) -> int:
    from checker.report.references import references_json, references_text
    from checker.sheet.reader import load_sheet

    sheet = load_sheet(options.sheet, student=options.student, language=options.language)
    if options.json:
        print_json(references_json(sheet))
    else:
        print(references_text(sheet))
    return 0
