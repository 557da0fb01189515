"""`mechcheck verify`"""

import argparse
from pathlib import Path

from checker.commands import options as shared


def add_arguments(parser: argparse.ArgumentParser) -> None:
    shared.add_sheet(parser)
    parser.add_argument("solution", type=Path, nargs="?", metavar="SOLUTION")
    parser.add_argument("--task", metavar="ID")
    parser.add_argument("--all", action="store_true")
    shared.add_json(parser)
    shared.add_student(parser)


def run(options: argparse.Namespace) -> int:
    from checker.audit.reports import review_json, review_text
    from checker.audit.solutions import review
    from checker.audit.text.documents import read_solution
    from checker.sheet.reader import load_sheet

    sheet = load_sheet(options.sheet, student=options.student, language=options.language)
    found = review(read_solution(shared.require_file(options.solution)), sheet, options.task)
    if options.json:
        shared.print_json(review_json(found, sheet.language))
    else:
        print(review_text(found, sheet.language, options.all))
    return int(found.counts["fails"] > 0)
