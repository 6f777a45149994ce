"""Work out what a row says in other ways: by its remarks, its motor and the names in it."""
