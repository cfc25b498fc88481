"""Templates, their step graph, variants and checks."""
