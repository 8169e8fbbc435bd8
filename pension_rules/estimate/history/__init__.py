"""One member's record through time: the class, the service credit, the pay and the contributions."""
