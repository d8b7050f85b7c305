msaaref_library(caps FOLDERS . LINK msaaref_report)
msaaref_tests(caps LINK msaaref_caps)
