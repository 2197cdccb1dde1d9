"""The formula language, rule packs and their evaluation on whole columns. It knows no kind of joint."""
