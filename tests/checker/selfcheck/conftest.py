import pytest

from checker import load_sheet
from checker.selfcheck.sealing import seal_sheet
from tests.generators.handouts import BEAM


@pytest.fixture(scope="session")
def sealed(tmp_path_factory):
    """The self-check file of a sheet's text. The sheet lies beside it as week.yaml."""

    def seal(text=BEAM, **options):
        folder = tmp_path_factory.mktemp("sealed")
        (folder / "week.yaml").write_text(text, encoding="utf-8")
        path = folder / "week.selfcheck.json"
        path.write_text(seal_sheet(load_sheet(folder / "week.yaml", **options)).to_text())
        return path

    return seal
