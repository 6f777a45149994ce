"""Each kind of document, and the HTML that a result and a language give."""
