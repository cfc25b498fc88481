"""Verdicts, partial credit, response sheets, gradebooks, statistics."""
