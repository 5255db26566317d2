"""Bearer tokens alone. A browser's cookie counts for nothing here, so no other site can ride on one."""

from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from ec6web.accounts.models import User
from ec6web.api.models import Token
from ec6web.api.tokens import use_token


class BearerAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token]:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            raise AuthenticationFailed('Send a token in the header "Authorization: Bearer <token>".')
        if (token := use_token(secret.strip())) is None:
            raise AuthenticationFailed("The token is unknown or has been revoked.")
        return token.owner, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"
