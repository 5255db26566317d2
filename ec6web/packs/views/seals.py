from django import forms
from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.debug import sensitive_post_parameters, sensitive_variables
from django.views.decorators.http import require_POST

from calcs.inputs.faults import Refused
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.packs import seals
from ec6web.projects.views.downloads import attachment
from ec6web.projects.views.editing import REFUSED
from reports.sealing import describe_certificate


class UploadForm(forms.Form):
    file = forms.FileField(label="PKCS#12 file", widget=forms.FileInput({"accept": ".p12,.pfx"}))
    password = forms.CharField(
        label="Password of the file",
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "off"}),
        help_text="It opens the file once, and is not kept.",
    )


@sensitive_post_parameters()
@sensitive_variables()
def page(request: SignedInRequest) -> HttpResponse:
    require(request.user, Ability.ADMINISTER)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        content = form.cleaned_data["file"].read(seals.LARGEST_PKCS12 + 1)
        try:
            seals.upload_seal(request.user, content, form.cleaned_data["password"])
        except Refused as refused:
            for fault in refused.faults:
                field = str(fault.path[0]) if fault.path else None
                form.add_error(field, f"The {field} {fault.message}." if field else fault.message)
        else:
            return _replaced(request)
    seals.seal_in_use(request.user.firm)
    current, *earlier = [(seal, describe_certificate(seal.certificate)) for seal in request.user.firm.seals.all()]
    context = {"form": form, "current": current, "earlier": earlier, "trouble": seals.trouble_with(current[0])}
    return render(request, "site/packs/seal.html", context, status=REFUSED if form.is_bound else 200)


@require_POST
def make(request: SignedInRequest) -> HttpResponse:
    seals.make_seal(request.user)
    return _replaced(request)


def certificate(request: SignedInRequest, pk: int) -> FileResponse:
    firm = request.user.firm
    seal = get_object_or_404(firm.seals, pk=pk)
    return attachment(seal.certificate_pem.encode(), "application/x-pem-file", "crt", firm.name, "seal")


def _replaced(request: SignedInRequest) -> HttpResponse:
    messages.success(request, "The firm has a new seal. Packs issued under the old one still verify.")
    return redirect("firm_seal")
