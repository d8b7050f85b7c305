msaaref_library(images FOLDERS . LINK msaaref_format msaaref_judge fmt::fmt lodepng::lodepng)
