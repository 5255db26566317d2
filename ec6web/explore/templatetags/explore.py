from django import template

from reports.mathematics.text import printed

register = template.Library()
register.filter("short", printed)
