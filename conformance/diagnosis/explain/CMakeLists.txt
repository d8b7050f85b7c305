msaaref_library(explain FOLDERS . LINK msaaref_judge msaaref_wire)

msaaref_tests(explain LINK msaaref_explain)
