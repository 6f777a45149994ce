"""Elastic couplings that are rated by power per speed."""
