"""What a student's code may read: Python, its packages and the system's libraries, less what is hidden."""

import site
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from checker.submission.confinement.landlock import LIST, READ, READ_WRITE, Grant

_SYSTEM = """
    /bin /lib /lib64 /usr/bin /usr/lib /usr/lib64 /usr/local/lib /nix/store /etc/ld.so.cache
    /etc/localtime /etc/mime.types /usr/share/zoneinfo /usr/share/locale
    /etc/fonts /usr/share/fonts /usr/local/share/fonts /usr/share/matplotlib
    /sys/devices/system/cpu /dev/zero /dev/random /dev/urandom
"""


def grants(hidden: Sequence[Path], temporary: Path) -> tuple[Grant, ...]:
    """`temporary` is the folder that holds every worker's scratch folder."""
    package = Path(__file__).resolve().parents[2]
    search_path = {Path(entry).resolve() for entry in sys.path if entry}
    solvers = [folder / "reference_solutions" for folder in {package.parent, *search_path}]
    hidden = [*hidden, *(folder.resolve() for folder in solvers if folder.is_dir())]

    # Python itself stays readable even inside a hidden folder, such as a course folder with its venv.
    needed = {Path(path).resolve() for path in (*_SYSTEM.split(), *_python_folders(), package)}
    # Of a checkout, only the package is needed: the rest may hold sheets.
    extra = {path for path in search_path - {package.parent} if not any(map(path.is_relative_to, hidden))}
    found = [grant for root in sorted(needed | extra) for grant in _without(root, [*hidden, temporary])]
    return (*dict.fromkeys(found), Grant(Path("/dev/null"), READ_WRITE))


def _python_folders() -> Iterator[str | Path]:
    yield from site.getsitepackages()
    yield site.getusersitepackages()
    yield sysconfig.get_path("stdlib")
    yield sys.executable
    for prefix in (sys.prefix, sys.base_prefix):
        yield from (Path(prefix, name) for name in ("lib", "lib64", "pyvenv.cfg"))


def _without(path: Path, hidden: Sequence[Path]) -> Iterator[Grant]:
    """Landlock can only allow. So a folder with something hidden in it is allowed entry by entry."""
    inside = [secret for secret in hidden if secret.is_relative_to(path)]
    if path in inside:
        return
    if not inside:
        yield Grant(path, READ)
        return
    yield Grant(path, LIST)  # importing needs the names
    with suppress(OSError):
        for entry in sorted(path.iterdir()):
            if not entry.is_symlink():
                yield from _without(entry, inside)
