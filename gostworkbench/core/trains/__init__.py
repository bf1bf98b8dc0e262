"""Drive trains. They stand above the front doors of the belt drive and the chain drive."""
