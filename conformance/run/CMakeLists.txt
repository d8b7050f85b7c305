msaaref_library(run FOLDERS . LINK msaaref_html msaaref_report msaaref_device msaaref_probe Threads::Threads)
msaaref_tests(run LINK msaaref_run)
