@echo off
rem For a double click: serves the dashboard, and opens it in the browser. Closing this window stops every machine.
setlocal
title Ergolink
set "DATA=%USERPROFILE%\Ergolink"
if not exist "%DATA%\drivers" mkdir "%DATA%\drivers"
call "%~dp0bin\ergolink.cmd" serve --open --out "%DATA%\recordings" --drivers "%DATA%\drivers" %*
if errorlevel 1 pause
