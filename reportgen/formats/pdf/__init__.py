"""Lay out HTML as PDF, and bind PDFs. Only `engine` needs WeasyPrint and Pango."""
