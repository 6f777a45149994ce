"""The kinds of document: `built_in` declares ours, and a user's template declares its own."""
