"""The experiments of Del-Pinto's thesis (2022) on a folder of ontologies. docs/evaluation.md is the manual."""
