"""A stand-in for BioPortal's REST API on the loopback address, as far as scripts/fetch-bioportal uses it."""
import json
import math
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

KEY = "key-for-the-tests"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        self.server.requests.append((url.path, self.headers, time.monotonic()))
        mishaps = self.server.mishaps.get(url.path)
        mishap = mishaps.pop(0) if mishaps else None
        if isinstance(mishap, tuple):
            self.reply(*mishap)
        elif self.headers["Authorization"] != f"apikey token={KEY}":
            self.reply(401)
        elif url.path == "/ontologies":
            self.reply(200, json.dumps(self.listing(int(dict(parse_qsl(url.query))["page"]))).encode())
        else:
            _, _, acronym, *rest = url.path.split("/")
            ontology = self.server.ontologies[acronym]
            if rest == ["latest_submission"]:
                self.reply(200, json.dumps(ontology.get("submission", {})).encode())
            else:
                assert rest == ["submissions", str(ontology["submission"]["submissionId"]), "download"]
                self.download(ontology, cut=mishap == "cut")

    def listing(self, page):
        members = [{"acronym": acronym, "name": acronym.title(), **ontology.get("listed", {})}
                   for acronym, ontology in self.server.ontologies.items()]
        size = self.server.page_size
        if size is None:
            return members
        return {"page": page, "pageCount": math.ceil(len(members) / size),
                "collection": members[(page - 1) * size:][:size]}

    def download(self, ontology, cut):
        content = ontology["content"]
        headers = {"Content-Disposition": f'attachment; filename="{ontology.get("filename", "file.owl")}"'}
        if not (self.headers["Range"] and self.server.takes_ranges):
            return self.reply(200, content, headers, cut)
        start = int(self.headers["Range"].removeprefix("bytes=").rstrip("-"))
        self.reply(206 if start < len(content) else 416, content[start:], headers, cut)

    def reply(self, status, body=b"", headers=None, cut=False):
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **(headers or {})}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body[:len(body) // 2] if cut else body)

    def log_message(self, *_):
        pass


class StandIn(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.ontologies = {}
        self.mishaps = {}  # for a path, what its next requests get: "cut", or the arguments of `reply`
        self.requests = []
        self.page_size = None
        self.takes_ranges = True
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def add(self, acronym, content=b"Ontology()\n", number=1, master=None, **more):
        """Returns the path of its download."""
        submission = {"submissionId": number, "version": f"v{number}", "masterFileName": master}
        self.ontologies[acronym] = {"content": content, "submission": submission, **more}
        return f"/ontologies/{acronym}/submissions/{number}/download"

    def downloads(self):
        return [path.split("/")[2] for path, _, _ in self.requests if path.endswith("/download")]
