"""What `ec6web serve` runs: the checks before it starts, the web server and the workers."""
