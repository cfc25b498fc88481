import socket
from contextlib import suppress

import httpx
import pytest

from problembank.web import listening


@pytest.fixture
def run(cli, monkeypatch):
    """Runs `serve` up to the point at which it would wait for requests."""
    hosts = []
    monkeypatch.setattr(
        listening, "run", lambda _, listener: hosts.append(listener.getsockname()[0])
    )
    monkeypatch.delenv("PROBLEMBANK_DATABASE", raising=False)

    def serve(*arguments):
        outcome = cli("serve", "--port", "0", *arguments)
        outcome.hosts = hosts
        return outcome

    return serve


def test_practice_starts_with_no_set_up_and_limits_headers(launch):
    with httpx.Client(base_url=launch().address, trust_env=False, timeout=60) as client:
        with suppress(httpx.TransportError):  # it may hang up before the refusal is read
            assert client.get("/", headers={"x-long": "a" * 1_000_000}).status_code == 400
        assert "Two rods close a gap when heated" in client.get("/").text


def test_it_listens_on_loopback_and_prints_no_secret(course, run):
    outcome = run(course.generate().folder)
    assert outcome.code == 0 and outcome.hosts == ["127.0.0.1"]
    address = course.links()["007"].partition("/paper")[0]
    assert f"{address}/instructor" in outcome.out and not address.endswith(":0")
    assert course.secret() not in outcome.out + outcome.err


def test_the_public_address_and_the_secret_are_remembered(course, run):
    run(course.generate().folder, "--url", "https://exams.example.edu/")
    links, secret = course.links(), course.secret()
    assert links["007"].startswith("https://exams.example.edu/paper/")
    run(course.folder)
    assert (course.links(), course.secret()) == (links, secret)
    run(course.folder, "--new-secret")
    assert course.links() == links and course.secret() != secret


def test_links_that_would_miss_the_server_are_pointed_out(course, run):
    assert "warning" not in run(course.generate().folder).err
    assert "links lead to" in run(course.folder, "--url", "http://lab.example:8000").err


def test_a_busy_port(course, run):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        outcome = run(course.generate().folder, "--port", port)
        assert outcome.code == 2 and f"port {port} is in use" in outcome.err
        with listening.listen("127.0.0.1", port, or_next=True) as spare:
            assert spare.getsockname()[1] > port


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--database", "not an address with hunter2"], "not a database address"),
        (["--database", "mysql://me:hunter2@localhost/x"], "not supported"),
        (["--database", "sqlite://"], "in memory"),
        (["--database", "sqlite:///exam.yaml"], "cannot be opened"),
        (["--url", "exams.example.edu"], "https://"),
        (["--backup", "copy.sqlite3"], "never been served"),
    ],
)
def test_bad_options(course, run, options, words):
    outcome = run(course.generate().folder, *options)
    assert outcome.code == 2 and words in outcome.err and "hunter2" not in outcome.err


def test_a_database_that_does_not_answer(course, run):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"postgresql://me:hunter2@127.0.0.1:{closed.getsockname()[1]}/x"
        outcome = run(course.generate().folder, "--database", url)
    assert outcome.code == 2 and "server is running" in outcome.err and "hunter2" not in outcome.err


def test_folders_that_cannot_be_served(course, run, tmp_path):
    assert "no keys/key.json" in run("nowhere").err
    assert not (tmp_path / "nowhere").exists()
    assert "--roster" in run(course.generate(versions=True).folder).err
    assert "serve DIR" in run("--new-secret").err
