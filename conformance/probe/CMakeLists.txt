msaaref_library(probe FOLDERS . LINK msaaref_judge msaaref_format fmt::fmt)
