"""Every write to a firm's annexes and confirmations. They raise as `projects.services` do."""
