msaaref_library(caps FOLDERS . LINK msaaref_report)
