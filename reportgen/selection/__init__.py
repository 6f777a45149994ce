"""Apply the families to a project, and answer questions across all catalogues."""
