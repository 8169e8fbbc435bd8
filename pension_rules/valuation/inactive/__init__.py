"""Those no longer working: retirees, beneficiaries and deferred members."""
