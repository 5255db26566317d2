"""What the engineer enters: the field vocabulary, the reader that names every fault, and the shared models."""
