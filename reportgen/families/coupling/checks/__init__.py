"""The checks that several families of couplings share."""
