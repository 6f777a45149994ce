"""Lay out HTML as PDF, and bind PDFs. Only `engine` imports WeasyPrint and Pango."""
