"""Running the rules on a bill: config, sizing, waivers, baseline and fixes, and the Review that results."""
