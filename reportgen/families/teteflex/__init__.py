"""Teteflex pin and bush couplings."""
