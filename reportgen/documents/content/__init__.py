"""What documents, the terminal and the web page show of a result."""
