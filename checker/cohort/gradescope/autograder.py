"""Marks the one submission that Gradescope has put in place, and writes its results file."""

import json
import sys
from pathlib import Path
from typing import Any

from checker.checking import Examiner
from checker.cohort.grader import load_examiner
from checker.cohort.gradescope.settings import ROSTER, SETTINGS, SHEET, Settings
from checker.errors import UsageError
from checker.report.words import REFERENCE, VERDICTS
from checker.result import AnswerResult, Result
from checker.submission import Runner
from checker.submission.confinement import require_protections


def main(root: Path) -> None:
    settings = Settings.from_json((root / "source" / SETTINGS).read_text("utf-8"))
    try:
        results = _results(_marked(root, settings), settings.visibility)
    except UsageError as error:  # it may quote the sheet, so only the tutor's log has it
        print(f"mechcheck: {error}", file=sys.stderr)
        results = {"score": 0, "output": "The autograder is not set up rightly. Please tell your tutor."}
    unfinished = root / "results" / "unfinished"
    unfinished.write_text(json.dumps({**results, "stdout_visibility": "hidden"}, indent=2))
    unfinished.replace(root / "results" / "results.json")


def _marked(root: Path, settings: Settings) -> Result:
    if settings.confine and not settings.allow_unconfined:
        require_protections()
    source = root / "source"
    roster = source / ROSTER if (source / ROSTER).exists() else None
    examiner = load_examiner(source / SHEET, roster, settings.language)
    with Runner(settings.limits, settings.confine, [source, root / "results"]) as runner:
        return examiner.check(root / "submission", runner, _student(root, examiner), settings.reveal)


def _student(root: Path, examiner: Examiner) -> str | None:
    """Who handed in. Of a team, the file must say whose values it uses."""
    try:
        [user] = json.loads((root / "submission_metadata.json").read_bytes())["users"]
    except (OSError, ValueError, KeyError):
        return None
    labels = [str(user[key]) for key in ("sid", "email", "name") if user.get(key)]
    return examiner.identify(*labels) or next(iter(labels), None)


def _results(result: Result, visibility: str) -> dict[str, Any]:
    return {
        "score": result.points,
        "output": "\n".join(result.notes),
        "output_format": "text",
        "test_output_format": "text",
        "tests": [_test(answer, result.language, visibility) for answer in result.answers],
        "extra_data": {"needs_tutor": result.needs_tutor},
    }


def _test(answer: AnswerResult, language: str, visibility: str) -> dict[str, Any]:
    lines = [f"{VERDICTS[answer.verdict](language)}: {answer.message}"]
    lines += [f"{REFERENCE(language)}: {answer.reference}"] if answer.reference else []
    return {
        "name": f"{answer.task}.{answer.name}",
        "score": answer.points,
        "max_score": answer.max_points,
        "status": "passed" if answer.passed else "failed",
        "output": "\n".join(lines),
        "visibility": visibility,
    }


if __name__ == "__main__":
    main(Path(sys.argv[1]))
