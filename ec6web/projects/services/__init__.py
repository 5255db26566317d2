"""Every write to a project, for pages and tasks alike.

A service takes the acting user first and is one transaction. It raises `Refused` with every fault, `StaleWrite`,
or `Http404` for what is not the user's firm's.
"""
