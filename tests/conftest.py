import os
import textwrap
from dataclasses import dataclass

import pytest
from hypothesis import settings

from problembank.cli.app import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _fail_if_skipped_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _fail_if_skipped_in_ci((yield))


def _fail_if_skipped_in_ci(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"skipped, which CI does not allow: {report.longrepr}"
    return report


@dataclass
class Outcome:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs the command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Outcome(stopped.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    """Writes a text file into the test's folder."""

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


ROD = """\
title: Rod
given:
  P: 10 to 90 by 1 kN
  L: 200 to 900 by 10 mm
  d: 15 to 40 by 1 mm
  E: 200 GPa
require:
  - sigma < [250 MPa]
statement: |
  A rod has {{ L = }}, {{ d = }} and {{ E = }}, and carries {{ P = }}.
steps:
  - say: The area is
    let: A = pi*d^2/4
  - let: sigma = P/A
  - let: delta = sigma*L/E
ask:
  sigma: {text: the stress, unit: MPa}
  delta: {text: the stretch, unit: mm}
mistakes:
  - {with: d = 2*d, hint: That is a diameter.}
"""


@pytest.fixture
def rod(write):
    """Writes rod.yaml, a small sound template, with each (old, new) pair of texts replaced."""

    def write_rod(*changes, name="rod.yaml"):
        text = ROD
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return write(name, text)

    return write_rod
