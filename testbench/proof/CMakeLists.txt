# The proofs, and the tests that they fail when the core is broken.
add_subdirectory(equivalence)
