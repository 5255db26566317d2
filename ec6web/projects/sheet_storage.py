"""PDFs in Django's storage. Nothing is read back without its checksum."""

import hashlib
from dataclasses import dataclass
from functools import partial

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet

from ec6web.projects.job_model import Job
from ec6web.projects.models import SheetJob

CHECKSUM_LENGTH = 64
LARGEST_PDF = 80 * 2**20
"""That the site takes as an upload."""


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def intact_pdf(job: Job) -> bytes | None:
    content = _read(job.pdf.name or "")
    return content if checksum(content) == job.sha256 else None


def discard(jobs: QuerySet[SheetJob]) -> None:
    for name in jobs.exclude(pdf="").values_list("pdf", flat=True):
        transaction.on_commit(partial(default_storage.delete, name), robust=True)
    jobs.delete()


@dataclass(frozen=True)
class PageCache:
    """A firm's rendered members. An entry starts with its checksum, so one that is half written counts as absent."""

    firm_id: int

    def get(self, key: str) -> bytes | None:
        entry = _read(self._name(key))
        content = entry[CHECKSUM_LENGTH:]
        return content if entry[:CHECKSUM_LENGTH] == checksum(content).encode() else None

    def put(self, key: str, content: bytes) -> None:
        default_storage.save(self._name(key), ContentFile(checksum(content).encode() + content))

    def _name(self, key: str) -> str:
        return f"pages/{self.firm_id}/{key}"


def _read(name: str) -> bytes:
    try:
        with default_storage.open(name) as file:
            return bytes(file.read())
    except FileNotFoundError:
        return b""
