"""The HTML report in headless Chromium."""
import html
import json
import re
import shutil
import subprocess

import pytest
from program import run, write_ontology

LABEL = "</code><img src=x onerror=document.title=1>"

# Appended to the page: types into the filter box, and writes down what the browser then shows.
PROBE = """<script>
const all = selector => [...document.querySelectorAll(selector)];
const visible = () => all('article').filter(item => item.offsetHeight > 0).map(item => item.querySelector('code'));
const seen = {before: visible().map(code => code.textContent), images: all('img').length, title: document.title,
              links: all('a').map(link => link.protocol), graphs: all('svg').map(svg => svg.getBBox().width)};
const filter = document.getElementById('filter');
filter.value = 'SECOND';
filter.dispatchEvent(new Event('input'));
seen.after = visible().map(code => code.textContent);
document.body.textContent = 'SEEN' + JSON.stringify(seen);
</script>"""


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_the_page_filters_draws_and_keeps_labels_as_text(tmp_path):
    ontology = write_ontology(tmp_path / "k.ofn", "SubClassOf(:First :Goal)", "SubClassOf(<javascript:second> :Goal)",
                              f'AnnotationAssertion(rdfs:label :First "{LABEL}")')
    page = tmp_path / "page.html"
    page.write_text(run("abduce", ontology, "--observe", "a Type Goal", "--why", "--format", "html").stdout + PROBE)
    browser = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
               "--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={tmp_path}/profile", "--dump-dom"]
    dom = subprocess.run([*browser, page.as_uri()], capture_output=True, text=True, check=True, timeout=300).stdout
    seen = json.loads(html.unescape(re.search(r"<body>SEEN(.*})", dom)[1]))

    assert sorted(seen["before"]) == [f"a Type '{LABEL}'", "a Type second"]
    assert seen["after"] == ["a Type second"]
    assert (seen["images"], seen["title"], set(seen["links"])) == (0, "surmise report", {"http:"})
    assert len(seen["graphs"]) == 2 and all(width > 0 for width in seen["graphs"])
