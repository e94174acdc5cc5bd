"""The stored form of a method's scores, and of where they came from."""
