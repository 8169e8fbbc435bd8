"""What the member gets on the day: each benefit, and the options, costs and purchases that go with them."""
