"""The solvers, and one solve() over them."""
