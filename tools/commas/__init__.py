"""Trains the model that finds missing commas."""
