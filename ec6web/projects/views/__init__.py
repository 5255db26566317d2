"""The pages. A view finds its object through `access`, and writes only through `services`."""
