"""Schedules of members, one to a row, in and out of spreadsheets. Their columns come from the input models."""
