"""National parameters. An annex is a folder of data laid over the recommended values; see docs/annexes.md."""
