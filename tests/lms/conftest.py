from dataclasses import dataclass
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from problembank.lms.export import Export, export
from problembank.lms.formats import FORMATS

from .readers import READERS

POST = Path(__file__).with_name("post.yaml")


@dataclass
class Exported:
    result: Export
    items: list

    @property
    def data(self):
        (path,) = self.result.files
        return path.read_bytes()

    @property
    def warnings(self):
        return "\n".join(self.result.warnings)


@pytest.fixture(params=READERS)
def to(request):
    return request.param


@pytest.fixture
def write_exam(tmp_path):
    """Writes an exam beside post.yaml, whose keys `template` replaces."""

    def write(problems=({"use": "post.yaml", "parts": ["sigma", "delta"]},), template=(), **exam):
        yaml = YAML()
        yaml.dump({**yaml.load(POST), **dict(template)}, tmp_path / "post.yaml")
        yaml.dump({"title": "Quiz", "problems": list(problems), **exam}, tmp_path / "exam.yaml")
        return tmp_path / "exam.yaml"

    return write


@pytest.fixture
def exported(tmp_path):
    """Exports an exam and reads it back."""

    def run(exam, to, variants=3, **options):
        out = tmp_path / f"bank{len(list(tmp_path.iterdir()))}{FORMATS[to].suffix}"
        result = export(exam, to=to, variants=variants, out=out, **options)
        items = [item for path in result.files for item in READERS[to](path.read_bytes())]
        return Exported(result, items)

    return run
