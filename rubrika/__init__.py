"""Rule-based subject headings for Russian library records."""
