"""A design checker for mechanical joints."""
