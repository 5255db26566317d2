"""An issued pack never changes: a database trigger refuses to update it, and nothing here deletes it."""

from functools import partial
from typing import Any

from cryptography import x509
from django.core.files.storage import default_storage
from django.db import models, transaction
from django.db.models.signals import pre_delete
from django.dispatch import receiver

from ec6web.accounts.models import Firm
from ec6web.projects.job_model import Job
from ec6web.review.models import Revision


class FirmSeal(models.Model):
    """A certificate that a firm seals with, or once did."""

    firm = models.ForeignKey(Firm, models.PROTECT, related_name="seals")
    certificate_pem = models.TextField()
    fingerprint = models.CharField(max_length=95)
    encrypted_key = models.BinaryField()
    """Emptied when the seal is replaced: verifying needs only the certificate."""
    uploaded = models.BooleanField(default=False)
    adopted_at = models.DateTimeField(auto_now_add=True)
    replaced_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("-pk",)
        constraints = (
            models.UniqueConstraint(fields=["firm"], condition=models.Q(replaced_at=None), name="one_seal_in_use"),
        )

    def __str__(self) -> str:
        return f"certificate {self.fingerprint[:11]}"

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_pem_x509_certificate(self.certificate_pem.encode())


class Pack(Job):
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="packs")
    summary = models.BooleanField(default=False)
    draft = models.BooleanField()
    code = models.CharField(max_length=19, blank=True)
    """On the cover of an issued pack. A draft has none."""
    details = models.JSONField()
    """Its `PackDetails` but for the logo, as they were when it was asked for."""
    logo = models.BinaryField(default=b"")
    progress = models.PositiveSmallIntegerField(default=0)
    """Per cent."""
    seal = models.ForeignKey(FirmSeal, models.PROTECT, null=True, related_name="packs")

    class Meta:
        ordering = ("-requested_at",)
        constraints = (
            models.UniqueConstraint(fields=["code"], condition=~models.Q(code=""), name="pack_code_once"),
            models.UniqueConstraint(
                fields=["revision", "summary"], condition=models.Q(draft=False), name="pack_issued_once"
            ),
            models.CheckConstraint(
                condition=models.Q(draft=False) | models.Q(seal=None, code=""), name="draft_has_no_firm_seal"
            ),
        )

    def __str__(self) -> str:
        return f"{'draft ' if self.draft else ''}{'summary ' if self.summary else ''}pack of {self.revision}"

    def name_words(self) -> list[str]:
        """For the name of its file."""
        project, forms = self.revision.project, {"summaries": self.summary, "draft": self.draft}
        return [project.job, project.title[:40], self.revision.label, *(word for word in forms if forms[word])]

    @property
    def is_issued(self) -> bool:
        return not self.draft and self.state == self.State.DONE


@receiver(pre_delete, sender=Pack)
def _delete_only_drafts(instance: Pack, **details: Any) -> None:
    """A signal, because a draft also goes when its project does."""
    if not instance.draft:
        raise models.ProtectedError("An issued pack cannot be deleted.", {instance})
    if instance.pdf.name:
        transaction.on_commit(partial(default_storage.delete, instance.pdf.name), robust=True)
