"""The site: Django apps, the worker and the command line."""
