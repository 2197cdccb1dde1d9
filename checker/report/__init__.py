"""A Review in each of its forms. A report computes nothing."""
