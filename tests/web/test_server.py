"""The guards, and the real server on loopback."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from threading import Barrier
from urllib.parse import urlencode, urlsplit

import pytest
from click.testing import CliRunner

from pension_rules.cli import main
from pension_rules.cli import serve as serve_command
from pension_rules.web import pages
from pension_rules.web.app import create_app

CLIENTS = 20


def post(url, path, body, headers):
    connection = HTTPConnection(urlsplit(url).netloc, timeout=60)
    connection.request("POST", path, body, headers)
    response = connection.getresponse()
    return response.status, response.read().decode()


def test_twenty_clients_at_once_each_get_their_own_answer_and_none_is_logged(serve, teacher):
    """The server is new, so the clients also race to fill the law's caches."""
    process, url = serve()
    together = Barrier(CLIENTS)

    def ask(number):
        # 33 years / 55 / 12 months is a twentieth of the salary.
        monthly = 4000 + number
        plan = ("TPAF", "PERS")[number % 2]
        member = teacher | {"plan": plan, "id": f"member-{number}", "service": "33y", "salary": 20 * monthly}
        together.wait(60)
        answer = json.loads(post(url, "/api/estimate", json.dumps(member), {})[1])
        assert (answer["id"], answer["allowance"]["monthly"]) == (member["id"], f"{monthly}.00")
        _, html = post(url, "/", urlencode(member), {"Content-Type": "application/x-www-form-urlencoded"})
        assert f"Estimate for {member['id']}</h1>" in html
        assert f"<strong>${monthly:,}.00</strong>" in html

    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(ask, range(CLIENTS)))
    process.terminate()
    greeting = f"The analyst's page is at {url}bills\nPress Ctrl+C to stop.\n"
    assert (process.stdout.read(), process.stderr.read()) == ("", greeting)


def test_a_huge_request_is_refused_on_its_headers(url):
    connection = HTTPConnection(urlsplit(url).netloc, timeout=60)
    connection.request("POST", "/api/estimate", None, {"Content-Length": str(10**9)})
    response = connection.getresponse()
    assert (response.status, response.getheader("Cache-Control")) == (413, "no-store")


def test_an_oversized_form_gets_a_page_that_says_so(client):
    response = client.post("/", data={"salaries": "9" * 2_000_000})
    assert response.status_code == 413
    assert "The request is larger than 1 MB" in response.text


@pytest.mark.parametrize("host", ["localhost:8000", "127.0.0.1", "[::1]:8000", "LOCALHOST"])
def test_this_computers_names_are_answered(client, host):
    assert client.get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize("host", ["example.test", "localhost.example.test", "127.0.0.1.example.test:8000", ""])
def test_a_foreign_host_header_is_refused_on_loopback_only(client, host):
    assert client.get("/", headers={"Host": host}).status_code == 400
    assert create_app(loopback=False).test_client().get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "path", ["/", "/rules", "/bills", "/notes/none", "/static/page.js", "/static/page.css", "/missing", "/api/estimate"]
)
def test_every_response_carries_the_policy_and_is_not_cached(client, path):
    with client.get(path) as response:
        assert response.headers["Content-Security-Policy"].startswith("default-src 'none'")
        assert response.headers["Cache-Control"] == "no-store"
        assert "Set-Cookie" not in response.headers


def test_a_failure_shows_no_traceback_and_logs_no_fact(client, teacher, monkeypatch, capsys):
    def fail(form, *_):
        raise KeyError(form["born"])

    monkeypatch.setattr(pages, "answer", fail)
    response, log = client.post("/", data=teacher), capsys.readouterr().err
    assert response.status_code == 500
    assert "KeyError" in log
    assert "KeyError" not in response.text
    assert teacher["born"] not in log


def test_listening_elsewhere_brings_a_warning(monkeypatch):
    class Elsewhere:
        loopback, url = False, "http://192.0.2.1:8000/"

        def run(self):
            pass

    monkeypatch.setattr(serve_command, "listen", lambda *_: Elsewhere())
    assert "warning: other computers can reach" in CliRunner().invoke(main, ["serve", "--host", "192.0.2.1"]).stderr


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = CliRunner().invoke(main, ["serve", "--port", str(taken.getsockname()[1])])
    assert result.exit_code == 2
    assert "choose another --port" in result.stderr
