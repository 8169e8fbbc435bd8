"""What the employers must pay: assets, the statutory contribution and the accounting measures."""
