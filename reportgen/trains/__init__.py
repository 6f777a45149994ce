"""A train as a whole, from the results of its parts: a jam, and torsional vibration."""
