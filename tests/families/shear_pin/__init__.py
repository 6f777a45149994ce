"""A made-up family, which test_new_family.py puts into a copy of the package."""
