"""Make a project of its file and its list of drives."""
