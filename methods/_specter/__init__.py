"""The steps that SPECTER and SPECTER 2.0 share."""
