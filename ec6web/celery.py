"""The Celery application. `celery -A ec6web worker` finds it here."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ec6web.settings")
app = Celery("ec6web")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
