"""What every layer shares: units, messages, languages and errors."""
