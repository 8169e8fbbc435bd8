import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from pension_rules.web.app import create_app

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="session")
def app():
    return create_app()


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def teacher():
    """As typed in the form. 30 10/12 years x $98,500 / 55 = $55,219.70 a year, or $4,601.64 a month."""
    return {
        "plan": "TPAF",
        "born": "3/14/1968",
        "enrolled": "9/1/1996",
        "date": "7/1/2027",
        "service": "30 years 10 months",
        "salary": "$98,500",
    }


@pytest.fixture(scope="session")
def serve():
    """Starts `pension-rules serve` on a free loopback port, and gives its process and address."""
    started = []

    def start():
        command = [sys.executable, "-m", "pension_rules", "serve", "--port", "0"]
        started.append(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True))
        address = re.search(r"http://\S+", started[-1].stdout.readline())
        assert address, started[-1].stderr.read()
        return started[-1], address[0]

    yield start
    for process in started:
        process.terminate()
        process.communicate(timeout=60)


@pytest.fixture(scope="session")
def url(serve):
    return serve()[1]


@pytest.fixture(scope="session")
def browser():
    lacking = pytest.fail if os.environ.get("PENSION_RULES_REQUIRE_BROWSER") else pytest.skip
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        lacking("the browser tests need Chromium on PATH (on Debian: apt-get install chromium)")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        lacking("the browser tests need Playwright (pip install '.[test]')")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def page(browser, url):
    """The blank form. A test fails if a script does, if the security policy is broken or if another host is asked."""
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: request.url.startswith(url) or faults.append(request.url))
    page.goto(url)
    yield page
    page.close()
    assert faults == []


@pytest.fixture
def printed_pages():
    return lambda page: len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True)))
