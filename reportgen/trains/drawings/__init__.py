"""The figures of the train sheet. They are diagrams, so their millimetres are the page's."""
