"""Details of the sheets of sprockets and pulleys."""
