def test_people_acting_at_once_and_the_triggers_on_postgresql(server, postgresql_url):
    server.environment["DATABASE_URL"] = postgresql_url
    triggers = "tests/review/test_submitting.py::test_the_database_refuses_to_change_what_was_submitted_or_signed"
    # The triggers first: the races leave their rows behind.
    done = server.python("-m", "pytest", "-q", "-p", "no:cacheprovider", triggers, "tests/review/races.py")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "5 passed" in done.stdout
