"""Turns an upload into a small PNG of the server's own making, so nothing else in the file reaches a PDF."""

from io import BytesIO

from PIL import Image, ImageOps

from calcs.inputs.faults import Refused, fault

LARGEST_UPLOAD = 5_000_000
MOST_PIXELS = 25_000_000
BOX = (600, 300)


def clean_logo(upload: bytes) -> bytes:
    if len(upload) > LARGEST_UPLOAD:
        raise _refused(f"The logo is over {LARGEST_UPLOAD // 10**6} MB.")
    too_large = _refused(f"The logo has over {MOST_PIXELS // 10**6} million pixels.")
    try:
        with Image.open(BytesIO(upload), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            # Once WeasyPrint is loaded, Pillow fills in a cut file without complaint.
            image.verify()
        with Image.open(BytesIO(upload), formats=("PNG", "JPEG")) as image:
            pixels = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise _refused("The logo must be a whole PNG or JPEG image.") from None
    pixels.thumbnail(BOX)
    pixels.info.clear()
    png = BytesIO()
    pixels.save(png, "PNG")
    return png.getvalue()


def _refused(message: str) -> Refused:
    return Refused([fault("logo", message)])
