"""A fault continues a key, which is singular. On a form it continues a label, which may not be."""

import re

_AFTER_THE_SUBJECT = re.compile(r",| (?:along|at|between|beyond|for|from|in|near|of|on|over|per|that|to|under|with)\b")
_PLURAL_NOUN = re.compile(r"[^aisu]s$")
_PLURAL_VERBS = {"is": "are", "applies": "apply"}


def agreeing(label: str, message: str) -> str:
    verb, _, rest = message.partition(" ")
    if verb in _PLURAL_VERBS and _PLURAL_NOUN.search(_AFTER_THE_SUBJECT.split(label)[0]):
        return f"{_PLURAL_VERBS[verb]} {rest}"
    return message
