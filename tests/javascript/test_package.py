"""The JavaScript package, packed and installed outside the checkout, and its page in a browser."""

import functools
import http.server
import json
import re
import shutil
import threading
from pathlib import Path

import mpmath
import pytest
from helpers import COMPOSED, F32, ROOT, run

HERE = ROOT / "tests/javascript"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    run("npm", "pack", ROOT / "js", cwd=folder)
    (folder / "package.json").write_text('{"type": "module"}')
    run("npm", "install", "--offline", "--no-audit", "--no-fund", *folder.glob("*.tgz"), cwd=folder)
    return folder


@pytest.mark.parametrize("entry", ["halfulp", "halfulp/inline"])
def test_numbers_arrays_modes_and_refusals(entry, project):
    (project / "calls.test.js").write_text((HERE / "calls.test.js").read_text().replace('"halfulp"', f'"{entry}"'))
    run("node", "--test", "calls.test.js", cwd=project)


def test_the_types_take_right_calls_only(project):
    options = ("--noEmit", "--strict", "--target", "es2022", "--module", "node16")
    run("tsc", *options, shutil.copy(HERE / "types.ts", project), cwd=project)


def test_it_exports_listed_functions_only(project):
    script = "import * as all from 'halfulp'; console.log(JSON.stringify(Object.keys(all)))"
    names = set(json.loads(run("node", "--input-type=module", "-e", script, cwd=project).stdout))
    assert (
        {"exp", "pow", "f32", "f64"}
        <= names
        <= {*F32, *(n for n in COMPOSED if "complex" not in COMPOSED[n]), "f32", "f64"}
    )


# The browser prints a page when it has loaded, so an image keeps it loading until the summary is there.
WAIT = """<img src="held"><script>
new MutationObserver(() => fetch("done")).observe(document.querySelector("#summary"), {childList: true})</script>"""


class Page(http.server.SimpleHTTPRequestHandler):
    is_done = threading.Event()

    def do_GET(self):
        if self.path == "/done":
            self.is_done.set()
        elif self.path == "/held":
            self.is_done.wait(60)
        if self.path != "/":
            return super().do_GET()
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write((Path(self.directory) / "example.html").read_bytes() + WAIT.encode())


def in_browser(folder, tmp_path):
    """The folder's example.html, once its summary is there."""
    Page.is_done.clear()
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Page, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        options = ("--headless", "--no-sandbox", "--disable-background-networking", f"--user-data-dir={tmp_path}")
        page = run("chromium", *options, "--dump-dom", f"http://127.0.0.1:{server.server_port}/").stdout
        server.shutdown()
    return page


def test_the_inline_module_runs_alone_in_a_worker(project, tmp_path):
    site = tmp_path / "site"
    site.mkdir()
    text = (project / "node_modules/halfulp/dist/inline.js").read_text()
    assert not re.search(r"\b(await|import)[ .(]", text)
    (site / "inline.js").write_text(text)
    (site / "worker.js").write_text('import { pow } from "./inline.js"; postMessage([pow(10, 23), pow(10, 23, "up")]);')
    (site / "example.html").write_text("""<p id="summary"></p><script>
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = worker.onerror = (event) => { summary.textContent = `${event.data}`; };
    </script>""")
    assert ">1e+23,1.0000000000000001e+23<" in in_browser(site, tmp_path / "profile")


def test_the_page_shows_the_right_results_in_a_browser(project, tmp_path):
    page = in_browser(ROOT / "js", tmp_path)
    assert re.search(r">\d+ of \d+ results are not the nearest double", page)
    examples = re.findall(r"<td>(\w+)\(([^)]*)\)</td><td>([^<]*)</td><td>([^<]*)</td>", page)
    assert examples
    with mpmath.workprec(200):
        for name, arguments, browsers, ours in examples:
            function = {"pow": mpmath.power, "log2": lambda x: mpmath.log(x, 2)}.get(name) or getattr(mpmath, name)
            exact = function(*(mpmath.mpf(float(word)) for word in arguments.split(",")))
            assert float(ours) == float(exact) != float(browsers), name
