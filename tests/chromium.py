"""A real Chromium for any test."""

import pytest

from tests.site.server import program

FEATURES_OFF = (
    # Chromium heeds only the last such list, so this one repeats Playwright's.
    "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose",
    "HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying",
    "OptimizationHints,PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView",
    "ThirdPartyStoragePartitioning,Translate,AutofillServerCommunication",
    # The window's own controls, spare processes and a new frame for each page take a third of Chromium's time.
    "InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup,WebUIReloadButton",
    "RenderDocument,SpareRendererForSitePerProcess",
)
CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    f"--disable-features={','.join(FEATURES_OFF)}",
    "--disable-gpu",
    "--disable-quic",
    "--disable-software-rasterizer",
    "--kiosk",
]
# A spinner would be drawn 60 times a second while a test waits.
SCREEN = {"viewport": {"width": 1366, "height": 800}, "reduced_motion": "reduce"}


@pytest.fixture
def browser():
    # One for each test: while Playwright's event loop runs, Django's ORM and pyHanko refuse to work in this thread.
    from playwright.sync_api import expect, sync_playwright

    # Other tests share the cores.
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        # The shell has no window to draw, and takes half the time.
        path = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        browser = playwright.chromium.launch(executable_path=path, args=CHROMIUM_FLAGS)
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    """Fails the test on a script error, a missing asset or a breach of the content security policy."""
    page, errors = browser.new_page(**SCREEN), []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
    yield page
    # Chromium also logs the status of a form that was refused.
    assert [error for error in errors if "status of 422" not in error and "status of 409" not in error] == []
