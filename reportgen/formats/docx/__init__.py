"""Documents for a word processor, which a user can go on editing."""
