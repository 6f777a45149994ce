"""The life formula and the factors that a make puts in place of its method's."""
