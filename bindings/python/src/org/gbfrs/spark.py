"""PySpark loads a saved stage by importing its Java package as a module. Use gbfrs.spark."""

from gbfrs.spark import GbfrsSelector, GbfrsSelectorModel

__all__ = ["GbfrsSelector", "GbfrsSelectorModel"]
