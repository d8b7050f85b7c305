msaaref_library(judge FOLDERS . LINK msaaref_model)
msaaref_tests(judge LINK msaaref_judge)
