"""What every step uses: settings, errors, progress, texts and array tricks."""
