"""The firm's logo, as an image in the PDF. Only its pixels are taken, and the HTML renderer never sees it."""

from io import BytesIO

import pikepdf
from PIL import Image

from calcs.inputs.faults import Refused, fault

MOST_PIXELS = 25_000_000
_LONGEST_SIDE = 900


def logo_image(pdf: pikepdf.Pdf, png: bytes) -> pikepdf.Object:
    picture = _on_white(png)
    return pdf.make_stream(
        picture.tobytes(),
        Type=pikepdf.Name.XObject,
        Subtype=pikepdf.Name.Image,
        Width=picture.width,
        Height=picture.height,
        ColorSpace=pikepdf.Name.DeviceRGB,
        BitsPerComponent=8,
    )


def _on_white(png: bytes) -> Image.Image:
    try:
        # WeasyPrint tells Pillow to accept a picture that is cut short, so decoding alone would not notice.
        Image.open(BytesIO(png), formats=["PNG"]).verify()
        with Image.open(BytesIO(png), formats=["PNG"]) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            picture = opened.convert("RGBA")
    except Image.DecompressionBombError:
        raise _refusal(f"has more than {MOST_PIXELS // 10**6} million pixels.") from None
    except (IndexError, OSError, SyntaxError, ValueError):
        raise _refusal("is not a PNG picture that can be read.") from None
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    return Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")


def _refusal(message: str) -> Refused:
    return Refused([fault(("title block", "Logo"), message)])
