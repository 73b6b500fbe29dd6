"""What happens around every request: whose it is, its log line, its count and its error page."""
