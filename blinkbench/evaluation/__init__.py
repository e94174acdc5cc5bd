"""Running methods, scoring them and ranking them."""
