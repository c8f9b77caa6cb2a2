"""Lays a downloaded submission out in its folder."""
import re
import shutil
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from .api import Failure

ONTOLOGY_ENDINGS = (".owl", ".rdf", ".xml", ".owx", ".ofn", ".omn", ".obo", ".ttl", ".nt")
MOST_BYTES = 16 * 2**30


def _unzip(archive: Path, folder: Path) -> list[Path]:
    try:
        with zipfile.ZipFile(archive) as zipped:
            members = [member for member in zipped.infolist()
                       if not member.is_dir() and "__MACOSX" not in PurePosixPath(member.filename).parts]
            if sum(member.file_size for member in members) > MOST_BYTES:
                raise Failure(f"the archive unpacks to more than {MOST_BYTES >> 30} GB")
            # `extract` keeps each file inside the folder, whatever its name.
            return sorted(Path(zipped.extract(member, folder)) for member in members)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise Failure(f"the archive cannot be unpacked: {error}") from error


def _main_file(files: list[Path], master: str) -> Path:
    """The one that the submission names, or else the largest that looks like an ontology."""
    if not files:
        raise Failure("the archive is empty")
    return max(files, key=lambda file: (bool(master) and file.as_posix().endswith(f"/{master}"),
                                        file.suffix.lower() in ONTOLOGY_ENDINGS, file.stat().st_size))


def unpack(download: Path, name: str, master: str, folder: Path) -> Path:
    """Uses the download up, and returns the main file. A gzipped one stays so, since surmise reads that."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    with download.open("rb") as file:
        is_zip = file.read(4) in (b"PK\x03\x04", b"PK\x05\x06")
    if not is_zip:
        return download.rename(folder / (re.sub(r"[^\w.-]", "_", name, flags=re.A)[-100:].lstrip(".") or "ontology"))
    try:
        return _main_file(_unzip(download, folder), master)
    finally:
        download.unlink()
