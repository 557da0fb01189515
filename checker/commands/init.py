"""`mechcheck init`"""

import argparse
import shlex
from pathlib import Path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="the new course's folder")
    parser.add_argument(
        "--source",
        metavar="URL",
        help="a git URL or path from which CI installs mechcheck (default: a copy of this one, put into DIR)",
    )


def run(options: argparse.Namespace) -> int:
    from checker.scaffold.course import EXAMPLE, start_course

    start_course(options.folder, options.source)
    print(
        f"Started a course in {options.folder}. Keep it private: its sheets give every answer.\n\n"
        f"  cd {shlex.quote(str(options.folder))}\n"
        f"  mechcheck grade sheets/{EXAMPLE}.yaml submissions/{EXAMPLE} --out results/{EXAMPLE}\n\n"
        "README.md says how to go on."
    )
    return 0
