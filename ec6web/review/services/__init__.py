"""Every act of review, for pages and the API alike.

A service takes the acting user, an id and a token from `ec6web.review.tokens`, and is one transaction with its audit
entry. It raises `Refused`, `StaleReview`, `PermissionDenied`, or `Http404` for what is not the user's firm's.
"""
