// A preview holds for the value that it was made with, so it goes when that is changed.
"use strict";

document.getElementById("several").addEventListener("input", () => document.getElementById("preview")?.remove());
