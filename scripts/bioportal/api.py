"""A patient client of BioPortal's REST API (data.bioontology.org/documentation)."""
import json
import shutil
import time
from collections.abc import Callable, Iterator
from http.client import HTTPException, HTTPMessage, HTTPResponse, IncompleteRead
from itertools import count
from pathlib import Path
from typing import IO, Any, TypeVar
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

Value = TypeVar("Value")

SILENCE_SECONDS = 300
LONGEST_WAIT_SECONDS = 600
PAGE_SIZE = 500


class Failure(Exception):
    """A request or a download that did not work. The message is one line."""


class Refusal(Failure):
    """An answer that asking again would not change."""

    def __init__(self, status: int, reason: str) -> None:
        super().__init__(f"HTTP {status} {reason}")
        self.status = status


class _KeyStaysHome(HTTPRedirectHandler):
    """Follows redirections, and takes the key along only within one origin."""

    def redirect_request(self, req: Request, fp: IO[bytes], code: int, msg: str, headers: HTTPMessage,
                         newurl: str) -> Request | None:
        request = super().redirect_request(req, fp, code, msg, headers, newurl)
        if request and urlsplit(newurl)[:2] != urlsplit(req.full_url)[:2]:
            request.remove_header("Authorization")
        return request


class Api:
    def __init__(self, address: str, key: str, rate: float, retries: int, backoff: float) -> None:
        self.address = address.rstrip("/")
        self._key = key
        self._interval = 1 / rate
        self._retries = retries
        self._backoff = backoff
        self._not_before = 0.0
        self._opener = build_opener(_KeyStaysHome)

    def get(self, path: str, **parameters: object) -> Any:
        query = urlencode({**parameters, "display_context": "false", "display_links": "false"})
        return self._request(f"{path}?{query}", lambda: {"Accept": "application/json"}, json.load)

    def collection(self, path: str, **parameters: object) -> Iterator[Any]:
        """The members, whether they come as one list or in pages."""
        for page in count(1):
            match self.get(path, page=page, pagesize=PAGE_SIZE, **parameters):
                case list(members):
                    yield from members
                    return
                case {"collection": list(members), "pageCount": int(pages)}:
                    yield from members
                    if page >= pages or not members:
                        return
                case _:
                    raise Failure(f"{path} gave neither a list nor a page")

    def download(self, path: str, target: Path) -> str:
        """Goes on from what the target holds, if the server can. Returns the file name that the server gives."""
        def headers() -> dict[str, str]:
            return {"Range": f"bytes={target.stat().st_size}-"} if target.exists() else {}

        def receive(response: HTTPResponse) -> str:
            with target.open("ab" if response.status == 206 else "wb") as file:
                shutil.copyfileobj(response, file)
            if response.length:
                raise IncompleteRead(b"", response.length)
            return response.headers.get_filename("")

        try:
            return self._request(path, headers, receive)
        except Refusal as refusal:
            if refusal.status != 416:
                raise
        target.unlink(missing_ok=True)  # No byte was left to ask for.
        return self._request(path, headers, receive)

    def _request(self, path: str, headers: Callable[[], dict[str, str]],
                 receive: Callable[[HTTPResponse], Value]) -> Value:
        for attempt in range(self._retries + 1):
            time.sleep(max(0, self._not_before - time.monotonic()))
            self._not_before = time.monotonic() + self._interval
            request = Request(self.address + path, headers={
                **headers(), "Authorization": f"apikey token={self._key}", "User-Agent": "surmise fetch-bioportal"})
            wait = self._backoff * 2 ** attempt
            try:
                with self._opener.open(request, timeout=SILENCE_SECONDS) as response:
                    return receive(response)
            except HTTPError as error:
                error.close()
                if error.code < 500 and error.code not in (408, 429):
                    raise Refusal(error.code, error.reason) from error
                trouble = f"HTTP {error.code} {error.reason}"
                if (asked := error.headers.get("Retry-After", "")).isdecimal():
                    wait = max(wait, int(asked))
            except (OSError, HTTPException, ValueError) as error:
                trouble = f"{type(error).__name__}: {error}"
            if attempt < self._retries:
                self._not_before = max(self._not_before, time.monotonic() + min(wait, LONGEST_WAIT_SECONDS))
        raise Failure(f"{trouble}, after {self._retries + 1} attempts")
