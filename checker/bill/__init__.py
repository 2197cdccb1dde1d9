"""Files to cells with their addresses, and cells to one typed table for each kind of joint."""
