"""Lay out HTML as PDF with one of two engines, and bind PDFs."""
