from typing import Any

from rest_framework.throttling import SimpleRateThrottle


class VerifyThrottle(SimpleRateThrottle):
    rate = "30/minute"

    def get_cache_key(self, request: Any, view: Any) -> str:
        # Not X-Forwarded-For, which the sender chooses.
        return f"verify:{request.META.get('REMOTE_ADDR')}"
