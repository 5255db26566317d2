from django import template

from ec6web.packs.models import Pack
from ec6web.packs.services import latest_pack
from ec6web.review.models import Revision

register = template.Library()


@register.simple_tag
def pack_of(revision: Revision, summary: bool) -> Pack | None:
    return latest_pack(revision, summary=summary)
