"""The published boards, which install as blinkbench.published."""
