"""The bodies of the acts of review. They fix only the shape: the services judge the words."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request

from calcs.project import MOST_MEMBERS
from ec6web.api.bodies import fields_of


class Words(serializers.CharField):
    """Handed on as they came. A number is not taken for text."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_blank=True, trim_whitespace=False, **options)

    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str):
            self.fail("invalid")
        return data


class SeenSerializer(serializers.Serializer[Any]):
    seen = Words(help_text="Stands for what was read. An act sends it back, and gets 409 if things have moved since.")


class SubmitSerializer(SeenSerializer):
    label = Words(help_text="Such as P01.")  # type: ignore[assignment]
    description = Words()
    introduction = Words(required=False, help_text="Printed in the pack's design basis.")
    members = serializers.ListField(
        child=serializers.UUIDField(), max_length=MOST_MEMBERS, required=False, help_text="Ids. Without it, all."
    )


class ReturnSerializer(SeenSerializer):
    note = Words()


class WithdrawSerializer(SeenSerializer):
    note = Words(required=False)


class ApproveSerializer(SeenSerializer):
    password = Words(help_text="The approver's own.")


class JustifySerializer(SeenSerializer):
    justification = Words(help_text="Why a member that does not pass may stand. The pack prints it.")


class ReplySerializer(SeenSerializer):
    text = Words()


class OpenThreadSerializer(ReplySerializer):
    line = Words(required=False, help_text="A key of the member's `lines`. Without it, the whole member.")


class ResolveSerializer(SeenSerializer):
    text = Words(required=False, help_text="A last word.")


def act_of(request: Request, form: type[SeenSerializer]) -> dict[str, Any]:
    """The arguments of its service, where `seen` is called `token`."""
    fields = fields_of(request, form)
    return {"token": fields.pop("seen"), **fields}
