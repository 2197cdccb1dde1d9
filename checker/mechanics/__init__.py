"""Plain numpy functions for what one formula cannot say. Those marked @callable_from_rules serve the rule files."""
