msaaref_library(explain FOLDERS . LINK msaaref_report msaaref_model)

msaaref_tests(explain LINK msaaref_explain)
