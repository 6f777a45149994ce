"""A result and a language in, a document out. Only `pdf` needs WeasyPrint and Pango."""
