"""Every write to a project, for pages and tasks alike.

A service takes the acting user first and is one transaction. It writes its audit entry, or raises `Refused` with
every fault, `StaleWrite`, `Http404` for what is not the user's firm's, or `PermissionDenied`.
"""
