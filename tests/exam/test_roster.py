from pathlib import Path

import pytest

from problembank.errors import InputError
from problembank.exam.roster import MAX_STUDENTS, read_roster

SAMPLES = Path(__file__).parents[1] / "data" / "rosters"
CLASS = [
    ("20418833", "José Álvarez Peña"),
    ("20377105", "Åsa Lindqvist"),
    ("20455012", "Thị Mai Nguyễn"),
    ("20391276", "Siobhán O'Brien"),
    ("00731904", "Chidi Okafor"),
    ("20402958", "Łukasz Smith-Wójcik"),
]


@pytest.fixture
def read(tmp_path):
    def read_text(text, **options):
        path = tmp_path / "roster.csv"
        path.write_text(text, encoding="utf-8")
        return read_roster(path, **options)

    return read_text


def pairs(roster):
    return [(student.id, student.name) for student in roster.students]


@pytest.mark.parametrize(
    "name",
    [
        "blackboard_export.xls",
        "brightspace_export.csv",
        "canvas_export.csv",
        "canvas_export_semicolon.csv",
        "moodle_export.csv",
        "google_forms_download.csv",
        "google_forms_sheet.csv",
        "microsoft_forms.xlsx",
    ],
)
def test_every_export_gives_the_same_class(name):
    assert pairs(read_roster(SAMPLES / name)) == CLASS


def test_canvas_keeps_what_its_upload_needs_and_names_the_test_student():
    roster = read_roster(SAMPLES / "canvas_export.csv")
    assert roster.students[4].details == {
        "canvas_id": "51205",
        "canvas_name": "Okafor, Chidi",
        "school_id": "00731904",
        "username": "cokafor",
        "section": "MECH 220-01",
    }
    assert roster.warnings == [
        "canvas_export.csv, line 10: the course's test student was left out."
    ]


@pytest.mark.parametrize(
    "text",
    [
        "student,name\n0071,Ann Lee\n",
        "MECH 220, autumn\n\n NAME ; Student No. \n\nAnn Lee;0071\n;\nTotal;1\n",
        "sep=;\nMatrikelnummer;Name;Vorname\n0071;Lee;Ann\n",
        "Student\tID\nAnn Lee\t0071\n",
        "What is your student ID? (4 digits),Your name\n'0071,Ann  Lee\n",
        'student,name\n="0071",Ann Lee\nstudent,name\n',
        "0071,Ann Lee\n",
        "```csv\nstudent,name\n---,---\n0071,Ann Lee\n```\n",
        'ID,SIS User ID,Student\n,,Mögliche Punkte\n5,0071,"Lee, Ann"\n',
        'LastName,FirstName,ID,SIS User ID,Section\nLee,Ann,5,0071,"A, B"\n',
    ],
)
def test_layouts(read, text):
    assert pairs(read(text)) == [("0071", "Ann Lee")]


def test_a_student_named_like_a_total_is_kept(read):
    assert pairs(read("Last name,First name,ID\nMean,Sok,12\n")) == [("12", "Sok Mean")]


def test_names_alone_serve_as_ids(read):
    assert pairs(read("Name\nAnn Lee\nBo Ek\n")) == [("Ann Lee", "Ann Lee"), ("Bo Ek", "Bo Ek")]


def test_a_blank_id_falls_back_to_the_email_with_a_warning(read):
    roster = read("First name,Surname,ID number,Email address\nA,B,1,a@x.edu\nC,D,,c@x.edu\n")
    assert pairs(roster) == [("1", "A B"), ("c@x.edu", "C D")]
    assert "line 3: C D has no 'ID number'" in roster.warnings[0]


def test_canvas_without_school_ids_uses_the_login(read):
    roster = read('Student,ID,SIS Login ID,Section\n"Lee, Ann",5,alee,A\n')
    assert pairs(roster) == [("alee", "Ann Lee")]
    assert "school_id" not in roster.students[0].details


def test_rival_id_columns_are_settled_by_the_option(read):
    text = "Student ID,Candidate number,Name\n1,77,Ann\n"
    with pytest.raises(InputError, match="--id-column"):
        read(text)
    assert pairs(read(text, id_column="candidate number")) == [("77", "Ann")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("student,name\n", "no students"),
        ("colour,size\nred,big\n", "line 1: no column says who"),
        ("student,name\n1,Ann\n1,Bo\n", "line 3: '1' is also the student on line 2"),
        ("name\nAnn\nAnn\n", "line 3: 'Ann' is also the student on line 2"),
        ("student,name\n1,Ann\n,Bo\n", "line 3: Bo has no 'student'"),
        ("student,name\n2.04E+07,Ann\n", "line 2: a spreadsheet has rounded"),
        ("student,name\n1,Lee, Ann\n", "line 2: this row has 3 cells"),
        ("student,name\n1," + "x" * 201, "line 2: 'name' is longer"),
        ("student\n" + "\n".join(map(str, range(MAX_STUDENTS + 1))), "limit of 20,000"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)
