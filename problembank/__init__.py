"""A problem bank and exam generator for mechanics of materials and machine design."""
