"""The folder in which a student's code runs."""

import os
import shutil
import stat
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from checker.text_files import decode


def fill(folder: Path, files: Mapping[Path, Path]) -> None:
    """Copy each file to its relative path. Modules become UTF-8, unless they name their encoding."""
    for relative, source in files.items():
        target = folder / relative
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.suffix != ".py" or b"coding" in (data := source.read_bytes())[:200]:
            shutil.copyfile(source, target)
        else:
            target.write_bytes(decode(data).encode())


def remove(folder: Path) -> None:
    """Delete a folder, whatever was left in it: `shutil.rmtree` fails on locked and on very deep folders."""
    pending, moved = [str(folder)], 0
    with suppress(OSError):
        while pending:
            current = pending.pop()
            for entry in list(os.scandir(current)):
                if not entry.is_dir(follow_symlinks=False):
                    os.unlink(entry.path)
                    continue
                os.chmod(entry.path, stat.S_IRWXU)
                moved += 1
                pending.append(os.path.join(folder, f".removed-{os.getpid()}-{moved}"))
                os.rename(entry.path, pending[-1])  # to the top, so that paths stay short
            if current != str(folder):
                os.rmdir(current)
        os.rmdir(folder)


def exceeds(folder: Path, size: int, entries: int) -> bool:
    """Whether the folder holds more bytes or more entries than this."""
    pending = [str(folder)]
    while pending:
        with suppress(FileNotFoundError), os.scandir(pending.pop()) as listing:
            for entry in listing:
                entries -= 1
                size -= entry.stat(follow_symlinks=False).st_size
                if entries < 0 or size < 0:
                    return True
                if entry.is_dir(follow_symlinks=False):
                    pending.append(entry.path)
    return False
