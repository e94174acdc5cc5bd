"""The regression gate: today's scores against an accepted baseline."""
