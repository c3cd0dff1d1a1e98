"""Other languages than English: gettext catalogs, and results and errors in their words."""
