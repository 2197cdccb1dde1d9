"""The vocabulary that every layer shares: fields, joints, units, words and problems."""
