@echo off
rem For a double click: tests every Direct3D device of this machine, into a new folder beside this file.
"%~dp0msaaref.exe" collect --out "%~dp0results-%RANDOM%" %*
pause
