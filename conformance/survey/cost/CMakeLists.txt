msaaref_library(cost FOLDERS . LINK msaaref_report)
msaaref_tests(cost LINK msaaref_cost)
