"""What the live editor shows of a member that is not saved yet. It serves every member type, and writes nothing."""
