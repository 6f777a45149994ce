"""The local web page. It parses and presents; the work is done in the layers below."""
