"""Downloads a snapshot of BioPortal. docs/evaluation.md is the manual."""
