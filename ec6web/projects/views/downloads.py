import re
from io import BytesIO

from django.http import FileResponse

LONGEST_NAME = 100


def attachment(content: bytes, content_type: str, extension: str, *words: str) -> FileResponse:
    """Named after `words`, which are users' text: only their letters and digits are kept."""
    name = "-".join(re.findall(r"\w+", " ".join(words)))[:LONGEST_NAME].strip("-") or "project"
    return FileResponse(BytesIO(content), as_attachment=True, filename=f"{name}.{extension}", content_type=content_type)
