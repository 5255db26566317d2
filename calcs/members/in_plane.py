"""What the checks in a wall's plane need, for the list of those that did not run."""

A_FORCE = "a horizontal force in the wall's plane"
A_MOMENT = "a horizontal force or a moment in the wall's plane"
