msaaref_library(judge FOLDERS . LINK msaaref_model)
