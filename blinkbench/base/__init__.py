"""What a plug-in extends, and the registry that finds it."""
