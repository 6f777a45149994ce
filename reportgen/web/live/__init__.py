"""What the page shows while the user types: rows, results, questions, prices and messages."""
