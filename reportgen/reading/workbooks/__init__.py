"""The cells of a CSV, XLSX, XLS or ODS file."""
