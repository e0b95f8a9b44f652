"""The one family of errors whose text is written for the user."""


class CrowdSenseError(Exception):
    """The job cannot be done as asked. The text names the cause and the remedy."""


class Cancelled(CrowdSenseError):
    """The user stopped the job."""
