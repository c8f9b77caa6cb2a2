surmise_tests(report surmise_report)
